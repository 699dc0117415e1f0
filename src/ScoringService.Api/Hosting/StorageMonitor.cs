using ScoringService.Core.Models;
using ScoringService.Storage;

namespace ScoringService.Api.Hosting;

/// <summary>
/// Keeps this replica's models and keys fresh, and logs changes in the database's health and the rater.
/// </summary>
internal sealed partial class StorageMonitor(SharedState state, TimeProvider time, ILogger<StorageMonitor> logger)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(SharedState.RefreshInterval, time);
        var wasUp = true;
        var rater = state.Catalog.Rater;
        Report(rater);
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

            if (state.Catalog.Rater != rater)
            {
                rater = state.Catalog.Rater;
                Report(rater);
            }
        }
    }

    private void Report(Rater rater)
    {
        if (rater.Model is { } model)
            LogRater(model.Id, model.Version);
        else
            LogNoRater(rater.Id);
    }

    [LoggerMessage(LogLevel.Information, "Rating with {Model}, version {Version}")]
    private partial void LogRater(string model, int version);

    [LoggerMessage(LogLevel.Warning, "No firm is rated until {Model}, set in Rating:Model, is registered with grades")]
    private partial void LogNoRater(string model);

    [LoggerMessage(LogLevel.Error, "Storage is unavailable: {Cause}")]
    private partial void LogOutage(string cause);

    [LoggerMessage(LogLevel.Information, "Storage is available again")]
    private partial void LogRecovery();
}
