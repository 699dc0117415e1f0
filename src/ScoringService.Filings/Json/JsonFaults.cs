using System.Text.Json;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Json;

/// <summary>The wording of faults that any JSON body can have.</summary>
internal static class JsonFaults
{
    public const string NotUtf8 = "The text is not valid UTF-8. Save the file as UTF-8.";

    public static string Repeated(string name) => $"{Spelling.Quote(name)} is repeated. Give each key once.";

    public static string Unknown(string name, IEnumerable<string> valid) =>
        $"{Spelling.Quote(name)} is an unknown property. {Spelling.Suggest(name, valid)}".TrimEnd();

    public static string Describe(JsonException fault, ReadOnlySpan<byte> json) =>
        json.Trim(" \t\r\n"u8).IsEmpty ? "The JSON is empty."
        : IsCutOff(json) ? "The JSON is cut off: it ends before its last bracket closes."
        : Describe(fault);

    public static string Describe(JsonException fault)
    {
        // The parser's message ends with advice to programmers and a position counted from zero.
        var cause = fault.Message.Split([" LineNumber:", " Change the reader", " Path:"], StringSplitOptions.None)[0];
        return $"The JSON is malformed at line {fault.LineNumber + 1}, byte {fault.BytePositionInLine + 1}: {(cause.Length > 200 ? cause[..200] + "…" : cause)}";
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
