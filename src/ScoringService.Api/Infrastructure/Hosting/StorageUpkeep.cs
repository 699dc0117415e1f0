using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Hosting;

/// <summary>The writes that no request waits for: when keys were used, and pruning the answers kept for retries.</summary>
internal sealed partial class StorageUpkeep(
    SharedState state,
    KeyUses uses,
    IServiceScopeFactory scopes,
    TimeProvider time,
    ILogger<StorageUpkeep> logger
) : BackgroundService
{
    private const int TicksPerPruning = 600;

    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan MaxWaitOnStop = TimeSpan.FromSeconds(2);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Tick, time);
        try
        {
            for (var ticks = 0L; await timer.WaitForNextTickAsync(stoppingToken); ticks++)
            {
                await TryAsync(() => uses.SaveAsync(isStopping: false, stoppingToken));
                if (ticks % TicksPerPruning == 0)
                    await TryAsync(() => PruneAsync(stoppingToken));
            }
        }
        catch (OperationCanceledException) when (stoppingToken.IsCancellationRequested)
        {
            using var patience = new CancellationTokenSource(MaxWaitOnStop, time);
            await TryAsync(() => uses.SaveAsync(isStopping: true, patience.Token));
        }
    }

    private async Task PruneAsync(CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<KeyedRequest>().PruneAsync(cancellation);
    }

    /// <summary>A fault here would stop the whole service, and the next round can do the same work.</summary>
    private async Task TryAsync(Func<Task> work)
    {
        if (state.Outage is not null || state.IsReadOnly)
            return;
        try
        {
            using (OpenTelemetry.SuppressInstrumentationScope.Begin())
                await work();
        }
        catch (OperationCanceledException)
        {
            // The service is stopping.
        }
        catch (Exception fault)
        {
            LogPutOff(fault.GetBaseException().Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "The database's upkeep was put off: {Cause}")]
    private partial void LogPutOff(string cause);
}
