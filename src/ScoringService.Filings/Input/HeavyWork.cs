namespace ScoringService.Filings.Input;

/// <summary>Work that needs much memory takes turns here, in the order of arrival.</summary>
public sealed class HeavyWork(int atOnce, int mostWaiting, TimeSpan patience, CancellationToken stopping) : IDisposable
{
    private readonly SemaphoreSlim _turns = new(atOnce);
    private int _admitted;

    /// <summary>The turn lasts until it is disposed.</summary>
    /// <exception cref="BusyException">The queue is full, or the turn did not come in time.</exception>
    public Task<IDisposable> TakeTurnAsync(CancellationToken cancellation) =>
        WaitAsync((long)atOnce + mostWaiting, patience, cancellation);

    public void Dispose() => _turns.Dispose();

    /// <summary>For work that has had a turn already. It lets others go first, but is not refused halfway.</summary>
    internal Task<IDisposable> TakeAnotherTurnAsync(CancellationToken cancellation) =>
        WaitAsync(long.MaxValue, Timeout.InfiniteTimeSpan, cancellation);

    private async Task<IDisposable> WaitAsync(long mostAdmitted, TimeSpan timeout, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, stopping);
        var turn = new Turn(this);
        try
        {
            if (Interlocked.Increment(ref _admitted) > mostAdmitted || !await _turns.WaitAsync(timeout, stop.Token))
                throw new BusyException();
            return turn;
        }
        catch
        {
            Interlocked.Decrement(ref _admitted);
            throw;
        }
    }

    private sealed class Turn(HeavyWork queue) : IDisposable
    {
        public void Dispose()
        {
            Interlocked.Decrement(ref queue._admitted);
            queue._turns.Release();
        }
    }
}

/// <summary>Heavy work got no turn.</summary>
public sealed class BusyException() : Exception("Heavy work got no turn.");
