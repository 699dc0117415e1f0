using System.Data.Common;
using Microsoft.EntityFrameworkCore.Storage;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Databases;

/// <summary>A unit of work, rolled back unless it is committed.</summary>
internal sealed class WriteTransaction(Database database, ScoringDb db, SemaphoreSlim? turn) : IAsyncDisposable
{
    private const string Savepoint = "part";

    private bool _isCommitted;

    public ScoringDb Db => db;

    /// <summary>True when a part could not be rolled back, so that the whole must be.</summary>
    private bool IsBroken { get; set; }

    private WriteTransaction? Whole { get; init; }

    /// <summary>The time of all that it writes. It is taken under the lock, which polls for changes rely on.</summary>
    public DateTime Now { get; set; }

    public Task InsertAsync<T>(IReadOnlyList<T> rows, CancellationToken cancellation)
        where T : IBulkRow =>
        rows.Count == 0
            ? Task.CompletedTask
            : database.InsertAsync(db.Database.CurrentTransaction!.GetDbTransaction(), rows, cancellation);

    /// <summary>A unit of work within this one. Its commit lasts only if this one is committed too.</summary>
    public async Task<WriteTransaction> BeginPartAsync(DateTime now, CancellationToken cancellation)
    {
        await db.Database.CurrentTransaction!.CreateSavepointAsync(Savepoint, cancellation);
        return new WriteTransaction(database, db, turn: null) { Now = now, Whole = this };
    }

    public async Task CommitAsync(CancellationToken cancellation)
    {
        if (IsBroken)
            throw new StorageUnavailableException(new Message("storage.unavailable"));
        await db.SaveChangesAsync(cancellation);
        if (Whole is null)
            await db.Database.CommitTransactionAsync(CancellationToken.None);
        else
            await db.Database.CurrentTransaction!.ReleaseSavepointAsync(Savepoint, CancellationToken.None);
        _isCommitted = true;
    }

    public async ValueTask DisposeAsync()
    {
        if (Whole is not null)
        {
            await EndPartAsync(Whole);
            return;
        }

        try
        {
            await db.DisposeAsync();
        }
        finally
        {
            turn?.Release();
        }
    }

    private async Task EndPartAsync(WriteTransaction whole)
    {
        db.ChangeTracker.Clear();
        try
        {
            if (!_isCommitted)
                await db.Database.CurrentTransaction!.RollbackToSavepointAsync(Savepoint);
        }
        catch (Exception fault) when (fault is DbException or InvalidOperationException)
        {
            // The connection is lost, and the fault that says so is already on its way.
            whole.IsBroken = true;
        }
    }
}
