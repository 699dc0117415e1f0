using System.Diagnostics.Metrics;
using System.Security.Cryptography;
using ScoringService.Api.Infrastructure.Hosting;
using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Readers;
using ScoringService.Storage;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports;

/// <summary>Finds, runs and undoes imports, for the API and the pages. Work stops when the service does.</summary>
internal sealed class ImportService(
    ImportStore store,
    ImportUndoer undoer,
    TimeProvider time,
    IMeterFactory meters,
    IHostApplicationLifetime lifetime
)
{
    public async Task<ImportSummary> RequireAsync(string id, CancellationToken cancellation)
    {
        var import = Guid.TryParse(id, out var guid) ? await store.FindAsync(guid, cancellation) : null;
        return import ?? throw Problem.NotFound(new Message("import.notFound"));
    }

    /// <summary>If it is cancelled, what was stored stays, and resending is safe.</summary>
    public async Task<ImportSummary> RunAsync(
        ImportRequest request,
        Upload upload,
        ReadOptions options,
        CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lifetime.ApplicationStopping);
        await using var import = await store.StartAsync(request, stop.Token);
        try
        {
            var files = await upload.ReceiveAsync(stop.Token);
            import.SetUpload(
                upload.Sha256(),
                [.. files.Select(file => file.Name).Where(name => name != Upload.RawBodyName)]
            );
            return await StoreAsync(import, FilingReader.Read(files, options, stop.Token), stop.Token);
        }
        catch (MessageException refusal) when (!Outages.IsOutage(refusal) && !stop.IsCancellationRequested)
        {
            await import.RefuseAsync(refusal.Cause);
            throw;
        }
    }

    /// <summary>Imports statements that came in no file, under the name of their source.</summary>
    public async Task RunAsync(ImportRequest request, List<Statement> statements, string source)
    {
        await using var import = await store.StartAsync(request, lifetime.ApplicationStopping);
        import.SetUpload(SHA256.HashData([.. statements.SelectMany(StatementCodec.Encode)]), [source]);
        var records = statements.Select(statement => new FilingRecord(new SourcePosition(source))
        {
            Statement = statement,
        });
        await StoreAsync(import, records, lifetime.ApplicationStopping);
    }

    public async Task<UndoResult> UndoAsync(string id, Caller caller, CancellationToken cancellation)
    {
        var import = await RequireAsync(id, cancellation);
        if (import.State == ImportState.Running)
            throw new ProblemException(new Problem(StatusCodes.Status409Conflict, new Message("import.stillRunning")));

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lifetime.ApplicationStopping);
        return await undoer.UndoAsync(import.Id, caller.Name, stop.Token);
    }

    private async Task<ImportSummary> StoreAsync(
        RunningImport import,
        IEnumerable<FilingRecord> records,
        CancellationToken cancellation
    )
    {
        try
        {
            using var job = new ImportJob(import, time.Today().Year);
            await job.StoreAsync(records, cancellation);
            return await import.CompleteAsync(cancellation);
        }
        finally
        {
            Measure(import.Summary);
        }
    }

    private void Measure(ImportSummary import)
    {
        if (import.IsDryRun)
            return;

        var records = meters
            .Create(Observability.MeterName)
            .CreateCounter<long>("scoring.import.records", description: "Imported records, by outcome.");
        void Add(string outcome, int count) =>
            records.Add(count, new KeyValuePair<string, object?>("outcome", outcome));
        Add("created", import.Created);
        Add("revised", import.Revised);
        Add("unchanged", import.Unchanged);
        Add("failed", import.Failed);
        Add("skipped", import.Skipped);
    }
}
