using ScoringService.Api.Infrastructure.Access;
using ScoringService.Api.Infrastructure.Http;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Readers;
using ScoringService.Storage.Imports;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Imports;

/// <summary>Finds, runs and undoes imports, for the API and the pages. Work stops when the service does.</summary>
internal sealed class ImportJobs(
    ImportStore store,
    Importer importer,
    ImportUndoer undoer,
    IHostApplicationLifetime lifetime
)
{
    public async Task<ImportSummary> FindAsync(string id, CancellationToken cancellation)
    {
        var import = Guid.TryParse(id, out var guid) ? await store.FindAsync(guid, cancellation) : null;
        return import ?? throw Problem.NotFound(new Message("import.notFound"));
    }

    public async Task<ImportSummary> RunAsync(
        ImportRequest request,
        ReadOptions options,
        Func<CancellationToken, Task<Upload>> receive,
        CancellationToken cancellation
    )
    {
        async Task<ImportUpload> ReadAsync(CancellationToken token)
        {
            var upload = await receive(token);
            var sha256 = upload.Sha256();
            return new ImportUpload(FilingReader.Read(upload.Files, options, token), sha256)
            {
                FileNames = [.. upload.Files.Select(file => file.Name).Where(name => name != Upload.RawBodyName)],
            };
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lifetime.ApplicationStopping);
        return await importer.RunAsync(request, ReadAsync, stop.Token);
    }

    public async Task<UndoResult> UndoAsync(ImportSummary import, Caller caller, CancellationToken cancellation)
    {
        if (import.State == ImportState.Running)
            throw new ProblemException(new Problem(StatusCodes.Status409Conflict, new Message("import.stillRunning")));
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lifetime.ApplicationStopping);
        return await undoer.UndoAsync(import.Id, caller.Name, stop.Token);
    }
}
