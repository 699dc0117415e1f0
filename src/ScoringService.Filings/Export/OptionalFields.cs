using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ScoringService.Filings.Export;

/// <summary>Writes a JSON field unless its value is null.</summary>
internal static class OptionalFields
{
    private const int Decimals = 4;
    private const double Scale = 10_000;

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

        // Amounts and weights have few decimals, and need no search for the shortest text that reads back the same.
        var scaled = Math.Round(Math.Abs(number) * Scale);
        if (scaled is > 0 and < 1e15 && scaled / Scale == Math.Abs(number))
            WriteShort(json, name, (long)scaled, number < 0);
        else
            json.WriteNumber(name, number);
    }

    private static void WriteShort(Utf8JsonWriter json, JsonEncodedText name, long digits, bool isNegative)
    {
        var decimals = Decimals;
        for (; decimals > 0 && digits % 10 == 0; decimals--)
            digits /= 10;

        Span<byte> text = stackalloc byte[20];
        var start = text.Length;
        for (var place = 0; place <= decimals || digits > 0; place++)
        {
            if (place == decimals && place > 0)
                text[--start] = (byte)'.';
            text[--start] = (byte)('0' + digits % 10);
            digits /= 10;
        }

        if (isNegative)
            text[--start] = (byte)'-';
        json.WritePropertyName(name);
        json.WriteRawValue(text[start..], skipInputValidation: true);
    }
}
