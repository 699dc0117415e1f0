using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

public enum KeyState
{
    /// <summary>This request is the one to run.</summary>
    Claimed,
    Running,
    Answered,

    /// <summary>The key came with another request.</summary>
    Reused,
}

/// <summary>
/// A request's hold on its Idempotency-Key. The try that runs it shows that it is alive, and one that falls silent is
/// taken over by the next. A try that was taken over can no longer commit its answer, nor the writes held with it.
/// </summary>
public sealed class KeyedRequest(DatabaseSession session, Database database, TimeProvider time)
{
    private static readonly TimeSpan KeptFor = TimeSpan.FromHours(24);
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan GivenUpAfter = 8 * Heartbeat;

    private KeyedRequestRow? _claim;

    /// <summary>The import that an earlier try started and never answered for, and when the first try came.</summary>
    public (Guid Id, DateTime FirstSentAt)? EarlierImport =>
        _claim is { ImportId: { } import } ? (import, _claim.FirstSentAt) : null;

    /// <summary>The answer comes with <see cref="KeyState.Answered"/>.</summary>
    public async Task<(KeyState State, byte[]? Answer)> ClaimAsync(
        string id,
        byte[] fingerprint,
        CancellationToken cancellation
    )
    {
        while (_claim is null)
        {
            var db = await session.ReadAsync(cancellation);
            var seen = await db.KeyedRequests.SingleOrDefaultAsync(row => row.Id == id, cancellation);
            await session.EndReadAsync();
            var now = time.Timestamp();
            if (seen is null || seen.SeenAt < now - KeptFor)
                _claim = await InsertAsync(id, fingerprint, cancellation);
            else if (!seen.Fingerprint.AsSpan().SequenceEqual(fingerprint))
                return (KeyState.Reused, null);
            else if (seen.Answer is not null)
                return (KeyState.Answered, seen.Answer);
            else if (seen.SeenAt > now - GivenUpAfter)
                return (KeyState.Running, null);
            else
                _claim = await TakeOverAsync(seen, cancellation);
        }

        return (KeyState.Claimed, null);
    }

    /// <summary>
    /// Runs the claimed request, and stores the answer that it gives. With none, or a fault, the next try runs it.
    /// </summary>
    /// <param name="isAtomic">Whether its writes wait for the answer, and are committed with it or not at all.</param>
    /// <param name="run">Gives the answer to keep, and whether it is a success. A refusal commits no held write.</param>
    /// <returns>False when another try has taken over.</returns>
    public async Task<bool> RunAsync(bool isAtomic, Func<Task<(byte[]? Answer, bool IsSuccess)>> run)
    {
        using var ended = new CancellationTokenSource();
        var heartbeat = BeatAsync(ended.Token);
        var isAnswered = false;
        try
        {
            if (isAtomic)
                session.HoldWrites();
            var (answer, isSuccess) = await run();
            if (answer is null)
                return true;
            if (!isSuccess)
                await session.DropHeldWritesAsync();
            isAnswered = await session.CommitHeldWritesAsync(transaction => SaveAsync(transaction.Db, answer));
            return isAnswered;
        }
        finally
        {
            await session.DropHeldWritesAsync();
            await ended.CancelAsync();
            await heartbeat;
            if (!isAnswered)
                await MarkSeenAsync(time.Timestamp() - GivenUpAfter, CancellationToken.None);
        }
    }

    /// <summary>Deletes what is too old to be asked for again.</summary>
    public async Task PruneAsync(CancellationToken cancellation)
    {
        const int BatchSize = 5000;
        var lapsed = time.Timestamp() - KeptFor;
        while (await (await session.ReadAsync(cancellation)).KeyedRequests.AnyAsync(IsOlder(lapsed), cancellation))
        {
            await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
            var old = transaction.Db.KeyedRequests.Where(IsOlder(lapsed));
            var batch = old.OrderBy(row => row.SeenAt).Select(row => row.Id).Take(BatchSize);
            await old.Where(row => batch.Contains(row.Id)).ExecuteDeleteAsync(cancellation);
            await transaction.CommitAsync(cancellation);
        }
    }

