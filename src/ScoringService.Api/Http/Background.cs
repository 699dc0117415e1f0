namespace ScoringService.Api.Http;

internal static class Background
{
    /// <summary>
    /// Runs seconds of computing on a thread of its own, so that the pool stays free for single scores.
    /// </summary>
    public static Task<T> RunAsync<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
