using ScoringService.Core.Models;
using ScoringService.Storage;

namespace ScoringService.Api.Infrastructure.Hosting;

/// <summary>
/// Keeps this replica's models and keys fresh, and logs changes in the database's health and the rater.
/// </summary>
internal sealed partial class StorageMonitor(SharedState state, TimeProvider time, ILogger<StorageMonitor> logger)
    : BackgroundService
{
    private bool _wasUp = true;
    private bool _hasToldDrawback;
    private Rater _rater = state.Catalog.Rater;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(SharedState.RefreshInterval, time);
        Report(_rater);
        ReportDrawback();
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await CheckAsync();
            }
            catch (OutOfMemoryException)
            {
                // A request took the memory and will be refused. A fault here would stop the whole service.
            }
        }
    }

    private async Task CheckAsync()
    {
        // Polling would otherwise fill the traces.
        using (OpenTelemetry.SuppressInstrumentationScope.Begin())
            await state.RefreshAsync();

        var cause = state.Outage?.GetBaseException().Message;
        if (state.IsReadOnly)
            cause ??= Language.En.Say("storage.readOnly");
        if (cause is not null && _wasUp)
            LogOutage(cause);
        else if (cause is null && !_wasUp)
            LogRecovery();
        _wasUp = cause is null;

        ReportDrawback();
        if (state.Catalog.Rater != _rater)
        {
            _rater = state.Catalog.Rater;
            Report(_rater);
        }
    }

    private void ReportDrawback()
    {
        if (_hasToldDrawback || state.Drawback is not { } drawback)
            return;
        _hasToldDrawback = true;
        LogDrawback(drawback.In(Language.En));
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

    [LoggerMessage(LogLevel.Warning, "The database works, with a drawback: {Drawback}")]
    private partial void LogDrawback(string drawback);

    [LoggerMessage(LogLevel.Error, "Storage is unavailable: {Cause}")]
    private partial void LogOutage(string cause);

    [LoggerMessage(LogLevel.Information, "Storage is available again")]
    private partial void LogRecovery();
}
