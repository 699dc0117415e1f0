using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Values;

/// <summary>Which sign separates an amount's fraction.</summary>
public enum DecimalMark
{
    Comma,
    Point,
}

/// <summary>An amount read from text. No value and no error is a blank.</summary>
internal readonly record struct ParsedAmount(
    decimal? Value,
    string? Error = null,
    bool Bracketed = false,
    bool Ambiguous = false,
    DecimalMark? Shows = null
);

/// <summary>Reads amounts as people and spreadsheets write them: 1 234,5 and (150) and 150- and a dash for blank.</summary>
internal static partial class AmountText
{
    public const string TooLarge = "The amount is larger than 10^15. Amounts are in thousands of hryvnias.";

    private const int LongestText = 64;

    /// <summary>Reads an amount. A lone separator before three digits (1,234) is settled by <paramref name="mark"/>, or else is ambiguous.</summary>
    public static ParsedAmount Parse(string text, DecimalMark? mark)
    {
        if (
            text.Length is > 0 and < 16
            && ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole)
        )
        {
            return new ParsedAmount(whole);
        }

        var body = Normalize(text);
        var bracketed = body is ['(', .., ')'];
        if (bracketed)
            body = body[1..^1].Trim();
        if (body is "" or "-" or "--" || body.Equals("null", StringComparison.OrdinalIgnoreCase))
            return default;

        var negative = bracketed || body[0] == '-' || body[^1] == '-';
        body = (
            body[0] is '-' or '+' ? body[1..]
            : body[^1] == '-' ? body[..^1]
            : body
        ).Trim();
        var (asPoint, asComma) =
            body.Length > LongestText ? (null, null) : (Read(body, DecimalMark.Point), Read(body, DecimalMark.Comma));
        if ((asPoint ?? asComma) is null)
        {
            return new ParsedAmount(
                null,
                $"{Spelling.Quote(text)} is not an amount. Write a number such as 1234.5, or leave it blank."
            );
        }

        var twoReadings = asPoint is not null && asComma is not null && asPoint != asComma;
        if (twoReadings && mark is null)
        {
            var (small, large) = (Math.Min(asPoint!.Value, asComma!.Value), Math.Max(asPoint.Value, asComma.Value));
            return new ParsedAmount(
                null,
                FormattableString.Invariant(
                    $"{Spelling.Quote(text)} is ambiguous: the separator may be a decimal mark ({small}) or may group thousands ({large})."
                ),
                Ambiguous: true
            );
        }

        var value = twoReadings && mark == DecimalMark.Comma ? asComma!.Value : asPoint ?? asComma!.Value;
        return value > Section.MaxAmount
            ? new ParsedAmount(null, TooLarge)
            : new ParsedAmount(
                negative ? -value : value,
                Bracketed: bracketed,
                Shows: asPoint is null ? DecimalMark.Comma
                    : asComma is null ? DecimalMark.Point
                    : null
            );
    }

    /// <summary>For JSON and XML, where a point is always the decimal mark and only a comma can be in doubt.</summary>
    public static ParsedAmount ParseMachineText(string text) =>
        Parse(text, text.Contains(',', StringComparison.Ordinal) ? null : DecimalMark.Point);

    private static decimal? Read(string body, DecimalMark mark)
    {
        if (!(mark == DecimalMark.Point ? WithPoint() : WithComma()).IsMatch(body))
            return null;
        var plain = body.Replace(" ", "", StringComparison.Ordinal)
            .Replace(mark == DecimalMark.Point ? "," : ".", "", StringComparison.Ordinal)
            .Replace(',', '.');
        return decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : decimal.MaxValue;
    }

    private static string Normalize(string text) =>
        string.Create(text.Length, text, static (letters, source) =>
            {
                for (var i = 0; i < letters.Length; i++)
                {
                    letters[i] = source[i] switch
                    {
                        '−' or '–' or '—' or '‑' or '‒' => '-',
                        '\'' or '’' => ' ',
                        var letter => char.IsWhiteSpace(letter) ? ' ' : letter,
                    };
                }
            })
            .Trim();

    [GeneratedRegex(
        @"^(?=.*[0-9])([0-9]*|[1-9][0-9]{0,2}(( [0-9]{3})+|(,[0-9]{3})+))(\.[0-9]*)?((?<=[0-9])[eE][+-]?[0-9]{1,3})?\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^(?=.*[0-9])([0-9]*|[1-9][0-9]{0,2}(( [0-9]{3})+|(\.[0-9]{3})+))(,[0-9]*)?((?<=[0-9])[eE][+-]?[0-9]{1,3})?\z",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex WithComma();
}
