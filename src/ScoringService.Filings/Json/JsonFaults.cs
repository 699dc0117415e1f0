using System.Text.Json;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Json;

/// <summary>The wording of faults that any JSON body can have.</summary>
public static class JsonFaults
{
    private const int MaxCauseLength = 200;

    public static Message NotUtf8 { get; } = new("json.notUtf8");

    public static Message Repeated(string name) => new("json.repeatedKey", ("name", name));

    public static Message Unknown(string name, IEnumerable<string> valid) =>
        Message.Join(new Message("json.unknownProperty", ("name", name)), Spelling.Suggest(name, valid));

    public static Message Describe(JsonException fault, ReadOnlySpan<byte> json)
    {
        if (json.Trim(" \t\r\n"u8).IsEmpty)
            return new Message("json.empty");
        return IsCutOff(json) ? new Message("json.cutOff") : DescribeMalformed(fault, json);
    }

    /// <summary><paramref name="json"/> holds the fault, and may start at any token before it.</summary>
    internal static Message DescribeMalformed(JsonException fault, ReadOnlySpan<byte> json)
    {
        if (Lookalikes.Describe(fault, json) is { } lookalike)
            return lookalike;

        // The parser's message ends with advice to programmers and a position counted from zero.
        var cause = fault.Message.Split([" LineNumber:", " Change the reader", " Path:"], StringSplitOptions.None)[0];
        if (cause.Length > MaxCauseLength)
            cause = cause[..MaxCauseLength] + "…";
        return new Message(
            "json.malformed",
            ("line", fault.LineNumber + 1),
            ("byte", fault.BytePositionInLine + 1),
            ("cause", cause)
        );
    }

    /// <summary>Valid so far, if only there were more of it.</summary>
    private static bool IsCutOff(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json.TrimEnd("\r\n"u8), isFinalBlock: false, default);
        try
        {
            while (reader.Read()) { }

            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
