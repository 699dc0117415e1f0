using System.Security.Cryptography;
using ScoringService.Api.Infrastructure.Retries;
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
    ImportRunner runner,
    KeyedRequest keyed,
    IHostApplicationLifetime lifetime
)
{
    public async Task<ImportSummary> RequireAsync(string id, CancellationToken cancellation)
    {
        var import = Guid.TryParse(id, out var guid) ? await store.FindAsync(guid, cancellation) : null;
        return import ?? throw Problem.NotFound(new Message("import.notFound"));
    }

    /// <summary>
    /// For a retry whose first try died before its answer: that try's import if it was completed, and otherwise the
    /// request that finishes its work.
    /// </summary>
    public async Task<(ImportSummary? Completed, ImportRequest Request)> RecallAsync(
        ImportRequest request,
        CancellationToken cancellation
    )
    {
        if (keyed.EarlierImport is not var (id, firstSentAt))
            return (null, request);
        return await store.FindAsync(id, cancellation) switch
        {
            { State: ImportState.Completed } completed => (completed, request),
            { State: ImportState.Running } => throw IdempotencyMiddleware.InProgress(),
            { CancelledBy: not null } => throw Problem.Conflict(
                new Message("import.cancelled"),
                ErrorCode.ImportCancelled
            ),
            _ => (null, request with { FirstSentAt = firstSentAt }),
        };
    }

    /// <summary>If it is cancelled, what was stored stays, and resending is safe.</summary>
    public async Task<ImportSummary> RunAsync(
        ImportRequest request,
        Upload upload,
        ReadOptions options,
        CancellationToken cancellation
    )
    {
        await using var import = await store.StartAsync(request, cancellation);
        return await GuardAsync(
            import,
            async stop => await runner.RunAsync(import, await ReceiveAsync(import, upload, options, stop), stop),
            cancellation
        );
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
        await GuardAsync(
            import,
            stop => runner.RunAsync(import, new ImportSource(_ => records, () => 1), stop),
            CancellationToken.None
        );
    }

    /// <summary>Returns once the upload has arrived, and goes on in the background.</summary>
    public async Task<ImportSummary> StartAsync(
        ImportRequest request,
        Upload upload,
        ReadOptions options,
        bool asksBeforeReplacing,
        CancellationToken cancellation
    )
    {
        var first = asksBeforeReplacing ? request with { IsDryRun = true } : request;
        var import = await store.StartAsync(first, cancellation);
        async Task<ImportSource> ReceiveAndSaveAsync(CancellationToken stop)
        {
            var received = await ReceiveAsync(import, upload, options, stop);
            await import.SaveAsync();
            return received;
        }

        ImportSource source;
        try
        {
            source = await GuardAsync(import, ReceiveAndSaveAsync, cancellation);
        }
        catch
        {
            await import.DisposeAsync();
            throw;
        }

        var started = import.Summary;
        runner.Continue(import, upload.Detach(), stop =>
            asksBeforeReplacing
                ? runner.ReviewAndRunAsync(import, source, alwaysAsks: request.IsDryRun, stop)
                : runner.RunInTurnAsync(import, source, stop)
        );
        return started;
    }

    public async Task<ImportSummary> CancelAsync(string id, Caller caller, CancellationToken cancellation)
    {
        var import = await RequireAsync(id, cancellation);
        await store.CancelAsync(import.Id, caller.Name, cancellation);
        return await RequireAsync(id, cancellation);
    }

    /// <summary>Only its sender may, since the revisions will bear that name.</summary>
    public async Task ConsentAsync(string id, Caller caller, CancellationToken cancellation)
    {
        var import = await RequireAsync(id, cancellation);
        if (import.CreatedBy != caller.Name)
            throw new ProblemException(new Problem(StatusCodes.Status403Forbidden, new Message("import.notSender")));
        await store.ConsentAsync(import.Id, cancellation);
    }

    public async Task<UndoResult> UndoAsync(string id, Caller caller, CancellationToken cancellation)
    {
        var import = await RequireAsync(id, cancellation);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lifetime.ApplicationStopping);
        return await undoer.UndoAsync(import.Id, caller.Name, stop.Token) ?? throw StillRunning();
    }

    public Task<UndoResult> PreviewUndoAsync(ImportSummary import, CancellationToken cancellation) =>
        import.State == ImportState.Running ? throw StillRunning() : undoer.PreviewAsync(import.Id, cancellation);

    private static ProblemException StillRunning() =>
        Problem.Conflict(new Message("import.stillRunning"), ErrorCode.ImportRunning);

    private static async Task<ImportSource> ReceiveAsync(
        RunningImport import,
        Upload upload,
        ReadOptions options,
        CancellationToken cancellation
    )
    {
        var files = await upload.ReceiveAsync(cancellation);
        import.SetUpload(
            upload.Sha256(),
            [.. files.Select(file => file.Name).Where(name => name != Upload.RawBodyName)]
        );
        var spool = upload.Spool;
        var length = Math.Max(1.0, spool.Length);
        IEnumerable<FilingRecord> Read(CancellationToken stop)
        {
            spool.Position = 0;
            return FilingReader.Read(files, options, stop);
        }

        return new ImportSource(Read, () => spool.Position / length);
    }

    /// <summary>While a caller waits: puts a refusal on record, and answers for an import that is stopped.</summary>
    private async Task<T> GuardAsync<T>(
        RunningImport import,
        Func<CancellationToken, Task<T>> work,
        CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(
            cancellation,
            lifetime.ApplicationStopping,
            import.Stopped
        );
        try
        {
            return await work(stop.Token);
        }
        catch (Exception fault) when (fault is ImportStoppedException || import.Stopped.IsCancellationRequested)
        {
            // A client that retries on 503 must not resend what someone has cancelled.
            throw new ProblemException(
                (await import.ReadAsync()).CancelledBy is null
                    ? new Problem(StatusCodes.Status503ServiceUnavailable, new Message("import.declaredInterrupted"))
                    : new Problem(StatusCodes.Status409Conflict, new Message("import.cancelled"))
                    {
                        Code = ErrorCode.ImportCancelled,
                    }
            );
        }
        catch (MessageException refusal) when (!Outages.IsOutage(refusal) && !stop.IsCancellationRequested)
        {
            await import.AbortAsync(ImportState.Failed, (Problem.Of(refusal).Code, refusal.Cause));
            throw;
        }
    }
}
