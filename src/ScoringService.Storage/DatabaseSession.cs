using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage;

/// <summary>
/// One request's use of the database. Its reads share a snapshot, so an answer never mixes two states. A write ends
/// that snapshot, and the reads after it see what it wrote. It serves one thread at a time.
/// </summary>
public sealed class DatabaseSession(Database database, TimeProvider time) : IAsyncDisposable
{
    // Each replica dates its own writes.
    private static readonly TimeSpan ClockSkew = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan MaxWaitForTurn = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan MaxIdle = TimeSpan.FromMinutes(5);

    private ScoringDb? _snapshot;
    private CancellationTokenSource? _idleLimit;
    private bool _holdsWrites;
    private WriteTransaction? _held;
    private Func<Task>? _afterCommit;

    /// <summary>Whether its reads go on while the answer is being sent.</summary>
    public bool IsLongRead => _idleLimit is not null;

    /// <summary>What <see cref="SettleAsync"/> last gave.</summary>
    internal DateTime? SettledAt { get; private set; }

    /// <summary>
    /// Gives a time such that any write which the coming reads cannot see is dated later. It holds up no write.
    /// </summary>
    public async Task<DateTime> SettleAsync(CancellationToken cancellation)
    {
        await EndSnapshotAsync();
        var now = time.Timestamp();
        SettledAt = now - await database.AgeOfOldestWriteAsync(cancellation) - ClockSkew;
        return SettledAt.Value;
    }

    /// <summary>
    /// Comes before reads that keep pace with a caller. They take turns, so that slow callers cannot use up the
    /// connections. The token fires once nothing has been read for five minutes.
    /// </summary>
    public async Task<CancellationToken> BeginLongReadAsync(CancellationToken cancellation)
    {
        await EndReadAsync();
        if (!await database.LongReadTurns.WaitAsync(MaxWaitForTurn, cancellation))
            throw new StorageUnavailableException(new Message("storage.tooManyExports"));
        _idleLimit = new CancellationTokenSource(MaxIdle, time);
        return _idleLimit.Token;
    }

    /// <summary>Gives the connection back. A later read sees a newer state.</summary>
    public async ValueTask EndReadAsync()
    {
        if (_idleLimit is not null)
        {
            _idleLimit.Dispose();
            _idleLimit = null;
            database.LongReadTurns.Release();
        }

        await EndSnapshotAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await EndReadAsync();
        await DropHeldWritesAsync();
    }

    /// <summary>
    /// From now on its writes share one transaction and keep their locks, and its reads see them. That lets a request's
    /// answer be stored together with what it wrote.
    /// </summary>
    internal void HoldWrites() => _holdsWrites = true;

    /// <summary>Commits the held writes, if any, together with a last one. If that gives false, none is.</summary>
    internal async Task<bool> CommitHeldWritesAsync(Func<WriteTransaction, Task<bool>> last)
    {
        await EndReadAsync();
        _held ??= await database.BeginWriteAsync(WriteLock.None, CancellationToken.None);
        var isWritten = await last(_held);
        if (isWritten)
            await _held.CommitAsync(CancellationToken.None);
        var then = _afterCommit;
        await DropHeldWritesAsync();
        if (isWritten && then is not null)
            await then();
        return isWritten;
    }

    internal ValueTask DropHeldWritesAsync()
    {
        (_holdsWrites, _afterCommit) = (false, null);
        return Interlocked.Exchange(ref _held, null)?.DisposeAsync() ?? default;
    }

    /// <summary>Runs at once, unless writes are being held.</summary>
    internal Task AfterCommitAsync(Func<Task> action)
    {
        if (_held is null)
            return action();
        _afterCommit = action;
        return Task.CompletedTask;
    }

    /// <summary>The session owns the context that it returns.</summary>
    internal async ValueTask<ScoringDb> ReadAsync(CancellationToken cancellation)
    {
        if (_held is not null)
            return _held.Db;
        _idleLimit?.CancelAfter(MaxIdle);
        if (_snapshot is null)
        {
            _snapshot = database.Open();
            await database.BeginSnapshotAsync(_snapshot, IsLongRead, cancellation);
        }

        return _snapshot;
    }

    internal async Task<WriteTransaction> BeginWriteAsync(WriteLock scope, CancellationToken cancellation)
    {
        await EndReadAsync();
        if (_held is not null)
            return await database.ContinueWriteAsync(_held, scope, cancellation);
        var transaction = await database.BeginWriteAsync(scope, cancellation);
        if (!_holdsWrites)
            return transaction;
        _held = transaction;
        return await _held.BeginPartAsync(_held.Now, cancellation);
    }

    private ValueTask EndSnapshotAsync() => Interlocked.Exchange(ref _snapshot, null)?.DisposeAsync() ?? default;
}
