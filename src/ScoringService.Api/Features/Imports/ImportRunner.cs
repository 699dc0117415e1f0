using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports;

/// <summary>An upload's records, which can be read more than once, and how far the present reading has come.</summary>
internal sealed record ImportSource(Func<CancellationToken, IEnumerable<FilingRecord>> Read, Func<double> ShareRead);

/// <summary>Carries imports out, for a caller that waits or in the background.</summary>
internal sealed partial class ImportRunner(
    StorageOptions storage,
    TimeProvider time,
    IMeterFactory meters,
    IHostApplicationLifetime lifetime,
    ILogger<ImportRunner> logger
) : IHostedService, IDisposable
{
    private const int MaxAtOnce = 4;
    private const int MaxReadingsShown = 10;

    private static readonly TimeSpan FilesKeptFor = TimeSpan.FromMinutes(30);

    private readonly ConcurrentDictionary<Task, bool> _inBackground = [];

    // No waiting caller limits how many are sent, and each holds some chunks in memory.
    private readonly SemaphoreSlim _turns = new(MaxAtOnce);

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Gives the imports time to go on record as interrupted.</summary>
    public async Task StopAsync(CancellationToken cancellationToken) =>
        await Task.WhenAll(_inBackground.Keys)
            .WaitAsync(cancellationToken)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    public void Dispose() => _turns.Dispose();

    public async Task<ImportSummary> RunAsync(
        RunningImport import,
        ImportSource source,
        CancellationToken cancellation,
        Dictionary<(Edrpou, Period), long?>? mayReplace = null
    )
    {
        try
        {
            using var job = new ImportJob(import, time.Today(), storage.ChunkSize) { MayReplace = mayReplace };
            await StoreAsync(import, job, source, cancellation);
            return await import.CompleteAsync(cancellation);
        }
        finally
        {
            Measure(import.Summary);
        }
    }

    public async Task RunInTurnAsync(
        RunningImport import,
        ImportSource source,
        CancellationToken cancellation,
        Dictionary<(Edrpou, Period), long?>? mayReplace = null
    ) => await InTurnAsync(() => RunAsync(import, source, cancellation, mayReplace), cancellation);

    /// <summary>
    /// Starts as a dry run. If that finds nothing to replace, and more than a dry run was asked for, it goes straight
    /// on. Otherwise it waits for consent, and then replaces only what the dry run had found.
    /// </summary>
    public async Task ReviewAndRunAsync(
        RunningImport import,
        ImportSource source,
        bool alwaysAsks,
        CancellationToken cancellation
    )
    {
        Dictionary<(Edrpou, Period), long?> replaced = [];
        async Task<string> CheckAsync()
        {
            using var job = new ImportJob(import, time.Today(), storage.ChunkSize) { Replaced = replaced };
            await StoreAsync(import, job, source, cancellation);
            return Replacement.Write(replaced.Keys.Take(MaxReadingsShown).Select(job.ReplacementOf));
        }

        var readings = await InTurnAsync(CheckAsync, cancellation);
        if (replaced.Count > 0 || alwaysAsks)
        {
            await import.HoldAsync(FilesKeptFor, readings);
            if (!await import.WaitForConsentAsync(cancellation))
                return;
        }
        else
        {
            await import.MakeRealAsync(cancellation);
        }

        await RunInTurnAsync(import, source, cancellation, replaced);
    }

    /// <summary>Takes over the import and its files, and puts on its record whatever ends it.</summary>
    public void Continue(RunningImport import, IDisposable files, Func<CancellationToken, Task> work)
    {
        // It must keep nothing of the request alive, nor log under its trace.
        using var unrelated = ExecutionContext.SuppressFlow();
        var task = Task.Run(() => ContinueAsync(import, files, work));
        _inBackground[task] = true;
        _ = task.ContinueWith(ended => _inBackground.TryRemove(ended, out _), TaskScheduler.Default);
    }

    private static Task StoreAsync(
        RunningImport import,
        ImportJob job,
        ImportSource source,
        CancellationToken cancellation
    )
    {
        var records = source.Read(cancellation);
        import.Progress = () => job.Progress(source.ShareRead());
        return job.StoreAsync(records, cancellation);
    }

    private async Task ContinueAsync(RunningImport import, IDisposable files, Func<CancellationToken, Task> work)
    {
        using var kept = files;
        await using var running = import;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStopping, import.Stopped);
        try
        {
            await work(stop.Token);
        }
        catch (Exception fault) when (fault is ImportStoppedException || stop.IsCancellationRequested)
        {
            // Whoever stopped it has said so, or disposal will.
        }
        catch (Exception fault)
        {
            var (state, code, cause) = Describe(import.Summary.Id, fault);
            await import.AbortAsync(state, (code, cause));
        }
    }

    private (ImportState State, ErrorCode Code, Message Cause) Describe(Guid import, Exception fault)
    {
        var lack = Outages.IsOutage(fault)
            ? Outages.CauseOf(fault) ?? new Message("http.databaseLost")
            : Shortage.Behind(fault);
        if (lack is not null)
        {
            LogInterrupted(import, fault.GetBaseException().Message);
            return (ImportState.Interrupted, ErrorCode.Unavailable, lack);
        }

        if (fault is MessageException refusal)
            return (ImportState.Failed, Problem.Of(refusal).Code, refusal.Cause);
        LogBug(fault, import);
        return (ImportState.Interrupted, ErrorCode.InternalError, new Message("import.broke"));
    }

    private async Task<T> InTurnAsync<T>(Func<Task<T>> work, CancellationToken cancellation)
    {
        await _turns.WaitAsync(cancellation);
        try
        {
            return await work();
        }
        finally
        {
            _turns.Release();
        }
    }

    private void Measure(ImportSummary import)
    {
        if (import.IsDryRun)
            return;

        var records = meters
            .Create(GradeMeter.MeterName)
            .CreateCounter<long>("scoring.import.records", description: "Imported records, by outcome.");
        void Add(string outcome, int count) =>
            records.Add(count, new KeyValuePair<string, object?>("outcome", outcome));
        Add("created", import.Created);
        Add("revised", import.Revised);
        Add("unchanged", import.Unchanged);
        Add("failed", import.Failed);
        Add("skipped", import.Skipped);
    }

    [LoggerMessage(LogLevel.Warning, "Import {Import} was interrupted: {Cause}")]
    private partial void LogInterrupted(Guid import, string cause);

    [LoggerMessage(LogLevel.Error, "Import {Import} failed")]
    private partial void LogBug(Exception fault, Guid import);
}
