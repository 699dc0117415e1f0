using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Storage;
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
internal abstract class Database : IDisposable
{
    /// <summary>Where the data is, with no password.</summary>
    public abstract Message Location { get; }

    /// <summary>True when other replicas may be using it.</summary>
    public abstract bool IsShared { get; }

    /// <summary>With these, migrating fails when the tables have changed and no migration says so.</summary>
    public static DbContextOptionsBuilder<T> Options<T>()
        where T : DbContext =>
        new DbContextOptionsBuilder<T>()
            .UseSnakeCaseNamingConvention()
            .ConfigureWarnings(warnings => warnings.Throw(RelationalEventId.PendingModelChangesWarning))
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking);

    public abstract ScoringDb Open();

    /// <summary>A connection that requests cannot crowd out, so that being busy is not taken for an outage.</summary>
    public virtual ScoringDb OpenForMonitoring() => Open();

    /// <summary>
    /// Makes the database fit for use, or throws why it is not. Safe when several replicas call it at once. With no
    /// migration pending, it takes no lock and only reads.
    /// </summary>
    public abstract Task PrepareAsync(bool mayMigrate);

    public async Task<bool> NeedsMigrationsAsync()
    {
        await using var db = Open();
        return (await db.Database.GetPendingMigrationsAsync()).Any();
    }

    /// <summary>True on a standby, which a failover can make of any server at any time.</summary>
    public virtual Task<bool> IsReadOnlyAsync(ScoringDb db) => Task.FromResult(false);

    public async Task<Transaction> BeginAsync(WriteLock scope, CancellationToken cancellation)
    {
        var turn = await WaitForTurnAsync(cancellation);
        var transaction = new Transaction(this, Open(), turn);
        try
        {
            await transaction.Db.Database.BeginTransactionAsync(cancellation);
            await LockAsync(transaction.Db, scope, cancellation);
            return transaction;
        }
        catch
        {
            await transaction.DisposeAsync();
            throw;
        }
    }

    /// <summary>Forgets pooled connections, which an outage has left dead.</summary>
    public abstract void DropConnections();

    /// <summary>Lets the query planner catch up after a large load.</summary>
    public abstract Task RefreshStatisticsAsync(CancellationToken cancellation);

    public abstract void Dispose();

    protected virtual Task<SemaphoreSlim?> WaitForTurnAsync(CancellationToken cancellation) =>
        Task.FromResult<SemaphoreSlim?>(null);

    protected virtual Task LockAsync(ScoringDb db, WriteLock scope, CancellationToken cancellation) =>
        Task.CompletedTask;

    protected abstract Task InsertAsync<T>(
        DbTransaction transaction,
        IReadOnlyList<T> rows,
        CancellationToken cancellation
    )
        where T : IBulkRow;

    /// <summary>A unit of work, rolled back unless it is committed.</summary>
    internal sealed class Transaction(Database database, ScoringDb db, SemaphoreSlim? turn) : IAsyncDisposable
    {
        public ScoringDb Db => db;

        public Task InsertAsync<T>(IReadOnlyList<T> rows, CancellationToken cancellation)
            where T : IBulkRow =>
            rows.Count == 0
                ? Task.CompletedTask
                : database.InsertAsync(db.Database.CurrentTransaction!.GetDbTransaction(), rows, cancellation);

        public async Task CommitAsync(CancellationToken cancellation)
        {
            await db.SaveChangesAsync(cancellation);
            await db.Database.CommitTransactionAsync(CancellationToken.None);
        }

        public async ValueTask DisposeAsync()
        {
            try
            {
                await db.DisposeAsync();
            }
            finally
            {
                turn?.Release();
            }
        }
    }
}
