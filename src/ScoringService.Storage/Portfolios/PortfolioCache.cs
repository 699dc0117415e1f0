using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Portfolios;

/// <summary>The last few views that this replica read, each with the stamp of what it was read from.</summary>
public sealed class PortfolioCache(TimeProvider time)
{
    private const int MaxKept = 8;

    // A bound on the harm from a replica whose clock is wrong, since its writes would pass unseen.
    private static readonly TimeSpan MaxAge = TimeSpan.FromMinutes(10);

    private readonly List<Entry> _entries = [];
    private readonly Lock _gate = new();

    internal Entry? Find(Key key)
    {
        var oldest = time.Timestamp() - MaxAge;
        lock (_gate)
        {
            _entries.RemoveAll(entry => entry.View.IsFaulted || entry.Stamp.Since < oldest);
            return _entries.Find(entry => entry.Key == key);
        }
    }

    internal void Keep(Entry latest)
    {
        lock (_gate)
        {
            _entries.RemoveAll(entry => entry.Key == latest.Key);
            _entries.Add(latest);
            if (_entries.Count > MaxKept)
                _entries.RemoveAt(0);
        }
    }

    internal sealed record Key(Book? Book, short Year, string Rater, int? RaterVersion, bool WithVotes);

    internal sealed record Entry(Key Key, ChangeStamp Stamp, Task<PortfolioView> View);
}
