using ScoringService.Api.Features.Enterprises;
using ScoringService.Core.Revisions;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Filings.Json;
using ScoringService.Storage;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Evaluations;

internal static class EvaluationEndpoints
{
    public const string YearHelp = "The year reported on.";

    public const string ReplaceOwnHelp = "`true` lets a group's consolidated statement replace the enterprise's own.";

    private static readonly HeaderDoc AddressDoc = new(
        "Content-Location",
        "The path of the revision, which will show it as it is now whatever happens later."
    );

    public static void MapEvaluations(this RouteGroupBuilder v1)
    {
        var evaluations = v1.MapGroup("/enterprises/{edrpou}/evaluations").WithTags("Evaluations");
        evaluations
            .MapPut("/{year}", PutEvaluation)
            .Stored(Scope.Write)
            .TakesIfMatch()
            .WithMetadata(AddressDoc)
            .TakesJson<StatementDocument>(Example.Statements[0])
            .ProducesProblem(StatusCodes.Status409Conflict);

        var reads = evaluations.MapGroup("").Stored(Scope.Read).ProducesProblem(StatusCodes.Status404NotFound);
        reads.MapGet("", GetHistory);
        reads.MapGet("/{year}", GetEvaluation).AnswersNotModified();
        v1.MapRevisions();
        reads.MapGet("/{year}/peers", GetPeers);
        evaluations
            .MapDelete("/{year}", WithdrawEvaluation)
            .Stored(Scope.Write)
            .WithMetadata(AddressDoc)
            .TakesIfMatch()
            .ProducesProblem(StatusCodes.Status404NotFound);
        v1.MapPost("/rescores", Rescore).WithTags("Evaluations").Stored(Scope.Admin, Scope.Write).StoresInSteps();
    }

    /// <summary>Score and store a statement</summary>
    /// <remarks>
    /// Creates the enterprise if need be. The year's first statement is 201. A different one is a new revision, and the
    /// same one is no change; both are 200. With no opening balance, the stored previous year's closing one is used.
    /// Every current model is recorded, whichever are shown. A consolidated statement over the enterprise's own is a
    /// 409, unless `replaceOwn` is set.
    /// </remarks>
    internal static async Task<Results<Created<StoredEvaluation>, Ok<StoredEvaluation>>> PutEvaluation(
        [AsParameters] FirmRoute route,
        [Describe(YearHelp, "2025")] int year,
        [AsParameters] ScoringQuery query,
        [Describe(ReplaceOwnHelp)] bool? replaceOwn,
        Caller caller,
        HttpContext http,
        JsonBody body,
        EvaluationService evaluations,
        EvaluationStore store,
        CancellationToken cancellation
    )
    {
        var code = route.Code;
        var scorer = query.ToScorer();
        var sent = await body.ReadStatementAsync(http, scorer.Catalog);
        var statement = ForStoring(sent, code, year);
        var precondition = http.Request.Precondition();
        var result = await evaluations.PutAsync(statement, caller, precondition, cancellation, replaceOwn == true);
        if (result.Outcome == WriteOutcome.PreconditionFailed)
            throw await PreconditionFailedAsync(store, code, year, scorer, http.Response);

        var revision = await evaluations.RequireAsync(code, year, result.Revision, cancellation);
        var view = StoredEvaluation.From(revision, scorer, http.Request);
        http.Response.SetETag(view);
        http.Response.Headers.ContentLocation = view.Href;
        return result.Outcome == WriteOutcome.Created
            ? TypedResults.Created($"/v1/enterprises/{code}/evaluations/{year}", view)
            : TypedResults.Ok(view);
    }

    /// <summary>Withdraw a stored evaluation</summary>
    /// <remarks>
    /// The year leaves the history, lists, peers and the portfolio, and reads as 404. Its revisions stay readable, with
    /// the withdrawal as the last, and a later statement goes on from them.
    /// </remarks>
    internal static async Task<NoContent> WithdrawEvaluation(
        [AsParameters] FirmRoute route,
        [Describe(YearHelp, "2025")] int year,
        Caller caller,
        HttpContext http,
        EvaluationStore store,
        SharedState state,
        CancellationToken cancellation
    )
    {
        var code = route.Code;
        var result = await store.WithdrawAsync(
            code,
            QueryParameters.Year(year)!.Value,
            caller.Name,
            http.Request.Precondition(),
            cancellation
        );
        var (outcome, revision) = result ?? throw EvaluationService.NotStored(code, year);
        if (outcome == WriteOutcome.PreconditionFailed)
            throw await PreconditionFailedAsync(store, code, year, new Scorer(state.Catalog), http.Response);
        http.Response.Headers.ContentLocation = http.Request.RevisionPath(code, year, revision);
        return TypedResults.NoContent();
    }

