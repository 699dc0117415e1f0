using System.Diagnostics.Metrics;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Infrastructure.Hosting;

/// <summary>
/// The database's state and the time of the last import, as metrics. That time is read from the database, so that
/// replicas agree on it and a restart does not lose it.
/// </summary>
internal sealed class StorageGauges(
    SharedState state,
    IMeterFactory meters,
    IServiceProvider services,
    TimeProvider time
) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private volatile Measurement<long>[] _lastImport = [];

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // Its series must be there before the first grade is given.
        _ = services.GetRequiredService<GradeMeter>();
        var meter = meters.Create(GradeMeter.MeterName);
        meter.CreateObservableGauge(
            "scoring.database.up",
            () => state is { Outage: null, IsReadOnly: false } ? 1L : 0L,
            description: "1 while the database answers and takes writes, and otherwise 0."
        );
        var lastImport = meter.CreateObservableGauge(
            "scoring.import.last_completed",
            () => _lastImport,
            unit: "s",
            description: "When the last import was completed, in Unix time. It is 0 if none has been."
        );

        using var timer = new PeriodicTimer(Interval, time);
        do
        {
            if (lastImport.Enabled && state.Outage is null)
                await ReadLastImportAsync(stoppingToken);
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private async Task ReadLastImportAsync(CancellationToken cancellation)
    {
        try
        {
            using var untraced = OpenTelemetry.SuppressInstrumentationScope.Begin();
            await using var scope = services.CreateAsyncScope();
            var at = await scope.ServiceProvider.GetRequiredService<ImportStore>().LastCompletedAtAsync(cancellation);
            _lastImport = [new((long)((at ?? DateTime.UnixEpoch) - DateTime.UnixEpoch).TotalSeconds)];
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // The last time read stands. A fault here would stop the whole service.
        }
    }
}
