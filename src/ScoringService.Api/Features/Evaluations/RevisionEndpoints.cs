using ScoringService.Api.Features.Enterprises;

namespace ScoringService.Api.Features.Evaluations;

internal static class RevisionEndpoints
{
    /// <summary>A revision's own address, below /v1.</summary>
    public const string Route = "/enterprises/{edrpou}/evaluations/{year}/revisions/{revision}";

    public const string NumberHelp = "The revision's number, from 1.";

    public static void MapRevisions(this RouteGroupBuilder v1)
    {
        var reads = v1.MapGroup("")
            .WithTags("Evaluations")
            .Stored(Scope.Read)
            .ProducesProblem(StatusCodes.Status404NotFound);
        reads.MapGet("/enterprises/{edrpou}/evaluations/{year}/revisions", ListRevisions);
        reads.MapGet(Route, GetRevision);
    }

    /// <summary>Get the audit trail of one year</summary>
    /// <remarks>
    /// Every revision, oldest first, with its statement, results, author and time. `stale` and `inBankruptcy` are
    /// today's, and each `href` gives the revision as it was answered then. Here `explain` is false unless it is set.
    /// </remarks>
    internal static async Task<Ok<Page<StoredEvaluation>>> ListRevisions(
        [AsParameters] FirmRoute route,
        [Describe(EvaluationEndpoints.YearHelp, "2025")] int year,
        [AsParameters] PageQuery page,
        [AsParameters] ScoringQuery query,
        [AsParameters] PeriodCall call
    ) => TypedResults.Ok(await call.ListRevisionsAsync(route.Code, EvaluationService.Year(year), page, query));

    /// <summary>Get a revision as it was answered</summary>
    /// <remarks>
    /// The address to keep with a decision. No later correction, outcome, model or release changes its statement,
    /// grade, status, probability, scores or zones. It shows only what was recorded, and `notRecorded` names any gaps.
    /// </remarks>
    internal static async Task<Ok<StoredEvaluation>> GetRevision(
        [AsParameters] FirmRoute route,
        [Describe(EvaluationEndpoints.YearHelp, "2025")] int year,
        [Describe(NumberHelp, "1")] int revision,
        [AsParameters] ScoringQuery query,
        [AsParameters] PeriodCall call
    ) => TypedResults.Ok(await call.GetPastAsync(route.Code, EvaluationService.Year(year), revision, query));
}
