using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;

namespace ScoringService.Storage.Portfolios;

/// <summary>
/// Tells whether any replica has changed anything since a moment. Every change adds a revision or an audit entry, and
/// neither is ever removed, so writers have nothing more to keep up.
/// </summary>
internal sealed record ChangeStamp(DateTime Since, int Revisions, long? LastAudit)
{
    // Each replica dates its own writes.
    private static readonly TimeSpan ClockSkew = TimeSpan.FromSeconds(5);

    /// <summary>
    /// Under the lock no write is half done, so each later one has a later date or a higher id than is seen here.
    /// </summary>
    public static async Task<ChangeStamp> TakeAsync(
        Database database,
        TimeProvider time,
        CancellationToken cancellation
    )
    {
        await using var transaction = await database.BeginAsync(WriteLock.All, cancellation);
        return await ReadAsync(transaction.Db, time.Timestamp() - ClockSkew, int.MaxValue, cancellation);
    }

    public async Task<bool> HoldsAsync(Database database, CancellationToken cancellation)
    {
        await using var db = database.Open();
        return this == await ReadAsync(db, Since, Revisions + 1, cancellation);
    }

    private static async Task<ChangeStamp> ReadAsync(
        ScoringDb db,
        DateTime since,
        int most,
        CancellationToken cancellation
    )
    {
        // The order makes the planner take the index, however old its statistics are.
        var recent = db.Revisions.Select(row => row.CreatedAt).Where(at => at >= since).OrderBy(at => at);
        return new ChangeStamp(
            since,
            await recent.Take(most).CountAsync(cancellation),
            await db.Audit.MaxAsync(row => (long?)row.Id, cancellation)
        );
    }
}
