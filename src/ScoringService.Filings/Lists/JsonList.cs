using System.Text;
using System.Text.Json;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Json;

namespace ScoringService.Filings.Lists;

/// <summary>Opens a list that is sent as JSON, within bounds on the memory that it takes.</summary>
internal static class JsonList
{
    private const int MaxBytes = 64 * 1024 * 1024;

    // Twice what 100,000 loans with a pledge each would make. The parser keeps twelve bytes for each.
    private const int MaxTokens = 7_000_000;

    /// <summary>The root is valid only during <paramref name="read"/>.</summary>
    public static void Read(InputFile file, Message tooMany, Action<JsonElement> read)
    {
        var bytes = file.Copy(MaxBytes)
            ?? throw new InputException(new Message("http.bodyTooLarge", ("limit", MaxBytes)), Refusal.TooLarge);
        var json = bytes.AsMemory(bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? 3 : 0);
        try
        {
            if (IsFlood(json.Span))
                throw new InputException(tooMany, Refusal.TooLarge);
            using var document = JsonDocument.Parse(json);
            read(document.RootElement);
        }
        catch (JsonException malformed)
        {
            throw new InputException(JsonFaults.Describe(malformed, bytes));
        }
        catch (InvalidOperationException)
        {
            // The parser looks into a string only when it is asked for.
            throw new InputException(JsonFaults.NotUtf8);
        }
    }

    private static bool IsFlood(ReadOnlySpan<byte> bytes)
    {
        var json = new Utf8JsonReader(bytes);
        var tokens = 0;
        while (bytes.Length > MaxTokens && tokens <= MaxTokens && json.Read())
            tokens++;
        return tokens > MaxTokens;
    }
}
