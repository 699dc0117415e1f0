using System.Collections.Frozen;
using System.Text.Json;

namespace ScoringService.Core.Text;

/// <summary>Every sentence of the product, from a folder for each language under Messages.</summary>
internal static class Catalogue
{
    private static readonly Lazy<FrozenDictionary<string, Template>> English = new(() => Load(Language.En));
    private static readonly Lazy<FrozenDictionary<string, Template>> Ukrainian = new(() => Load(Language.Uk));

    public static FrozenDictionary<string, Template> Of(Language language) =>
        language == Language.Uk ? Ukrainian.Value : English.Value;

    /// <summary>A message in a language that is known already.</summary>
    public static string Say(
        this Language language,
        string key,
        params ReadOnlySpan<(string Name, object? Value)> values
    ) => Of(language)[key].Write(language, values);

    public static string Say<T>(this Language language, T member)
        where T : struct, Enum => Message.For(member).In(language);

    /// <summary>A key that stands in two files fails here.</summary>
    private static FrozenDictionary<string, Template> Load(Language language)
    {
        var assembly = typeof(Catalogue).Assembly;
        var folder = $"messages/{language.CamelCase()}";
        Dictionary<string, Template> templates = [];
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (!name.StartsWith(folder, StringComparison.Ordinal))
                continue;
            using var file = assembly.GetManifestResourceStream(name)!;
            using var entries = JsonDocument.Parse(file);
            foreach (var entry in entries.RootElement.EnumerateObject())
                templates.Add(entry.Name, Template.Parse(entry.Value.GetString()!));
        }

        return templates.ToFrozenDictionary(StringComparer.Ordinal);
    }
}
