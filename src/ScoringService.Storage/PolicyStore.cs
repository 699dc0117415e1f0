using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Keeps every version of the bank's policy. The latest is in <see cref="SharedState.Policy"/>.</summary>
public sealed class PolicyStore(DatabaseSession session, SharedState state)
{
    /// <summary>Newest first, starting below the version <paramref name="before"/>.</summary>
    public async Task<List<StoredPolicy>> ListAsync(long? before, int count, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var rows = await db
            .Policies.Where(row => before == null || row.Version < before)
            .OrderByDescending(row => row.Version)
            .Take(count)
            .ToListAsync(cancellation);
        return rows.ConvertAll(row => row.ToPolicy());
    }

    /// <summary>
    /// Hands the latest version to <paramref name="change"/> under the lock, and stores what comes back unless that is
    /// null. Gives the version that then holds, which is null while none is stored.
    /// </summary>
    public async Task<StoredPolicy?> ChangeAsync(
        Func<StoredPolicy?, PolicyChange?> change,
        string caller,
        CancellationToken cancellation
    )
    {
        var stored = await SaveAsync(change, caller, cancellation);
        await state.PublishAsync(session);
        return stored;
    }

    private async Task<StoredPolicy?> SaveAsync(
        Func<StoredPolicy?, PolicyChange?> change,
        string caller,
        CancellationToken cancellation
    )
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.All, cancellation);
        var latest = await transaction.Db.Policies.OrderBy(row => row.Version).LastOrDefaultAsync(cancellation);
        if (change(latest?.ToPolicy()) is not { } next)
            return latest?.ToPolicy();

        var row = new PolicyRow((latest?.Version ?? 0) + 1, next.Json, transaction.Now, caller);
        transaction.Db.Add(row);
        var entry = new AuditRow(row.CreatedAt, caller, AuditSubject.Policy, "policy", AuditAction.Changed);
        transaction.Db.Add(entry.Between(next.Before, next.After));
        await transaction.CommitAsync(cancellation);
        return row.ToPolicy();
    }
}
