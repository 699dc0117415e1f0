using System.Diagnostics.CodeAnalysis;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Core.Portfolios;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Overrides;

/// <summary>The latest period's evaluation, with the firm's final grade today.</summary>
internal sealed record CurrentEvaluation : StoredEvaluation
{
    [SetsRequiredMembers]
    public CurrentEvaluation(StoredEvaluation latest, FinalGrading final)
        : base(latest)
    {
        Rating = Rating with { FinalGrade = final.Grade.Key() };
        FinalGradeDecidedBy = final.DecidedBy;
    }

    /// <summary>The step that decided `rating.finalGrade`, as a loan's `decidedBy` names it.</summary>
    public string FinalGradeDecidedBy { get; }

    /// <summary>The override in force. Absent when there is none.</summary>
    public OverrideView? Override { get; init; }
}

internal static class CurrentEndpoints
{
    public static void MapCurrent(this RouteGroupBuilder v1) =>
        v1.MapGet("/enterprises/{edrpou}/current", GetCurrentEvaluation)
            .WithTags("Evaluations")
            .Stored(Scope.Read)
            .ProducesProblem(StatusCodes.Status404NotFound);

    /// <summary>Get the evaluation of the latest period, and the final grade</summary>
    /// <remarks>
    /// The stored period that ends last, be it a year or an interim. `year` and `months` say which it is, and `href`
    /// is the address to keep with a decision. `rating.grade` is the model's, and `rating.finalGrade` the one to act on.
    /// </remarks>
    internal static async Task<Ok<CurrentEvaluation>> GetCurrentEvaluation(
        [AsParameters] FirmRoute route,
        [AsParameters] ScoringQuery query,
        EvaluationStore store,
        BookRiskService risks,
        OverrideService overrides,
        CancellationToken cancellation
    )
    {
        var latest = await store.CurrentAsync(route.Code, cancellation)
            ?? throw Problem.NotFound(new Message("stored.noPeriod", ("edrpou", route.Code)), ErrorCode.UnknownYear);
        var firm = (await risks.GradesAsync([$"{route.Code}"], cancellation)).Values.Single();
        var inForce = firm.Conduct.Override is { } found ? await overrides.FindAsync(found.Id, cancellation) : null;
        return TypedResults.Ok(
            new CurrentEvaluation(StoredEvaluation.From(latest, query.ToScorer(), query.Request), firm.Final)
            {
                Override = inForce is null ? null : new OverrideView(inForce),
            }
        );
    }
}
