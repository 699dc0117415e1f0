using System.Text.Json;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Json;

/// <summary>Tells JSON in somebody else's layout from a statement with mistakes in it.</summary>
internal static class ForeignJson
{
    private const int MaxKeysNamed = 3;

    private static readonly string[] Sections = ["balance", "income"];
    private static readonly string[] Details = [.. Wording.Names<Field>(), "ratings"];

    /// <summary>
    /// Null unless it is an object with keys of its own, and nothing that looks like a statement's amounts.
    /// </summary>
    public static Message? Refusal(ReadOnlySpan<byte> text)
    {
        var json = new Utf8JsonReader(text);
        List<string> foreign = [];
        try
        {
            if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
                return null;
            while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
            {
                var key = json.GetString()!;
                json.Read();
                if (json.TokenType == JsonTokenType.StartObject && IsLike(key, Sections))
                    return null;
                if (foreign.Count < MaxKeysNamed && !IsLike(key, Details) && !Sections.Contains(key))
                    foreign.Add(key);
                json.Skip();
            }
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return null;
        }

        return foreign.Count == 0 ? null : new Message("refused.json", ("keys", foreign));
    }

    private static bool IsLike(string key, string[] names) => Array.Exists(names, name => Spelling.IsNear(key, name));
}
