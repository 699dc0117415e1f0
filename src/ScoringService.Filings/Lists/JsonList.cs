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

    // Twice what 100,000 loans with a pledge each would make. One entry may hold them all, at twelve bytes for each.
    private const int MaxTokens = 7_000_000;

    /// <summary>
    /// The list is the root, or else the root's last array whose name passes <paramref name="isList"/>.
    /// <paramref name="read"/> gets the root with that array emptied, and its entries, or null when there is no list.
    /// They are parsed one by one, and each is valid only until the next.
    /// </summary>
    public static void Read(
        InputFile file,
        Message tooMany,
        Func<string, bool> isList,
        Action<JsonElement, IEnumerable<JsonElement>?> read
    )
    {
        var bytes = file.Copy(MaxBytes)
            ?? throw new InputException(new Message("http.bodyTooLarge", ("limit", MaxBytes)), Refusal.TooLarge);
        var json = bytes.AsMemory(bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? 3 : 0);
        try
        {
            var entries = FindEntries(json.Span, isList, tooMany);
            var rest = entries is [_, ..]
                ? (byte[])[.. json.Span[..entries[0].Start], .. json.Span[entries[^1].End..]]
                : json;
            using var root = JsonDocument.Parse(rest);
            read(root.RootElement, entries is null ? null : Parse(json, entries));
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

    /// <summary>It reads to the end, so that a fault in the syntax is told before any in an entry.</summary>
    private static List<Range>? FindEntries(ReadOnlySpan<byte> bytes, Func<string, bool> isList, Message tooMany)
    {
        var json = new Utf8JsonReader(bytes);
        List<Range>? entries = null;
        int? entryDepth = null;
        var mayBeList = true;
        var start = 0;
        for (var tokens = 1; json.Read(); tokens++)
        {
            if (tokens > MaxTokens)
                throw new InputException(tooMany, Refusal.TooLarge);
            var (type, depth) = (json.TokenType, json.CurrentDepth);
            if (depth == entryDepth)
            {
                if (type is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
                    start = (int)json.TokenStartIndex;
                if (type is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
                    entries!.Add(start..(int)json.BytesConsumed);
            }
            else if (entryDepth is null || depth < entryDepth)
            {
                entryDepth = null;
                if (mayBeList && type == JsonTokenType.StartArray)
                    (entries, entryDepth) = ([], depth + 1);
                mayBeList = type == JsonTokenType.PropertyName && depth == 1 && isList(json.GetString()!);
            }
        }

        return entries;
    }

    private static IEnumerable<JsonElement> Parse(ReadOnlyMemory<byte> json, List<Range> entries)
    {
        foreach (var range in entries)
        {
            using var entry = JsonDocument.Parse(json[range]);
            yield return entry.RootElement;
        }
    }
}
