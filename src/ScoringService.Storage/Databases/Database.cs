using System.Data.Common;
using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using ScoringService.Core.Text;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Databases;

/// <summary>What a transaction keeps other writers away from.</summary>
internal readonly record struct WriteLock(bool Everything, string? Edrpou)
{
    public static WriteLock None => default;

    /// <summary>Every enterprise, for a bulk write. One lock cannot deadlock, where thousands could.</summary>
    public static WriteLock All => new(true, null);

    public static WriteLock On(string edrpou) => new(false, edrpou);
}

/// <summary>All that differs between PostgreSQL and SQLite.</summary>
public abstract class Database : IDisposable
{
    private protected Database(TimeProvider time) => Time = time;

    private protected TimeProvider Time { get; }

    /// <summary>Where the data is, with no password.</summary>
    public abstract Message Location { get; }

    /// <summary>True when other replicas may be using it.</summary>
    internal abstract bool IsShared { get; }

    /// <summary>With these, migrating fails when the tables have changed and no migration says so.</summary>
    internal static DbContextOptionsBuilder<T> Options<T>()
        where T : DbContext =>
        new DbContextOptionsBuilder<T>()
            .UseSnakeCaseNamingConvention()
            .ConfigureWarnings(warnings => warnings.Throw(RelationalEventId.PendingModelChangesWarning))
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking);

    internal abstract ScoringDb Open();

    /// <summary>A connection that requests cannot crowd out, so that being busy is not taken for an outage.</summary>
    internal virtual ScoringDb OpenForMonitoring() => Open();

    /// <summary>
    /// Makes the database fit for use, or throws why it is not. Safe when several replicas call it at once. With no
    /// migration pending, it takes no lock and only reads.
    /// </summary>
    internal abstract Task PrepareAsync(bool mayMigrate);

    internal async Task<bool> NeedsMigrationsAsync()
    {
        await using var db = Open();
        return (await db.Database.GetPendingMigrationsAsync()).Any();
    }

    /// <summary>What an operator should know of a database that works, if anything.</summary>
    internal virtual Task<Message?> FindDrawbackAsync() => Task.FromResult<Message?>(null);

    /// <summary>True on a standby, which a failover can make of any server at any time.</summary>
    internal virtual Task<bool> IsReadOnlyAsync(ScoringDb db) => Task.FromResult(false);

    /// <summary>How many connections may be held by reads that last as long as their callers take.</summary>
    internal abstract SemaphoreSlim LongReadTurns { get; }

    /// <summary>From its first query on, the context sees one state of the database.</summary>
    internal abstract Task BeginSnapshotAsync(ScoringDb db, bool isLong, CancellationToken cancellation);

    /// <summary>How long ago the oldest write that is still in progress took its lock. It waits for none.</summary>
    internal abstract Task<TimeSpan> AgeOfOldestWriteAsync(CancellationToken cancellation);

    internal async Task<WriteTransaction> BeginWriteAsync(WriteLock scope, CancellationToken cancellation)
    {
        var askedAt = Stopwatch.GetTimestamp();
        var turn = await WaitForTurnAsync(scope, cancellation);
        var transaction = new WriteTransaction(this, Open(), turn);
        try
        {
            await transaction.Db.Database.BeginTransactionAsync(cancellation);
            await LockAsync(transaction.Db, scope, Stopwatch.GetElapsedTime(askedAt), cancellation);
            transaction.Now = Time.Timestamp();
            return transaction;
        }
        catch
        {
            await transaction.DisposeAsync();
            throw;
        }
    }

    /// <summary>Commits one statement, which callers on all replicas run in turn. It locks no firm.</summary>
    internal virtual async Task ExecuteInTurnAsync(string sql, CancellationToken cancellation)
    {
        await using var transaction = await BeginWriteAsync(WriteLock.None, cancellation);
        await transaction.Db.Database.ExecuteSqlRawAsync(sql, cancellation);
        await transaction.CommitAsync(cancellation);
    }

    /// <summary>A further unit of work within a transaction, which takes this lock too.</summary>
    internal async Task<WriteTransaction> ContinueWriteAsync(
        WriteTransaction whole,
        WriteLock scope,
        CancellationToken cancellation
    )
    {
        await LockAsync(whole.Db, scope, TimeSpan.Zero, cancellation);
        return await whole.BeginPartAsync(Time.Timestamp(), cancellation);
    }

    /// <summary>Forgets pooled connections, which an outage has left dead.</summary>
    internal abstract void DropConnections();

    /// <summary>Lets the query planner catch up after a large load.</summary>
    internal abstract Task RefreshStatisticsAsync(CancellationToken cancellation);

    public abstract void Dispose();

    /// <summary>Gives what to release when the write ends. A write holds no connection while it waits here.</summary>
    private protected abstract Task<SemaphoreSlim?> WaitForTurnAsync(WriteLock scope, CancellationToken cancellation);

    private protected virtual Task LockAsync(
        ScoringDb db,
        WriteLock scope,
        TimeSpan waited,
        CancellationToken cancellation
    ) => Task.CompletedTask;

    internal abstract Task InsertAsync<T>(
        DbTransaction transaction,
        IReadOnlyList<T> rows,
        CancellationToken cancellation
    )
        where T : IBulkRow;
}
