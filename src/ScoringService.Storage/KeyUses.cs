using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;

namespace ScoringService.Storage;

/// <summary>When this replica last saw each key. A request only notes that, and it is stored now and then.</summary>
public sealed class KeyUses(Database database, TimeProvider time)
{
    private static readonly TimeSpan MinPause = TimeSpan.FromMinutes(1);

    private readonly ConcurrentDictionary<string, Use> _uses = new();

    /// <summary>Stores each key's new use, at most once a minute unless the service is stopping.</summary>
    public async Task SaveAsync(bool isStopping, CancellationToken cancellation)
    {
        var now = time.Timestamp();
        foreach (var (id, use) in _uses)
        {
            var usedAt = use.At;
            if (usedAt <= use.Saved || (!isStopping && now < use.NextSave))
                continue;

            use.NextSave = now + MinPause;
            await using var transaction = await database.BeginWriteAsync(WriteLock.None, cancellation);
            await transaction
                .Db.ApiKeys.Where(key => key.Id == id && (key.LastUsedAt == null || key.LastUsedAt < usedAt))
                .ExecuteUpdateAsync(set => set.SetProperty(key => key.LastUsedAt, usedAt), cancellation);
            await transaction.CommitAsync(cancellation);
            use.Saved = usedAt;
        }
    }

    internal void Note(string id, DateTime now) => _uses.GetOrAdd(id, _ => new Use { At = now }).At = now;

    /// <summary>The later of the stored time and this replica's own.</summary>
    internal DateTime? Latest(string id, DateTime? stored) =>
        _uses.TryGetValue(id, out var use) && !(stored > use.At) ? use.At : stored;

    private sealed class Use
    {
        public DateTime At { get; set; }

        public DateTime Saved { get; set; }

        public DateTime NextSave { get; set; }
    }
}
