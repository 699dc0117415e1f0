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

    private static readonly int[] PowersOfTen = [1, 10, 100, 1000, 10_000];

    public static string Fixed(this Language language, double value, int decimals)
    {
        // Adding zero turns a rounded −0 into 0.
        var rounded = Math.Round(value, decimals) + 0.0;
        var format = language == Language.Uk ? Ukrainian : English;
        var isShort = Math.Abs(rounded) < 1000 && decimals <= 4;
        return isShort ? Short(rounded, decimals, format) : rounded.ToString(Formats[decimals], format);
    }

    /// <summary>
    /// A ratio or a score: three decimals, fewer when it is large, and more rather than a false zero.
    /// </summary>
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
        var finest = Math.Round(value, mostDecimals);
        var decimals = 0;
        while (decimals < mostDecimals && Math.Round(value, decimals) != finest)
            decimals++;
        return language.Fixed(value, decimals);
    }

    /// <summary>Thousands of hryvnias, in the unit that suits them.</summary>
    public static string Money(this Language language, double thousands)
    {
        var size = Math.Abs(thousands);
        var text = size switch
        {
            >= 999_950 => language.Say("money.billions", ("amount", language.Fixed(size / 1e6, 1))),
            >= 999.95 => language.Say("money.millions", ("amount", language.Fixed(size / 1e3, 1))),
            >= 1 => language.Say("money.thousands", ("amount", language.Plain(size, 1))),
            _ => language.Say("money.hryvnias", ("amount", language.Fixed(size * 1e3, 0))),
        };
        return thousands < 0 ? English.NegativeSign + text : text;
    }

    /// <summary>Rounds to what <see cref="Money"/> shows, for a limit that must not be rounded the wrong way.</summary>
    public static decimal RoundMoney(decimal thousands, MidpointRounding direction)
    {
        var unit = Math.Abs(thousands) switch
        {
            >= 1_000_000 => 1_000_000,
            >= 1000 => 1000,
            _ => 1,
        };
        return Math.Round(thousands / unit, 1, direction) * unit;
    }

    /// <summary>A fraction as a whole percentage, or with a decimal when it is under a tenth.</summary>
    public static string Percent(this Language language, double share) =>
        language.Plain(share * 100, Math.Abs(share) < 0.1 ? 1 : 0) + "%";

    /// <summary>A probability. No model is precise enough to print 0% or 100%.</summary>
    public static string Probability(this Language language, double share) =>
        share switch
        {
            < 0.0001 => language.Say("probability.least"),
            > 0.999 => language.Say("probability.most"),
            _ => language.Fixed(share * 100, share < 0.01 ? 2 : 1) + "%",
        };

    /// <summary>A sum of lines with a true minus.</summary>
    public static string WithMinus(string sum) => sum.Replace('-', '−');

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

    /// <summary>
    /// An explanation holds a hundred such numbers, and the general formatter takes five times as long.
    /// </summary>
    private static string Short(double rounded, int decimals, NumberFormatInfo format)
    {
        Span<char> text = stackalloc char[12];
        var start = text.Length;
        var digits = (int)Math.Round(Math.Abs(rounded) * PowersOfTen[decimals]);
        for (var place = 0; place <= decimals || digits > 0; place++)
        {
            if (place == decimals && place > 0)
                text[--start] = format.NumberDecimalSeparator[0];
            text[--start] = (char)('0' + digits % 10);
            digits /= 10;
        }

        if (rounded < 0)
            text[--start] = format.NegativeSign[0];
        return new string(text[start..]);
    }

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
