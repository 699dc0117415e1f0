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
    Message? Error = null,
    bool Bracketed = false,
    bool Ambiguous = false,
    DecimalMark? Shows = null
);

/// <summary>
/// Reads amounts as people and spreadsheets write them: 1 234,5 and (150) and 150- and a dash for blank.
/// </summary>
internal static partial class AmountText
{
    private const int MaxTextLength = 64;
    private const string Exponent = @"((?<=[0-9])[eE][+-]?[0-9]{1,3})?\z";

    public static Message TooLarge { get; } = new("amount.tooLarge");

    /// <summary>
    /// Reads an amount. A lone separator before three digits (1,234) is settled by <paramref name="mark"/>, or else is
    /// ambiguous.
    /// </summary>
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
        if (
            body is "" or "-" or "--" or "---" or "X" or "х" or "Х"
            || body.Equals("null", StringComparison.OrdinalIgnoreCase)
            || SaysNoData(body)
        )
        {
            return default;
        }

        var negative = bracketed || body[0] == '-' || body[^1] == '-';
        body = WithoutSign(body);
        var asPoint = Read(body, DecimalMark.Point);
        var asComma = Read(body, DecimalMark.Comma);
        if ((asPoint ?? asComma) is not { } value)
            return new ParsedAmount(null, new Message("amount.malformed", ("text", text)));

        if (asComma is { } other && other != value)
        {
            if (mark is null)
                return Ambiguous(text, value, other);
            if (mark == DecimalMark.Comma)
                value = other;
        }

        if (value > Section.MaxAmount)
            return new ParsedAmount(null, TooLarge);
        return new ParsedAmount(negative ? -value : value, Bracketed: bracketed, Shows: Shown(asPoint, asComma));
    }

    public static bool SaysNoData(string text) =>
        text is "н/д" or "n/a" or "N/A" or "Н/Д" or "Н/д" or "н.д." or "н.д" or "нд";

    /// <summary>For JSON and XML, where a point is always the decimal mark and only a comma can be in doubt.</summary>
    public static ParsedAmount ParseMachineText(string text) =>
        Parse(text, text.Contains(',', StringComparison.Ordinal) ? null : DecimalMark.Point);

    private static string WithoutSign(string body) =>
        body switch
        {
            ['-' or '+', .. var rest] => rest.Trim(),
            [.. var rest, '-'] => rest.Trim(),
            _ => body,
        };

    /// <summary>The mark without which the text is no amount.</summary>
    private static DecimalMark? Shown(decimal? asPoint, decimal? asComma) =>
        (asPoint, asComma) switch
        {
            (null, _) => DecimalMark.Comma,
            (_, null) => DecimalMark.Point,
            _ => null,
        };

    private static ParsedAmount Ambiguous(string text, decimal one, decimal other)
    {
        // Ungrouped in every language, or the readings would be as ambiguous as the text.
        var small = Math.Min(one, other).ToString(CultureInfo.InvariantCulture);
        var large = Math.Max(one, other).ToString(CultureInfo.InvariantCulture);
        var error = new Message("amount.ambiguous", ("text", text), ("small", small), ("large", large));
        return new ParsedAmount(null, error, Ambiguous: true);
    }

    private static decimal? Read(string body, DecimalMark mark)
    {
        var shape = mark == DecimalMark.Point ? WithPoint() : WithComma();
        if (body.Length > MaxTextLength || !shape.IsMatch(body))
            return null;
        var grouping = mark == DecimalMark.Point ? "," : ".";
        var plain = body.Replace(" ", "", StringComparison.Ordinal)
            .Replace(grouping, "", StringComparison.Ordinal)
            .Replace(',', '.');
        return decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : decimal.MaxValue;
    }

    private static string Normalize(string text) => string.Create(text.Length, text, CopyNormalized).Trim();

    private static void CopyNormalized(Span<char> letters, string source)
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
    }

    [GeneratedRegex(
        @"^(?=.*[0-9])([0-9]*|[1-9][0-9]{0,2}(( [0-9]{3})+|(,[0-9]{3})+))(\.[0-9]*)?" + Exponent,
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^(?=.*[0-9])([0-9]*|[1-9][0-9]{0,2}(( [0-9]{3})+|(\.[0-9]{3})+))(,[0-9]*)?" + Exponent,
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex WithComma();
}
