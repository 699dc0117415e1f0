using Microsoft.EntityFrameworkCore.Storage;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Databases;

/// <summary>A unit of work, rolled back unless it is committed.</summary>
internal sealed class WriteTransaction(Database database, ScoringDb db, SemaphoreSlim? turn) : IAsyncDisposable
{
    public ScoringDb Db => db;

    /// <summary>The time of all that it writes. It is taken under the lock, which polls for changes rely on.</summary>
    public DateTime Now { get; set; }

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
