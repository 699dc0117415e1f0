using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Http;

internal static class BackgroundWork
{
    /// <summary>
    /// Runs seconds of computing on a thread of its own, so that the pool stays free for single scores.
    /// </summary>
    public static Task<T> RunAsync<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static Task RunAsync(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>The same for work that needs much memory, once its turn has come.</summary>
    public static async Task<T> RunAsync<T>(this HeavyWork queue, Func<T> work, CancellationToken cancellation)
    {
        using var turn = await queue.TakeTurnAsync(cancellation);
        return await RunAsync(work);
    }
}
