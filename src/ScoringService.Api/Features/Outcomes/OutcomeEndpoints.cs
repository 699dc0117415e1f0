using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Lists;
using ScoringService.Core.Statements;
using ScoringService.Filings.Outcomes;
using ScoringService.Filings.Phrases;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Outcomes;

internal static class OutcomeEndpoints
{
    public static void MapOutcomes(this RouteGroupBuilder v1)
    {
        var outcomes = v1.MapGroup("/outcomes").WithTags("Modelling");
        outcomes.MapPost("", PostOutcomes).Stored(Scope.Write).TakesFiles();
        outcomes.MapGet("", ListOutcomes).Stored(Scope.Read);
        outcomes
            .MapDelete("/{edrpou}", DeleteOutcome)
            .Stored(Scope.Write)
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>Record when firms failed</summary>
    /// <remarks>
    /// A table of firms' codes and the dates of their default or bankruptcy. `read` shows the columns taken. Each firm's
    /// earliest date counts, so resending is safe. A date in the future fails its row.
    /// </remarks>
    internal static async Task<Ok<OutcomesResult>> PostOutcomes(
        [AsParameters] ListQuery list,
        [Describe("`dayFirst` or `monthFirst`, for dates such as 01/02/2024 that the others do not settle.")]
            string? dateOrder,
        HttpContext http,
        Upload upload,
        Caller caller,
        OutcomeService outcomes,
        CancellationToken cancellation
    )
    {
        var order = QueryParameters.Choice<DateOrder>("dateOrder", dateOrder);
        var draft = await outcomes.ReadAsync(upload, list.ToOptions(OutcomeReader.Fields), order, cancellation);
        return TypedResults.Ok(
            await outcomes.RecordAsync(draft, list.DryRun == true, caller, http.Language(), cancellation)
        );
    }

    /// <summary>List outcomes</summary>
    /// <remarks>In the order of the firms' codes, each with who recorded it.</remarks>
    internal static async Task<Ok<Page<RecordedOutcome>>> ListOutcomes(
        [Describe("Only this enterprise.")] string? edrpou,
        [AsParameters] PageQuery page,
        OutcomeStore store,
        CancellationToken cancellation
    )
    {
        Edrpou? firm = string.IsNullOrEmpty(edrpou) ? null : QueryParameters.Edrpou(edrpou);
        var outcomes = await store.ListAsync(firm, page.After() ?? "", page.Fetch, cancellation);
        return TypedResults.Ok(page.Of(outcomes, outcome => outcome.Edrpou, outcome => outcome));
    }

    /// <summary>Withdraw a firm's outcome</summary>
    /// <remarks>For a date that was posted by mistake, which no later upload could replace with a later one.</remarks>
    internal static async Task<NoContent> DeleteOutcome(
        [AsParameters] FirmRoute route,
        Caller caller,
        OutcomeStore store,
        CancellationToken cancellation
    )
    {
        if (await store.ChangeAsync(route.Code, date: null, seen: null, caller.Name, cancellation) is null)
            throw Problem.NotFound(new Message("enterprise.noOutcome", ("edrpou", route.Code)));
        return TypedResults.NoContent();
    }
}
