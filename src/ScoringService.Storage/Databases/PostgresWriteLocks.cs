using System.Globalization;
using Microsoft.EntityFrameworkCore;
using Npgsql;
using ScoringService.Core.Text;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Databases;

/// <summary>
/// The advisory locks that writers take. Only half of the pool may wait for them, and the other writes queue without a
/// connection, so reads go on while a replica hangs with a lock.
/// </summary>
internal sealed class PostgresWriteLocks(NpgsqlConnectionStringBuilder settings, TimeSpan maxWait) : IDisposable
{
    // Advisory locks are (kind, key) pairs. The first kind is for migrations.
    public const int AllFirms = 0x5C0_0002;
    public const int Turn = 0x5C0_0022;
    private const int OneFirm = 0x5C0_0003;

    private readonly SemaphoreSlim _turns = new(Math.Max(1, settings.MaxPoolSize / 2));

    // Past the command's own timeout, the wait would be taken for an outage.
    private readonly TimeSpan _maxWait = TimeSpan.FromSeconds(
        Math.Clamp(
            maxWait.TotalSeconds,
            1,
            settings.CommandTimeout == 0 ? 3600 : Math.Max(1, settings.CommandTimeout - 1)
        )
    );

    public async Task<SemaphoreSlim?> WaitForTurnAsync(WriteLock scope, CancellationToken cancellation)
    {
        if (scope == WriteLock.None)
            return null;
        return await _turns.WaitAsync(_maxWait, cancellation) ? _turns : throw StillLocked();
    }

    public async Task TakeAsync(ScoringDb db, WriteLock scope, TimeSpan waited, CancellationToken cancellation)
    {
        if (scope == WriteLock.None)
            return;
        var left = Math.Max(1, (int)(_maxWait - waited).TotalMilliseconds).ToString(CultureInfo.InvariantCulture);
        try
        {
            await db.Database.ExecuteSqlAsync(Statements(scope, left), cancellation);
        }
        catch (PostgresException timeout) when (timeout.SqlState == PostgresErrorCodes.LockNotAvailable)
        {
            throw StillLocked();
        }
    }

    /// <summary>Before any write.</summary>
    public void LimitTo(int writes) => _turns.LowerTo(writes);

    public void Dispose() => _turns.Dispose();

    /// <summary>
    /// The idle timeout frees the locks of a replica that hangs or is cut off while it holds them. For a chunk's
    /// thousands of keys the planner would rather scan a whole table, which makes a long import quadratic.
    /// </summary>
    private static FormattableString Statements(WriteLock scope, string milliseconds)
    {
        if (scope.Everything)
        {
            return $"""
                SET LOCAL idle_in_transaction_session_timeout = '30s';
                SET LOCAL enable_seqscan = off;
                SET LOCAL jit = off;
                SELECT set_config('lock_timeout', {milliseconds}, true);
                SELECT pg_advisory_xact_lock({AllFirms}, 0);
                SET LOCAL lock_timeout TO DEFAULT
                """;
        }

        return $"""
            SET LOCAL idle_in_transaction_session_timeout = '30s';
            SELECT set_config('lock_timeout', {milliseconds}, true);
            SELECT pg_advisory_xact_lock_shared({AllFirms}, 0);
            SELECT pg_advisory_xact_lock({OneFirm}, {scope.Edrpou}::int);
            SET LOCAL lock_timeout TO DEFAULT
            """;
    }

    private StorageUnavailableException StillLocked() =>
        new(new Message("storage.writeLocked", ("seconds", (int)_maxWait.TotalSeconds)));
}
