using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Readers;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports.Pages;

/// <summary>Finds by a dry run which stored statements an upload would replace.</summary>
internal readonly record struct ImportPreviewer(
    ImportStore Store,
    EvaluationStore Evaluations,
    Caller Caller,
    TimeProvider Time,
    CancellationToken Cancellation
)
{
    private const int MaxShown = 10;
    private const int ChunkSize = 1000;

    /// <summary>Null when it would replace nothing.</summary>
    public async Task<ImportPreview?> RunAsync(ImportRequest request, Upload upload, ReadOptions options)
    {
        await using var import = await Store.StartAsync(request with { IsDryRun = true }, Cancellation);
        try
        {
            var files = await upload.ReceiveAsync(Cancellation);
            import.SetUpload(upload.Sha256(), [.. files.Select(file => file.Name)]);
            using var job = new ImportJob(import, Time.Today().Year);
            await job.StoreAsync(FilingReader.Read(files, options, Cancellation), Cancellation);
            var replaced =
                import.Summary.Revised > 0
                    ? await FindAsync(import, FilingReader.Read(files, options, Cancellation))
                    : [];
            var dryRun = await import.CompleteAsync(Cancellation);
            return replaced.Count > 0 ? new ImportPreview(dryRun, replaced) : null;
        }
        catch (MessageException refusal) when (!Outages.IsOutage(refusal) && !Cancellation.IsCancellationRequested)
        {
            await import.RefuseAsync(refusal.Cause);
            throw;
        }
    }

    /// <summary>The dry run only counts, so the records go through it again until the first few are found.</summary>
    private async Task<List<ReplacedFiling>> FindAsync(RunningImport import, IEnumerable<FilingRecord> records)
    {
        Dictionary<(Edrpou, int), ReplacedFiling> found = [];
        var annual = records.Where(record => record.Statement is { Edrpou: not null, Months: 12 });
        await foreach (var chunk in annual.InChunksAhead(ChunkSize, Cancellation))
        {
            var results = await import.WriteAsync(
                chunk.ConvertAll(import.Prepare),
                withholdCorrections: false,
                Cancellation
            );
            foreach (var (record, _) in chunk.Zip(results).Where(pair => pair.Second.Outcome == WriteOutcome.Revised))
            {
                var read = record.Statement!;
                var key = (Code: read.Edrpou!.Value, read.Year);
                if (found.Count == MaxShown && !found.ContainsKey(key))
                    return [.. found.Values];
                if (await Evaluations.FindAsync(key.Code, key.Year, number: null, Cancellation) is not { } stored)
                    continue;
                var mayRead = Caller.ScopeList.Contains(Scope.Read);
                found[key] = new ReplacedFiling(read, FormReading.Of(record), mayRead ? stored.AsSent : null);
            }
        }

        return [.. found.Values];
    }
}
