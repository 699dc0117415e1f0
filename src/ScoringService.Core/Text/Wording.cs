using System.Globalization;
using System.Text.Json;

namespace ScoringService.Core.Text;

/// <summary>Numbers and lists as each language writes them, whatever the machine's culture.</summary>
internal static class Wording
{
    private static readonly NumberFormatInfo English = new() { NegativeSign = "−" };
    private static readonly NumberFormatInfo Ukrainian = new()
    {
        NegativeSign = "−",
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = "\u00a0",
    };
    private static readonly string[] Formats = [.. Enumerable.Range(0, 13).Select(decimals => $"N{decimals}")];

    public static string Pick(this Language language, string english, string ukrainian) =>
        language == Language.Uk ? ukrainian : english;

    public static string Fixed(this Language language, double value, int decimals)
    {
        // Adding zero turns a rounded −0 into 0.
        var rounded = Math.Round(value, decimals) + 0.0;
        return rounded.ToString(Formats[decimals], language == Language.Uk ? Ukrainian : English);
    }

    /// <summary>A ratio or a score: three decimals, fewer when it is large, and more rather than a false zero.</summary>
    public static string Number(this Language language, double value) => language.Fixed(value, Decimals(value));

    public static int Decimals(double value) =>
        Math.Abs(value) switch
        {
            0 or >= 1000 => 0,
            >= 100 => 1,
            >= 10 => 2,
            >= 0.001 => 3,
            var tiny => Math.Min(12, (int)Math.Ceiling(-Math.Log10(tiny))),
        };

    public static string Signed(this Language language, double value) =>
        value > 0 ? "+" + language.Number(value) : language.Number(value);

    /// <summary>A bound, a weight or an amount, with no trailing zeros.</summary>
    public static string Plain(this Language language, double value, int mostDecimals = 4)
    {
        var decimals = 0;
        while (decimals < mostDecimals && Math.Round(value, decimals) != Math.Round(value, mostDecimals))
            decimals++;
        return language.Fixed(value, decimals);
    }

    public static string Money(this Language language, double thousands) =>
        language == Language.Uk
            ? $"{language.Plain(thousands, 1)} тис. грн"
            : $"UAH {language.Plain(thousands, 1)} thousand";

    /// <summary>A probability. No model is precise enough to print 0% or 100%.</summary>
    public static string Probability(this Language language, double share) =>
        share switch
        {
            < 0.0001 => language.Pick("under 0.01%", "менше ніж 0,01%"),
            > 0.999 => language.Pick("over 99.9%", "понад 99,9%"),
            _ => language.Fixed(share * 100, share < 0.01 ? 2 : 1) + "%",
        };

    public static string List(this Language language, IReadOnlyList<string> parts) =>
        parts.Count switch
        {
            0 => "",
            1 => parts[0],
            _ => string.Join(", ", parts.Take(parts.Count - 1)) + language.Pick(" and ", " та ") + parts[^1],
        };

    public static string Capitalized(this string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string CamelCase<T>(this T value)
        where T : struct, Enum => EnumNames<T>.ByValue[value];

    /// <summary>Reads a camelCase enum name in any letter case. Unlike Enum.TryParse, it takes no numbers.</summary>
    public static T? ParseName<T>(string? name)
        where T : struct, Enum =>
        name is not null && EnumNames<T>.ByName.TryGetValue(name, out var value) ? value : null;

    public static IEnumerable<string> Names<T>()
        where T : struct, Enum => EnumNames<T>.ByName.Keys;

    private static class EnumNames<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByValue = Enum.GetValues<T>()
            .ToDictionary(value => value, value => JsonNamingPolicy.CamelCase.ConvertName(value.ToString()));

        public static readonly Dictionary<string, T> ByName = ByValue.ToDictionary(
            pair => pair.Value,
            pair => pair.Key,
            StringComparer.OrdinalIgnoreCase
        );
    }
}