    /// <summary>Ties an import to the key in the transaction that starts it, if the request has a key.</summary>
    internal async Task NoteImportAsync(WriteTransaction transaction, Guid import, CancellationToken cancellation)
    {
        if (_claim is null)
            return;
        var noted = await Unanswered(transaction.Db, _claim)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.ImportId, import), cancellation);
        if (noted == 0)
            throw new StorageUnavailableException(new Message("storage.takenOver"));
    }

    private static Expression<Func<KeyedRequestRow, bool>> IsOlder(DateTime time) => row => row.SeenAt < time;

    private static IQueryable<KeyedRequestRow> Unanswered(ScoringDb db, KeyedRequestRow claim) =>
        db.KeyedRequests.Where(row => row.Id == claim.Id && row.Attempt == claim.Attempt && row.Answer == null);

    /// <summary>Null when another try was quicker.</summary>
    private async Task<KeyedRequestRow?> InsertAsync(string id, byte[] fingerprint, CancellationToken cancellation)
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        var now = transaction.Now;
        var inserted = await transaction.Db.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO keyed_requests (id, fingerprint, first_sent_at, attempt, seen_at)
            VALUES ({id}, {fingerprint}, {now}, 1, {now})
            ON CONFLICT (id) DO UPDATE
            SET fingerprint = excluded.fingerprint, first_sent_at = excluded.first_sent_at, attempt = 1,
                seen_at = excluded.seen_at, import_id = NULL, answer = NULL
            WHERE keyed_requests.seen_at < {now - KeptFor}
            """,
            cancellation
        );
        await transaction.CommitAsync(cancellation);
        var claim = new KeyedRequestRow
        {
            Id = id,
            Fingerprint = fingerprint,
            FirstSentAt = now,
            Attempt = 1,
        };
        return inserted == 0 ? null : claim;
    }

    /// <summary>Null when the silent try has spoken since, or another was quicker.</summary>
    private async Task<KeyedRequestRow?> TakeOverAsync(KeyedRequestRow seen, CancellationToken cancellation)
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.None, cancellation);
        var now = transaction.Now;
        var taken = await Unanswered(transaction.Db, seen)
            .Where(row => row.SeenAt == seen.SeenAt && row.ImportId == seen.ImportId)
            .ExecuteUpdateAsync(
                set => set.SetProperty(row => row.Attempt, seen.Attempt + 1).SetProperty(row => row.SeenAt, now),
                cancellation
            );
        await transaction.CommitAsync(cancellation);
        return taken == 0 ? null : seen with { Attempt = seen.Attempt + 1 };
    }

    private async Task<bool> SaveAsync(ScoringDb db, byte[] answer)
    {
        var now = time.Timestamp();
        var saved = await Unanswered(db, _claim!)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.Answer, answer).SetProperty(row => row.SeenAt, now));
        return saved > 0;
    }

    private async Task BeatAsync(CancellationToken ended)
    {
        using var timer = new PeriodicTimer(Heartbeat, time);
        try
        {
            while (await timer.WaitForNextTickAsync(ended))
                await MarkSeenAsync(at: null, ended);
        }
        catch (OperationCanceledException) when (ended.IsCancellationRequested)
        {
            // The request is over.
        }
    }

    /// <summary>Past the session, which the request is using. In an outage, silence frees the key.</summary>
    private async Task MarkSeenAsync(DateTime? at, CancellationToken cancellation)
    {
        try
        {
            await using var transaction = await database.BeginWriteAsync(WriteLock.None, cancellation);
            var seenAt = at ?? transaction.Now;
            await Unanswered(transaction.Db, _claim!)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.SeenAt, seenAt), CancellationToken.None);
            await transaction.CommitAsync(CancellationToken.None);
        }
        catch (Exception fault) when (Outages.IsOutage(fault))
        {
            // The request's own next write reports it.
        }
    }
}
