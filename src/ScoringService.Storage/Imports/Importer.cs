using System.Diagnostics.Metrics;
using ScoringService.Core.Text;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>Runs an import and keeps its record true, however it ends.</summary>
public sealed class Importer
{
    // Until the database notices a load of this size by itself, stale statistics give queries poor plans.
    private const int LargeLoad = 10_000;

    private readonly Database _database;
    private readonly ImportStore _store;
    private readonly EvaluationWriter _writer;
    private readonly ModelSets _modelSets;
    private readonly TimeProvider _time;
    private readonly Counter<long>? _records;

    internal Importer(
        Database database,
        ImportStore store,
        EvaluationWriter writer,
        ModelSets modelSets,
        Meter? meter,
        TimeProvider time
    )
    {
        _database = database;
        _store = store;
        _writer = writer;
        _modelSets = modelSets;
        _time = time;
        _records = meter?.CreateCounter<long>("scoring.import.records", description: "Imported records, by outcome.");
    }

    /// <param name="request">Who sends it, and on which terms.</param>
    /// <param name="receive">
    /// Gets the upload's records. It runs once the import is on record, so that a refusal, thrown as a
    /// <see cref="MessageException"/>, is kept as the reason why the import failed.
    /// </param>
    /// <param name="cancellation">Interrupts the import. What was stored stays, and resending is safe.</param>
    public async Task<ImportSummary> RunAsync(
        ImportRequest request,
        Func<CancellationToken, Task<ImportUpload>> receive,
        CancellationToken cancellation
    )
    {
        var import = await _store.StartAsync(request, cancellation);
        using var timer = new PeriodicTimer(ImportStore.Heartbeat, _time);
        var heartbeat = BeatAsync(import, timer);
        var state = ImportState.Interrupted;
        try
        {
            var upload = await receive(cancellation);
            import.UploadSha256 = upload.Sha256;
            import.SetFiles(upload.FileNames);
            using var run = new ImportRun(import, request, _store, _writer, _modelSets.Current);
            await run.StoreAsync(upload.Records, cancellation);
            if (import.Created >= LargeLoad && !request.IsDryRun)
                await _database.RefreshStatisticsAsync(cancellation);
            state = ImportState.Completed;
        }
        catch (MessageException refusal) when (!Outages.IsOutage(refusal) && !cancellation.IsCancellationRequested)
        {
            state = ImportState.Failed;
            import.SetError(refusal.Cause);
            throw;
        }
        finally
        {
            timer.Dispose();
            await heartbeat;
            await FinishAsync(import, state);
        }

        return import.ToSummary();
    }

    private async Task FinishAsync(ImportRow import, ImportState state)
    {
        import.State = state;
        if (import.IsDryRun != true)
            Count(import);
        if (state == ImportState.Completed)
            await _store.SaveAsync(import, CancellationToken.None);
        else
            await TrySaveAsync(import);
    }

    private async Task BeatAsync(ImportRow import, PeriodicTimer timer)
    {
        while (await timer.WaitForNextTickAsync())
            await TrySaveAsync(import);
    }

    private async Task TrySaveAsync(ImportRow import)
    {
        try
        {
            await _store.SaveAsync(import, CancellationToken.None);
        }
        catch (Exception fault) when (Outages.IsOutage(fault))
        {
            // The import's own next write reports the outage, and its silence marks it as interrupted.
        }
    }

    private void Count(ImportRow import)
    {
        (string Outcome, int Count)[] counts =
        [
            ("created", import.Created),
            ("revised", import.Revised),
            ("unchanged", import.Unchanged),
            ("failed", import.Failed),
            ("skipped", import.Skipped),
        ];
        foreach (var (outcome, count) in counts)
            _records?.Add(count, new KeyValuePair<string, object?>("outcome", outcome));
    }
}
