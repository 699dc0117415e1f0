using Microsoft.AspNetCore.Http.HttpResults;
using ScoringService.Api.Access;
using ScoringService.Api.Enterprises;
using ScoringService.Api.Http;
using ScoringService.Api.OpenApi;
using ScoringService.Core.Text;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Filings.Tables;
using ScoringService.Storage;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Modeling;

/// <summary>What an upload of outcomes did.</summary>
/// <param name="Total">The rows read.</param>
/// <param name="Created">Firms that had no outcome before.</param>
/// <param name="Revised">Firms that got an earlier date.</param>
/// <param name="Unchanged">Rows that added nothing, since a date at least as early is known.</param>
/// <param name="Failed">Rows that could not be read.</param>
/// <param name="Errors">The first 1,000 of those.</param>
internal sealed record OutcomesResult(
    int Total,
    int Created,
    int Revised,
    int Unchanged,
    int Failed,
    IReadOnlyList<RecordError> Errors
);

internal static class OutcomeEndpoints
{
    public static void MapOutcomes(this RouteGroupBuilder v1)
    {
        var outcomes = v1.MapGroup("/outcomes").WithTags("Modelling").Stored(Scope.Write);
        outcomes.MapPost("", PostOutcomes).TakesFiles();
        outcomes.MapDelete("/{edrpou}", DeleteOutcome).ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>Record when firms failed</summary>
    /// <remarks>
    /// A table with the columns `edrpou` (or `firm_edrpou`) and `date` (2024-03-31 or 31.03.2024). Each firm's earliest
    /// date counts, so resending is safe.
    /// </remarks>
    internal static async Task<Ok<OutcomesResult>> PostOutcomes(
        HttpContext http,
        ReadLimits limits,
        OutcomeStore store,
        CancellationToken cancellation
    )
    {
        var upload = await Upload.ReceiveAsync(http, limits, cancellation);
        var table = await Background.RunAsync(() => OutcomeReader.Read(upload.Files, limits, cancellation));
        var (created, revised) = await store.SaveAsync(table.Dates, cancellation);
        var unchanged = table.Rows - table.Failed - created - revised;
        var language = http.Language();
        var errors = table.Failures.ConvertAll(failure => RecordError.From(failure, language));
        return TypedResults.Ok(new OutcomesResult(table.Rows, created, revised, unchanged, table.Failed, errors));
    }

    /// <summary>Withdraw a firm's outcome</summary>
    /// <remarks>For a date that was posted by mistake, which no later upload could replace with a later one.</remarks>
    internal static async Task<NoContent> DeleteOutcome(
        [AsParameters] FirmRoute route,
        OutcomeStore store,
        CancellationToken cancellation
    )
    {
        if (!await store.DeleteAsync(route.Code, cancellation))
            throw Problem.NotFound(new Message("enterprise.noOutcome", ("edrpou", route.Code)));
        return TypedResults.NoContent();
    }
}
