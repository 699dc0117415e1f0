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

    public static readonly HeaderDoc AddressDoc = new(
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
    internal static Task<Results<Created<StoredEvaluation>, Ok<StoredEvaluation>>> PutEvaluation(
        [AsParameters] FirmRoute route,
        [Describe(YearHelp, "2025")] int year,
        [AsParameters] ScoringQuery query,
        [Describe(ReplaceOwnHelp)] bool? replaceOwn,
        JsonBody body,
        [AsParameters] PeriodCall call
    ) => call.PutAsync(route.Code, Period.OfYear(year), query.ToScorer(), body, replaceOwn == true);

    /// <summary>Withdraw a stored evaluation</summary>
    /// <remarks>
    /// The year leaves the history, lists, peers and the portfolio, and reads as 404. Its revisions stay readable, with
    /// the withdrawal as the last, and a later statement goes on from them.
    /// </remarks>
    internal static Task<NoContent> WithdrawEvaluation(
        [AsParameters] FirmRoute route,
        [Describe(YearHelp, "2025")] int year,
        SharedState state,
        [AsParameters] PeriodCall call
    ) => call.WithdrawAsync(route.Code, EvaluationService.Year(year), state.Catalog);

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
        [AsParameters] PeriodCall call
    ) => TypedResults.Ok(await call.GetAsync(route.Code, EvaluationService.Year(year), revision, query.ToScorer()));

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
        var found = await evaluations.RequireAsync(
            route.Code,
            EvaluationService.Year(year),
            revision: null,
            cancellation
        );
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
        [Describe("`true` counts interims in the answer. They are brought up to date either way.")] bool? interims,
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
        return TypedResults.Ok(await rescorer.RunAsync(onlyYear, onlyFirm, caller.Name, stop.Token, interims == true));
    }
}
