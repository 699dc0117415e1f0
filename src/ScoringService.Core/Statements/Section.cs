namespace ScoringService.Core.Statements;

/// <summary>An amount in thousands of hryvnias, and what it is filed under.</summary>
public readonly record struct Entry(SectionKey Key, decimal Amount);

/// <summary>
/// One column of a statement: a balance at one date, or the income of one period. Blank lines are left out.
/// </summary>
public sealed class Section : IEquatable<Section>
{
    /// <summary>The largest amount, of either sign.</summary>
    public const decimal MaxAmount = 1e15m;

    private readonly Entry[] _entries;

    /// <exception cref="ArgumentException">A key repeats, or an amount is past <see cref="MaxAmount"/>.</exception>
    public Section(params ReadOnlySpan<Entry> entries)
    {
        _entries = entries.ToArray();
        if (!IsAscending(_entries))
        {
            Array.Sort(_entries, (a, b) => a.Key.Number - b.Key.Number);
            if (!IsAscending(_entries))
                throw new ArgumentException("A key appears twice.", nameof(entries));
        }

        foreach (var entry in entries)
        {
            if (!HasFewDigits(entry.Amount) && Math.Abs(entry.Amount) > MaxAmount)
                throw new ArgumentException($"The amount of {entry.Key} is larger than 10^15.", nameof(entries));
        }
    }

    /// <summary>A form filed blank: every line is zero.</summary>
    public static Section Blank { get; } = new();

    /// <summary>Named items first, then lines by code.</summary>
    public ReadOnlySpan<Entry> Entries => _entries;

    internal bool HasNames => _entries.Length > 0 && !_entries[0].Key.IsLine;

    internal bool IsAllZero => Array.TrueForAll(_entries, entry => entry.Amount == 0);

    public decimal? this[SectionKey key]
    {
        get
        {
            foreach (ref readonly var entry in Entries)
            {
                if (entry.Key == key)
                    return entry.Amount;
            }

            return null;
        }
    }

    /// <summary>Builds a section from pairs such as ("1195", 1000) and ("totalAssets", 2100).</summary>
    public static Section Of(params IEnumerable<(string Key, decimal Amount)> amounts) =>
        new([.. amounts.Select(pair => new Entry(SectionKey.Parse(pair.Key), pair.Amount))]);

    internal bool HasAny(ReadOnlySpan<int> lines, bool countZeros)
    {
        foreach (ref readonly var entry in Entries)
        {
            if (lines.Contains(entry.Key.Number) && (countZeros || entry.Amount != 0))
                return true;
        }

        return false;
    }

    public bool Equals(Section? other) => other is not null && Entries.SequenceEqual(other.Entries);

    public override bool Equals(object? obj) => Equals(obj as Section);

    public override int GetHashCode() => _entries.Aggregate(0, HashCode.Combine);

    public override string ToString() =>
        string.Join(", ", _entries.Select(entry => FormattableString.Invariant($"{entry.Key}: {entry.Amount}")));

    /// <summary>Comparing decimals of different scales is slow, and digits that fit 32 bits are in range.</summary>
    private static bool HasFewDigits(decimal amount)
    {
        Span<int> bits = stackalloc int[4];
        decimal.GetBits(amount, bits);
        return (bits[1] | bits[2]) == 0;
    }

    private static bool IsAscending(Entry[] entries)
    {
        for (var i = 1; i < entries.Length; i++)
        {
            if (entries[i - 1].Key.Number >= entries[i].Key.Number)
                return false;
        }

        return true;
    }
}
