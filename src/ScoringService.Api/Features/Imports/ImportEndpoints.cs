using ScoringService.Api.Features.Evaluations;
using ScoringService.Filings;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports;

internal static class ImportEndpoints
{
    private const int ErrorsShown = 100;
    private const string IdHelp = "The import's id.";

    public static void MapImports(this RouteGroupBuilder v1)
    {
        var imports = v1.MapGroup("/imports").WithTags("Imports");
        imports.MapPost("", Import).Stored(Scope.Write).TakesFiles();

        imports
            .MapPost("/{id}/undo", UndoImport)
            .Stored(Scope.Write)
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status409Conflict);

        // A job that may write can also follow what it wrote.
        var reads = imports.MapGroup("").Stored(Scope.Read, Scope.Write);
        reads.MapGet("", ListImports);
        reads.MapGet("/{id}", GetImport).ProducesProblem(StatusCodes.Status404NotFound);
        reads.MapGet("/{id}/errors", ListImportErrors).ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>Score and store a file of statements</summary>
    /// <remarks>
    /// Takes the same files as /v1/scores/batch, and answers when all are stored. A bad record fails alone. Interim
    /// statements, other forms and replaced versions are skipped and counted. Resending is always safe. Meanwhile, GET
    /// /v1/imports shows the progress.
    /// </remarks>
    internal static async Task<Created<ImportView>> Import(
        [AsParameters] FileQuery file,
        [Describe("`true` gives the counts and errors, and stores no evaluation or enterprise.")] bool? dryRun,
        [Describe("`true` lets a filing replace one that was filed, or corrected, later.")] bool? replaceNewer,
        [Describe(EvaluationEndpoints.ReplaceOwnHelp)] bool? replaceOwn,
        Upload upload,
        Caller caller,
        ImportService imports,
        ImportStore store,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var request = new ImportRequest(caller.Name, dryRun == true, replaceNewer == true, replaceOwn == true);
        var import = await imports.RunAsync(request, upload, file.ToOptions(), cancellation);
        var view = await ViewAsync(import, store, http.Language(), cancellation);
        return TypedResults.Created($"/v1/imports/{import.Id}", view);
    }

    /// <summary>Undo an import</summary>
    /// <remarks>
    /// Wherever the import's filing still stands, adds a revision that puts back what stood before, or withdraws the
    /// year if nothing did. Later corrections stay, and are counted. It is safe to resend. A running import is a 409.
    /// </remarks>
    internal static async Task<Ok<UndoResult>> UndoImport(
        [Describe(IdHelp)] string id,
        Caller caller,
        ImportService imports,
        CancellationToken cancellation
    ) => TypedResults.Ok(await imports.UndoAsync(id, caller, cancellation));

    /// <summary>List imports</summary>
    /// <remarks>Newest first, running ones included, without their errors.</remarks>
    internal static async Task<Ok<Page<ImportView>>> ListImports(
        [AsParameters] PageQuery page,
        ImportStore store,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var language = http.Language();
        var imports = await store.ListAsync(page.After<Guid>(), page.Fetch, cancellation);
        return TypedResults.Ok(page.Of(imports, import => import.Id, import => new ImportView(import, null, language)));
    }

    /// <summary>Get an import</summary>
    /// <remarks>
    /// Its counts so far, and its first 100 errors. One whose process died shows as interrupted within ten seconds.
    /// </remarks>
    internal static async Task<Ok<ImportView>> GetImport(
        [Describe(IdHelp)] string id,
        ImportService imports,
        ImportStore store,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var import = await imports.RequireAsync(id, cancellation);
        return TypedResults.Ok(await ViewAsync(import, store, http.Language(), cancellation));
    }

    /// <summary>List an import's failed records</summary>
    /// <remarks>Every one, with its position and cause, in the order found.</remarks>
    internal static async Task<Ok<Page<RecordError>>> ListImportErrors(
        [Describe(IdHelp)] string id,
        [AsParameters] PageQuery page,
        ImportService imports,
        ImportStore store,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var language = http.Language();
        var import = await imports.RequireAsync(id, cancellation);
        var failures = await store.FailuresAsync(import.Id, page.After<int>() ?? 0, page.Fetch, cancellation);
        return TypedResults.Ok(page.Of(failures, failure => failure.Number, failure => failure.In(language)));
    }

    private static async Task<ImportView> ViewAsync(
        ImportSummary import,
        ImportStore store,
        Language language,
        CancellationToken cancellation
    )
    {
        var failures = import.Failed == 0 ? [] : await store.FailuresAsync(import.Id, 0, ErrorsShown, cancellation);
        return new ImportView(import, failures.ConvertAll(failure => failure.In(language)), language);
    }
}
