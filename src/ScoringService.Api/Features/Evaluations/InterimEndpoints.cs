using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Core.Statements;
using ScoringService.Filings.Json;
using ScoringService.Storage;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Evaluations;

internal readonly record struct InterimRoute(
    [FromRoute(Name = "year"), Describe(EvaluationEndpoints.YearHelp, "2026")] int Year,
    [FromRoute(Name = "months"), Describe("The months from 1 January: 3, 6 or 9.", "6")] int Months
)
{
    public Period ToPeriod() =>
        Months is 3 or 6 or 9
            ? new Period(QueryParameters.Year(Year)!.Value, Months)
            : throw Problem.Invalid("months", new Message("stored.interimMonths"));
}

internal static class InterimEndpoints
{
    public static void MapInterims(this RouteGroupBuilder v1)
    {
        const string Interim = "/interims/{year}/{months}";
        var firm = v1.MapGroup("/enterprises/{edrpou}").WithTags("Interims");
        var writes = firm.MapGroup(Interim).Stored(Scope.Write).WithMetadata(EvaluationEndpoints.AddressDoc);
        writes
            .MapPut("", PutInterim)
            .TakesIfMatch()
            .TakesJson<StatementDocument>(Example.FromFile("halfYear", "A first half-year", "half-year.json"))
            .ProducesProblem(StatusCodes.Status409Conflict);
        writes.MapDelete("", WithdrawInterim).TakesIfMatch().ProducesProblem(StatusCodes.Status404NotFound);

        var reads = firm.MapGroup("").Stored(Scope.Read).ProducesProblem(StatusCodes.Status404NotFound);
        reads.MapGet(Interim, GetInterim).AnswersNotModified();
        reads.MapGet(Interim + "/revisions", ListInterimRevisions);
        reads.MapGet(Interim + "/revisions/{revision}", GetInterimRevision);
        reads.MapGet("/periods", ListPeriods);
    }

    /// <summary>Score and store an interim statement</summary>
    /// <remarks>
    /// As for a year: the period's first statement is 201, and a different one is a new revision. It is rated on its
    /// last twelve months, with the help of the stored last year and same period of that year, and gets a new revision
    /// when either changes. `basis` is `scaled` where they do not suffice. The period must have ended. A caller who
    /// may read is warned with `revenueFell` or `sameFigures` when it contradicts another stored period of its year.
    /// </remarks>
    internal static Task<Results<Created<StoredEvaluation>, Ok<StoredEvaluation>>> PutInterim(
        [AsParameters] FirmRoute route,
        [AsParameters] InterimRoute interim,
        [AsParameters] ScoringQuery query,
        [Describe(EvaluationEndpoints.ReplaceOwnHelp)] bool? replaceOwn,
        JsonBody body,
        [AsParameters] PeriodCall call
    ) => call.PutAsync(route.Code, interim.ToPeriod(), query.ToScorer(), body, replaceOwn == true);

    /// <summary>Withdraw a stored interim</summary>
    /// <remarks>It then reads as 404. Its revisions stay readable, with the withdrawal as the last.</remarks>
    internal static Task<NoContent> WithdrawInterim(
        [AsParameters] FirmRoute route,
        [AsParameters] InterimRoute interim,
        SharedState state,
        [AsParameters] PeriodCall call
    ) => call.WithdrawAsync(route.Code, interim.ToPeriod(), state.Catalog);

    /// <summary>Get a stored interim</summary>
    /// <remarks>As for a year. For what was answered at the time, see `…/revisions/{revision}`.</remarks>
    internal static async Task<Ok<StoredEvaluation>> GetInterim(
        [AsParameters] FirmRoute route,
        [AsParameters] InterimRoute interim,
        [Describe("The default is the latest.")] int? revision,
        [AsParameters] ScoringQuery query,
        [AsParameters] PeriodCall call
    ) => TypedResults.Ok(await call.GetAsync(route.Code, interim.ToPeriod(), revision, query.ToScorer()));

    /// <summary>Get the audit trail of one interim</summary>
    /// <remarks>Every revision, oldest first. Here `explain` is false unless it is set.</remarks>
    internal static async Task<Ok<Page<StoredEvaluation>>> ListInterimRevisions(
        [AsParameters] FirmRoute route,
        [AsParameters] InterimRoute interim,
        [AsParameters] PageQuery page,
        [AsParameters] ScoringQuery query,
        [AsParameters] PeriodCall call
    ) => TypedResults.Ok(await call.ListRevisionsAsync(route.Code, interim.ToPeriod(), page, query));

    /// <summary>Get an interim's revision as it was answered</summary>
    /// <remarks>
    /// The address to keep with a decision. Its trailing year stays as it was rated, even when the last full year is
    /// corrected or withdrawn.
    /// </remarks>
    internal static async Task<Ok<StoredEvaluation>> GetInterimRevision(
        [AsParameters] FirmRoute route,
        [AsParameters] InterimRoute interim,
        [Describe(RevisionEndpoints.NumberHelp, "1")] int revision,
        [AsParameters] ScoringQuery query,
        [AsParameters] PeriodCall call
    ) => TypedResults.Ok(await call.GetPastAsync(route.Code, interim.ToPeriod(), revision, query));

    /// <summary>List an enterprise's periods</summary>
    /// <remarks>Every stored year and interim, in the order of their ends, with its rating and main figures.</remarks>
    internal static async Task<Ok<Page<PeriodSummary>>> ListPeriods(
        [AsParameters] FirmRoute route,
        EvaluationStore store,
        EnterpriseStore enterprises,
        HttpRequest request,
        CancellationToken cancellation
    )
    {
        var periods = await store.PeriodsAsync(route.Code, cancellation);
        if (periods.Count == 0)
            await route.RequireAsync(enterprises, cancellation);
        return TypedResults.Ok(new Page<PeriodSummary>(periods.ConvertAll(one => PeriodSummary.From(one, request))));
    }
}
