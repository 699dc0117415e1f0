using System.Diagnostics.Metrics;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>Runs an import and keeps its record true, however it ends.</summary>
internal sealed class Importer(
    Database database,
    ImportStore store,
    EvaluationWriter writer,
    ModelSets modelSets,
    Meter? meter,
    TimeProvider time
)
{
    // Without fresh statistics the first queries after a load of this size get poor plans, until the database notices by itself.
    private const int LargeLoad = 10_000;

    private readonly Counter<long>? _records = meter?.CreateCounter<long>(
        "scoring.import.records",
        description: "Imported records, by outcome."
    );

    public async Task<ImportSummary> RunAsync(
        string caller,
        Func<CancellationToken, Task<IEnumerable<FilingRecord>>> receive,
        CancellationToken cancellation
    )
    {
        var import = await store.StartAsync(caller, cancellation);

        using var timer = new PeriodicTimer(ImportStore.Heartbeat, time);
        var heartbeat = BeatAsync(import, timer);
        var state = ImportState.Interrupted;
        try
        {
            using var run = new ImportRun(import, store, writer, modelSets.Current);
            await run.StoreAsync(await receive(cancellation), cancellation);
            if (import.Created >= LargeLoad)
                await database.RefreshStatisticsAsync(cancellation);
            state = ImportState.Completed;
        }
        catch (MessageException refusal) when (!Outages.IsOutage(refusal) && !cancellation.IsCancellationRequested)
        {
            (state, import.Error) = (ImportState.Failed, refusal.Message.Replace('\0', '?'));
            throw;
        }
        finally
        {
            timer.Dispose();
            await heartbeat;
            import.State = state;
            Count(import);
            await (
                state == ImportState.Completed ? store.SaveAsync(import, CancellationToken.None) : TrySaveAsync(import)
            );
        }

        return import.ToSummary();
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
            await store.SaveAsync(import, CancellationToken.None);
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