    /// <summary>Get a stored evaluation</summary>
    /// <remarks>
    /// The rating and the scores are those recorded, and any that would differ today is marked `stale`. The status
    /// `inBankruptcy` follows the firm's outcome as it stands now. For what was answered at the time, see
    /// `…/revisions/{revision}`.
    /// </remarks>
    internal static async Task<Ok<StoredEvaluation>> GetEvaluation(
        [AsParameters] FirmRoute route,
        [Describe(YearHelp, "2025")] int year,
        [Describe("The default is the latest.")] int? revision,
        [AsParameters] ScoringQuery query,
        EvaluationService evaluations,
        HttpResponse response,
        CancellationToken cancellation
    )
    {
        var found = await evaluations.RequireAsync(route.Code, year, revision, cancellation);
        var view = StoredEvaluation.From(found, query.ToScorer(), query.Request);
        response.SetETag(view);
        return TypedResults.Ok(view);
    }

    /// <summary>Get an enterprise's history</summary>
    /// <remarks>
    /// Each year's latest revision, oldest first. Where the year before is stored, each result has its change, any zone
    /// move, and the change split by factor.
    /// </remarks>
    internal static async Task<Ok<Page<StoredEvaluation>>> GetHistory(
        [AsParameters] FirmRoute route,
        [AsParameters] ScoringQuery query,
        EvaluationStore store,
        EnterpriseStore enterprises,
        CancellationToken cancellation
    )
    {
        var years = await store.HistoryAsync(route.Code, cancellation);
        if (years.Count == 0 && await enterprises.FindAsync(route.Code, cancellation) is null)
            throw route.NotStored();
        var scorer = query.ToScorer();
        var evaluations = years.ConvertAll(year => StoredEvaluation.From(year, scorer, query.Request));
        return TypedResults.Ok(new Page<StoredEvaluation>(History.WithChanges(evaluations, scorer.Catalog)));
    }

    /// <summary>Compare an enterprise with its peers</summary>
    /// <remarks>
    /// Its percentile for each score and main ratio among the stored firms of its KVED division and year. A group under
    /// 30 gives none.
    /// </remarks>
    internal static async Task<Ok<Peers>> GetPeers(
        [AsParameters] FirmRoute route,
        [Describe(YearHelp, "2025")] int year,
        [Describe(ScoringQuery.ModelsHelp)] string? models,
        SharedState state,
        EvaluationService evaluations,
        PeerQuery peers,
        CancellationToken cancellation
    )
    {
        var found = await evaluations.RequireAsync(route.Code, year, revision: null, cancellation);
        var catalog = state.Catalog;
        var scorer = new Scorer(catalog, ScoringQuery.Select(catalog, models))
        {
            Pinned = ScoringQuery.Pinned(catalog, models),
        };
        var standing = await peers.RunAsync(found, scorer, cancellation);
        return TypedResults.Ok(standing ?? throw Problem.NotFound(new Message("stored.noPeers")));
    }

    /// <summary>Bring stored evaluations up to the current models</summary>
    /// <remarks>
    /// Adds a revision to each that lacks a current model's version or a rating, or would score, rate or inherit
    /// differently today. Earlier revisions stay. It is safe to resend. Without `edrpou` it needs `admin`.
    /// </remarks>
    internal static async Task<Ok<RescoreResult>> Rescore(
        [Describe("Only this year.")] int? year,
        [Describe("Only this enterprise.")] string? edrpou,
        Caller caller,
        Rescorer rescorer,
        IHostApplicationLifetime lifetime,
        CancellationToken cancellation
    )
    {
        if (edrpou is null && !caller.ScopeList.Contains(Scope.Admin))
            throw new ProblemException(new Problem(StatusCodes.Status403Forbidden, new Message("rescore.needsAdmin")));

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lifetime.ApplicationStopping);
        var onlyYear = QueryParameters.Year(year);
        Edrpou? onlyFirm = edrpou is null ? null : QueryParameters.Edrpou(edrpou);
        return TypedResults.Ok(await rescorer.RunAsync(onlyYear, onlyFirm, caller.Name, stop.Token));
    }

    private static async Task<ProblemException> PreconditionFailedAsync(
        EvaluationStore store,
        Edrpou code,
        int year,
        Scorer scorer,
        HttpResponse response
    )
    {
        if (await store.FindAsync(code, year, number: null, response.HttpContext.RequestAborted) is { } current)
            response.SetETag(StoredEvaluation.From(current, scorer));
        return response.PreconditionFailed();
    }

    private static Statement ForStoring(Statement statement, Edrpou code, int year)
    {
        if (statement.Year != year)
            throw Problem.Invalid("year", new Message("stored.otherYear", ("sent", statement.Year), ("route", year)));
        if (statement.Edrpou is { } sent && sent != code)
            throw Problem.Invalid("edrpou", new Message("stored.otherFirm", ("sent", sent), ("route", code)));
        return statement with { Edrpou = code };
    }
}
