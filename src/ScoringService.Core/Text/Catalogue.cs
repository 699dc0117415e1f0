using System.Collections.Frozen;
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
    ) => Of(language)[key].Write(language, values);

    public static string Say<T>(this Language language, T member)
        where T : struct, Enum => Message.For(member).In(language);

    private static FrozenDictionary<string, Template> Load(Language language)
    {
        using var file = typeof(Catalogue).Assembly.GetManifestResourceStream($"messages/{language.CamelCase()}.json")!;
        using var entries = JsonDocument.Parse(file);
        return entries
            .RootElement.EnumerateObject()
            .ToFrozenDictionary(
                entry => entry.Name,
                entry => Template.Parse(entry.Value.GetString()!),
                StringComparer.Ordinal
            );
    }
}
