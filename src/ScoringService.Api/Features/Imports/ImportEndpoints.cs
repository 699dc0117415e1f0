using ScoringService.Api.Features.Evaluations;
using ScoringService.Core.Scoring;
using ScoringService.Filings;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports;

internal static class ImportEndpoints
{
    private const string RespondAsync = "respond-async";
    private const int ErrorsShown = 100;
    private const string IdHelp = "The import's id.";

    private enum InterimHandling
    {
        Skip,
        Store,
    }

    public static void MapImports(this RouteGroupBuilder v1)
    {
        var imports = v1.MapGroup("/imports").WithTags("Imports");
        imports
            .MapPost("", Import)
            .Stored(Scope.Write)
            .StoresInSteps()
            .TakesFiles()
            .ProducesProblem(StatusCodes.Status409Conflict);
        imports
            .MapPost("/{id}/cancel", CancelImport)
            .Stored(Scope.Write)
            .ProducesProblem(StatusCodes.Status404NotFound);

        imports
            .MapPost("/{id}/undo", UndoImport)
            .Stored(Scope.Write)
            .StoresInSteps()
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status409Conflict);

        // A job that may write can also follow what it wrote.
        var reads = imports.MapGroup("").Stored(Scope.Read, Scope.Write);
        reads.MapGet("", ListImports);
        reads.MapGet("/{id}", GetImport).ProducesProblem(StatusCodes.Status404NotFound);
        reads.MapGet("/{id}/errors", ListImportErrors).ProducesProblem(StatusCodes.Status404NotFound);
        reads.MapGet("/{id}/records", ListImportRecords).ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>Score and store a file of statements</summary>
    /// <remarks>
    /// Takes the same files as /v1/scores/batch, and answers when all are stored. A bad record fails alone. Other
    /// forms, replaced versions and, without `interims=store`, interim statements are skipped and counted. Resending is
    /// always safe. With `Prefer: respond-async` it answers 202 once the upload has arrived, and `Location` shows the
    /// progress. An import that is cancelled while its caller waits is a 409.
    /// </remarks>
    internal static async Task<Results<Created<ImportView>, Accepted<ImportView>>> Import(
        [AsParameters] FileQuery file,
        [Describe("`true` gives the counts and errors, and stores no evaluation or enterprise.")] bool? dryRun,
        [Describe("`true` lets a filing replace one that was filed, or corrected, later.")] bool? replaceNewer,
        [Describe(EvaluationEndpoints.ReplaceOwnHelp)] bool? replaceOwn,
        [Describe("`store` stores statements of 3, 6 and 9 months too. The default is `skip`.")] string? interims,
        Upload upload,
        Caller caller,
        ImportService imports,
        ImportStore store,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var (completed, request) = await imports.RecallAsync(
            new ImportRequest(caller.Name, dryRun == true, replaceNewer == true, replaceOwn == true)
            {
                StoresInterims = QueryParameters.Choice<InterimHandling>("interims", interims) == InterimHandling.Store,
            },
            cancellation
        );
        if (PrefersAsync(http.Request))
        {
            var started = completed
                ?? await imports.StartAsync(
                    request,
                    upload,
                    file.ToOptions(),
                    asksBeforeReplacing: false,
                    cancellation
                );
            http.Response.Headers["Preference-Applied"] = RespondAsync;
            return TypedResults.Accepted($"/v1/imports/{started.Id}", new ImportView(started, [], http.Language()));
        }

        var import = completed ?? await imports.RunAsync(request, upload, file.ToOptions(), cancellation);
        var view = await ViewAsync(import, store, http.Language(), cancellation);
        return TypedResults.Created($"/v1/imports/{import.Id}", view);
    }

    /// <summary>Cancel an import</summary>
    /// <remarks>
    /// Once this answers, the import writes no more, and its counts are final. It is then `interrupted`, with
    /// `cancelledBy`. What it stored stays until it is undone. An import that has ended is returned as it is.
    /// </remarks>
    internal static async Task<Ok<ImportView>> CancelImport(
        [Describe(IdHelp)] string id,
        Caller caller,
        ImportService imports,
        ImportStore store,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var import = await imports.CancelAsync(id, caller, cancellation);
        return TypedResults.Ok(await ViewAsync(import, store, http.Language(), cancellation));
    }

    /// <summary>Undo an import</summary>
    /// <remarks>
    /// Wherever the import's filing still stands, adds a revision that puts back what stood before, or withdraws the
    /// year if nothing did. Later corrections stay, and so does a filing that another import also sent. It is safe to
    /// resend. A running import is a 409.
    /// </remarks>
    internal static async Task<Ok<UndoResult>> UndoImport(
        [Describe(IdHelp)] string id,
        [Describe("`true` gives the counts, and changes nothing.")] bool? dryRun,
        Caller caller,
        ImportService imports,
        CancellationToken cancellation
    ) =>
        TypedResults.Ok(
            dryRun == true
                ? await imports.PreviewUndoAsync(await imports.RequireAsync(id, cancellation), cancellation)
                : await imports.UndoAsync(id, caller, cancellation)
        );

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

    /// <summary>List the records that an import revised, skipped or warned of</summary>
    /// <remarks>With their position, firm and reason, in the order found. A dry run has the same lists.</remarks>
    internal static async Task<Ok<Page<ImportRecordView>>> ListImportRecords(
        [Describe(IdHelp)] string id,
        [Describe("The list, which must be named: `revised`, `skipped` or `warned`.", "warned")] string? result,
        [AsParameters] PageQuery page,
        ImportService imports,
        ImportStore store,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var language = http.Language();
        var import = await imports.RequireAsync(id, cancellation);
        var list = QueryParameters.Choice<RecordResult>("result", result)
            ?? throw Problem.Invalid("result", new Message("import.nameResult"));
        var records = await store.RecordsAsync(import.Id, list, page.After<int>() ?? 0, page.Fetch, cancellation);
        var found = page.Of(records, record => record.Number, record => ImportRecordView.From(record, language));
        var unlisted = new Warning { Code = "notListed", Text = language.Say("import.notListed") };
        return TypedResults.Ok(import.Warned is null ? found with { Warnings = [unlisted] } : found);
    }

    private static bool PrefersAsync(HttpRequest request) =>
        request
            .Headers.GetCommaSeparatedValues("Prefer")
            .Any(preference =>
                preference.Split(';')[0].Trim().Equals(RespondAsync, StringComparison.OrdinalIgnoreCase)
            );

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
