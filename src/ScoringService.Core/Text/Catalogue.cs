using System.Collections.Frozen;
using System.Text;
using System.Text.Json;

namespace ScoringService.Core.Text;

/// <summary>Every sentence of the product, from one file for each language under Messages.</summary>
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
    )
    {
        var template = Of(language)[key];
        if (template.PlainText is { } text)
            return text;
        var output = new StringBuilder(128);
        template.WriteTo(output, language, values);
        return output.ToString();
    }

    public static string Say<T>(this Language language, T member)
        where T : struct, Enum => Message.For(member).In(language);

    private static FrozenDictionary<string, Template> Load(Language language)
    {
        var assembly = typeof(Catalogue).Assembly;
        Dictionary<string, Template> templates = [];
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (!name.StartsWith($"messages/{language.CamelCase()}.", StringComparison.Ordinal))
                continue;
            using var file = assembly.GetManifestResourceStream(name)!;
            using var entries = JsonDocument.Parse(file);
            foreach (var entry in entries.RootElement.EnumerateObject())
                templates.Add(entry.Name, Template.Parse(entry.Value.GetString()!));
        }

        return templates.ToFrozenDictionary(StringComparer.Ordinal);
    }
}
