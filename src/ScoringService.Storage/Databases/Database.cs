using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using Npgsql;

namespace ScoringService.Storage.Databases;

/// <summary>What a transaction keeps other writers away from.</summary>
internal readonly record struct WriteLock(bool Everything, string? Edrpou)
{
    public static WriteLock None => default;

    /// <summary>Every enterprise, for one chunk of a bulk write. One lock cannot deadlock, where thousands could.</summary>
    public static WriteLock All => new(true, null);

    public static WriteLock On(string edrpou) => new(false, edrpou);
}

/// <summary>All that differs between PostgreSQL and SQLite.</summary>
internal abstract class Database : IDisposable
{
    /// <summary>Where the data is, with no password.</summary>
    public abstract string Location { get; }

    /// <summary>True when other replicas may be using it.</summary>
    public abstract bool IsShared { get; }

    public static DbContextOptionsBuilder<T> Options<T>()
        where T : DbContext =>
        new DbContextOptionsBuilder<T>()
            .UseSnakeCaseNamingConvention()
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking);

    /// <summary>Whether a fault means that the database is out of reach or out of service, as opposed to a bug.</summary>
    public static bool IsOutage(Exception? fault) =>
        fault switch
        {
            null => false,
            StorageUnavailableException => true,

            // Connection, login, missing database, read-only standby, out of resources, shutting down, I/O.
            PostgresException server => server.SqlState[..2] is "08" or "28" or "3D" or "25" or "53" or "57" or "58"
                || server.IsTransient,
            NpgsqlException => true,

            // Busy, locked, read-only, I/O, full, cannot open.
            SqliteException file => file.SqliteErrorCode is 5 or 6 or 8 or 10 or 13 or 14,
            _ => IsOutage(fault.InnerException),
        };

    public abstract ScoringDb Open();

    /// <summary>A connection that requests cannot crowd out, so that a busy service is not taken for one cut off.</summary>
    public virtual ScoringDb OpenForMonitoring() => Open();

    /// <summary>Safe when several replicas call it at once.</summary>
    public abstract Task MigrateAsync(CancellationToken cancellation);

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

/// <summary>The database cannot serve requests now. The message is fit to show a caller.</summary>
internal sealed class StorageUnavailableException(string message) : Exception(message);
