namespace ScoringService.Core.Text;

/// <summary>Compares what was typed with what was meant, and helps an error message show both.</summary>
internal static class Spelling
{
    private const int MaxQuoteLength = 60;

    public static string Shorten(string text) =>
        text.Length <= MaxQuoteLength
            ? text
            : text[..(char.IsHighSurrogate(text[MaxQuoteLength - 1]) ? MaxQuoteLength - 1 : MaxQuoteLength)] + "…";

    /// <summary>
    /// Lower case, with one spelling of the apostrophe, and of й and ї, which macOS writes as two characters each.
    /// </summary>
    public static string Fold(string text) =>
        text.ToLowerInvariant()
            .Replace('’', '\'')
            .Replace('ʼ', '\'')
            .Replace('`', '\'')
            .Replace("и\u0306", "й", StringComparison.Ordinal)
            .Replace("і\u0308", "ї", StringComparison.Ordinal);

    public static string Quote(string text) => $"'{Shorten(text)}'";

    /// <summary>Null when there is nothing to suggest.</summary>
    public static Message? Suggest(string typed, IEnumerable<string> valid)
    {
        var wanted = Shorten(typed).ToUpperInvariant();
        var nearest = valid.MinBy(candidate =>
        {
            var upper = candidate.ToUpperInvariant();
            return (Distance(wanted, upper), -wanted.AsSpan().CommonPrefixLength(upper));
        });
        return nearest is null ? null : new Message("text.nearest", ("nearest", nearest));
    }

    /// <summary>True when it is the word, or a slip of the hand away from it.</summary>
    public static bool IsNear(string typed, string word) =>
        Math.Abs(typed.Length - word.Length) <= 2
        && Distance(typed.ToUpperInvariant(), word.ToUpperInvariant()) <= word.Length / 3;

    /// <summary>Edit distance, where swapping two neighbours counts as one edit.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                cost[i, j] = Math.Min(
                    Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                    cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }

        return cost[a.Length, b.Length];
    }
}
