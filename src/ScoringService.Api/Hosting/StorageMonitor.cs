using ScoringService.Storage;

namespace ScoringService.Api.Hosting;

/// <summary>Keeps this replica's models and keys fresh, and logs when the database goes and comes back.</summary>
internal sealed partial class StorageMonitor(SharedState state, TimeProvider time, ILogger<StorageMonitor> logger)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(SharedState.RefreshInterval, time);
        var wasUp = true;
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            // Polling would otherwise fill the traces.
            using (OpenTelemetry.SuppressInstrumentationScope.Begin())
                await state.RefreshAsync();

            var outage = state.Outage;
            if (outage is not null && wasUp)
                LogOutage(outage.GetBaseException().Message);
            else if (outage is null && !wasUp)
                LogRecovery();
            wasUp = outage is null;
        }
    }

    [LoggerMessage(LogLevel.Error, "Storage is unavailable: {Cause}")]
    private partial void LogOutage(string cause);

    [LoggerMessage(LogLevel.Information, "Storage is available again")]
    private partial void LogRecovery();
}
