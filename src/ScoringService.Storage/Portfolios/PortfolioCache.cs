using ScoringService.Storage.Databases;

namespace ScoringService.Storage.Portfolios;

/// <summary>The last few views that this replica read, each with the stamp of what it was read from.</summary>
public sealed class PortfolioCache(TimeProvider time)
{
    private const int MaxKept = 8;

    // An assessed loan takes nearly a kilobyte. The latest entry is kept whatever its size.
    private const int MaxLoans = 150_000;
    private const int MinLoansToCollect = 50_000;

    // A bound on the harm from a replica whose clock is wrong, since its writes would pass unseen.
    private static readonly TimeSpan MaxAge = TimeSpan.FromMinutes(10);

    private readonly List<Entry> _entries = [];
    private readonly Lock _gate = new();

    /// <summary>
    /// Comes before work on a whole book. Left to itself, the collector keeps what several such jobs have dropped, and
    /// with 100,000 loans the process passes 500 MB.
    /// </summary>
    public static void MakeRoomFor(int loans)
    {
        if (loans >= MinLoansToCollect)
            GC.Collect();
    }

    internal Entry? Find(object key)
    {
        var oldest = time.Timestamp() - MaxAge;
        lock (_gate)
        {
            _entries.RemoveAll(entry => entry.View.IsFaulted || entry.Stamp.Since < oldest);
            return _entries.Find(entry => entry.Key.Equals(key));
        }
    }

    internal void Keep(Entry latest)
    {
        lock (_gate)
        {
            _entries.RemoveAll(entry => entry.Key.Equals(latest.Key));
            _entries.Add(latest);
            while (_entries.Count > MaxKept || (_entries.Count > 1 && _entries.Sum(entry => entry.Loans) > MaxLoans))
                _entries.RemoveAt(0);
        }

        MakeRoomFor(latest.Loans);
    }

    internal sealed record Entry(object Key, int Loans, ChangeStamp Stamp, Task View);
}
