using System.Text;
using System.Text.Json;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Json;

/// <summary>Characters that come with text pasted from Word, Excel or a PDF, and that look like JSON's own.</summary>
internal static class Lookalikes
{
    private const int MaxBytesQuoted = 24;

    /// <summary>Null unless the parser stopped at one.</summary>
    /// <param name="fault">The parser's complaint.</param>
    /// <param name="json">Text that holds the fault, from any point outside a string.</param>
    public static Message? Describe(JsonException fault, ReadOnlySpan<byte> json)
    {
        var at = FirstOutsideStrings(json);
        if (at < 0 || !fault.Message.Contains($"'0x{json[at]:X2}'", StringComparison.Ordinal))
            return null;
        Rune.DecodeFromUtf8(json[at..], out var letter, out _);
        if (AdviceOn(letter.Value) is not { } advice)
            return null;

        var line = json[(json[..at].LastIndexOf((byte)'\n') + 1)..at];
        var before = Encoding
            .UTF8.GetString(line[Math.Max(0, line.Length - MaxBytesQuoted)..])
            .TrimStart('\uFFFD')
            .Trim();
        var place =
            before.Length == 0
                ? new Message("json.faultAtStart", ("line", fault.LineNumber + 1))
                : new Message("json.faultAfter", ("line", fault.LineNumber + 1), ("text", before));
        return Message.Join(place, advice);
    }

    private static Message? AdviceOn(int letter)
    {
        var code = $"U+{letter:X4}";
        return letter switch
        {
            '\u2212' => new Message("json.trueMinus", ("code", code)),
            >= '\u2010' and <= '\u2015' => new Message("json.dash", ("code", code)),
            '\u00A0' or '\u2007' or '\u202F' => new Message("json.nonBreakingSpace", ("code", code)),
            (>= '\u2000' and <= '\u200F') or '\u2060' or '\uFEFF' => new Message("json.unseen", ("code", code)),
            (>= '\u2018' and <= '\u201F') or '«' or '»' => new Message("json.curlyQuote", ("code", code)),
            _ => null,
        };
    }

    /// <summary>Outside strings, valid JSON is all ASCII.</summary>
    private static int FirstOutsideStrings(ReadOnlySpan<byte> json)
    {
        var isInString = false;
        for (var at = 0; at < json.Length; at++)
        {
            if (json[at] == '"')
                isInString = !isInString;
            else if (isInString && json[at] == '\\')
                at++;
            else if (!isInString && json[at] > 0x7F)
                return at;
        }

        return -1;
    }
}
