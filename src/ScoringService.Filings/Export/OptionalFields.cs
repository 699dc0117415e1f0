using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ScoringService.Filings.Export;

/// <summary>Writes a JSON field unless its value is null.</summary>
internal static class OptionalFields
{
    public static void Optional(this Utf8JsonWriter json, JsonEncodedText name, string? value)
    {
        if (value is not null)
            json.WriteString(name, value);
    }

    public static void Optional<T>(this Utf8JsonWriter json, ReadOnlySpan<byte> name, T? value, JsonTypeInfo<T> type)
        where T : class
    {
        if (value is null)
            return;
        json.WritePropertyName(name);
        JsonSerializer.Serialize(json, value, type);
    }

    public static void Optional(this Utf8JsonWriter json, JsonEncodedText name, double? value)
    {
        if (value is not { } number)
            return;
        Span<byte> text = stackalloc byte[ShortestDouble.MaxBytes];
        json.WritePropertyName(name);
        json.WriteRawValue(text[..ShortestDouble.WriteFinite(number, text)], skipInputValidation: true);
    }
}
