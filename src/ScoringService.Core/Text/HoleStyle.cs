using System.Collections;
using System.Globalization;
using System.Text.Json;

namespace ScoringService.Core.Text;

/// <summary>How a template writes the value in a hole. On a collection, a style applies to each member.</summary>
internal enum HoleStyle
{
    /// <summary>As it is. Whole numbers are not grouped, since they are often years and codes.</summary>
    Plain,

    /// <summary>Text that opens a sentence.</summary>
    Capital,

    /// <summary>A user's text, shortened and in the language's quotation marks.</summary>
    Quote,

    /// <summary>A count or a bound, grouped, with no trailing zeros.</summary>
    Number,

    /// <summary>A ratio or a score, to about three decimals.</summary>
    Ratio,

    /// <summary>A ratio with its sign.</summary>
    Signed,

    /// <summary>A fraction, as a percentage.</summary>
    Percent,

    /// <summary>A percentage that is never 0 or 100.</summary>
    Probability,

    /// <summary>Thousands of hryvnias, rounded to the unit that suits them.</summary>
    Money,

    Date,

    /// <summary>"a, b and c".</summary>
    List,

    /// <summary>"a, b or c".</summary>
    Choice,

    /// <summary>"a; b; c", for members that hold commas.</summary>
    Clauses,

    /// <summary>Members with a space between them.</summary>
    Sentences,
}

internal static class HoleStyles
{
    public static string Format(this Language language, object? value, HoleStyle style) =>
        (value, style) switch
        {
            (null, _) => "",
            (string text, HoleStyle.Plain) => text,
            (List<string> { Count: 1 } only, HoleStyle.List or HoleStyle.Plain) => only[0],
            (double number, HoleStyle.Ratio) => language.Number(number),
            (IEnumerable members and not string, _) => language.FormatEach(members, style),
            (_, HoleStyle.Capital) => language.Text(value).Capitalized(),
            (_, HoleStyle.Quote) => language.Say("text.quote", ("text", Spelling.Shorten(language.Text(value)))),
            (_, HoleStyle.Number) => language.Plain(AsDouble(value)),
            (_, HoleStyle.Ratio) => language.Number(AsDouble(value)),
            (_, HoleStyle.Signed) => language.Signed(AsDouble(value)),
            (_, HoleStyle.Percent) => language.Percent(AsDouble(value)),
            (_, HoleStyle.Probability) => language.Probability(AsDouble(value)),
            (_, HoleStyle.Money) => language.Money(AsDouble(value)),
            (IFormattable date, HoleStyle.Date) => date.ToString(
                language.Say("text.date"),
                CultureInfo.InvariantCulture
            ),
            _ => language.Text(value),
        };

    /// <summary>Unicode CLDR's category for a count: one, few, many or other.</summary>
    public static string PluralCategory(this Language language, double count)
    {
        if (language != Language.Uk || !double.IsInteger(count))
            return count == 1 ? "one" : "other";
        if (Math.Abs(count % 100) is >= 11 and <= 14)
            return "many";
        return Math.Abs(count % 10) switch
        {
            1 => "one",
            2 or 3 or 4 => "few",
            _ => "many",
        };
    }

    private static string FormatEach(this Language language, IEnumerable members, HoleStyle style)
    {
        List<string> parts = [];
        foreach (var member in members)
            parts.Add(language.Format(member, style));
        if (parts.Count > 1 && style is HoleStyle.List or HoleStyle.Choice)
        {
            var others = string.Join(", ", parts[..^1]);
            return language.Say(
                style == HoleStyle.List ? "text.and" : "text.or",
                ("others", others),
                ("last", parts[^1])
            );
        }

        var separator = style switch
        {
            HoleStyle.Sentences => " ",
            HoleStyle.Clauses => "; ",
            _ => ", ",
        };
        return string.Join(separator, parts);
    }

    private static string Text(this Language language, object value) =>
        value switch
        {
            Message message => message.In(language),
            LocalizedText text => text.In(language),
            double or decimal => language.Plain(AsDouble(value)),
            Enum member => JsonNamingPolicy.CamelCase.ConvertName(member.ToString()),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
        };

    private static double AsDouble(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);
}
