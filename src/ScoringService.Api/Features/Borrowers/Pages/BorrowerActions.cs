using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <summary>The buttons of a borrower's pages. A second click finds its work done, which is no conflict.</summary>
internal static class BorrowerActions
{
    public static void MapBorrowerActions(this RouteGroupBuilder borrowers)
    {
        var firm = borrowers.MapGroup("/{edrpou}").Stored(Scope.Write);
        firm.MapPost("/evaluations/{year}/withdraw", Withdraw);
        firm.MapPost("/evaluations/{year}/restore", Restore);
        firm.MapPost("/archive", Archive);
        firm.MapPost("/unarchive", Unarchive);
        firm.MapPost("/rescore", Rescore).Stored(Scope.Write, Scope.Admin);
    }

    private static async Task<IResult> Withdraw(
        [AsParameters] FirmRoute route,
        int year,
        Caller caller,
        HttpRequest request,
        EvaluationStore store,
        CancellationToken cancellation
    )
    {
        var seen = request.Typed().WholeNumber("revision", 1, int.MaxValue);
        var result = await store.WithdrawAsync(
            route.Code,
            EvaluationService.Year(year),
            caller.Name,
            standing => standing == seen,
            cancellation
        );
        return result?.Outcome == WriteOutcome.PreconditionFailed
            ? throw Conflict(new Message("borrower.changedMeanwhile"), route, year)
            : PageResults.GoTo($"/borrowers/{route.Code}/trail", ("year", year));
    }

    private static async Task<IResult> Restore(
        [AsParameters] FirmRoute route,
        int year,
        Caller caller,
        HttpRequest request,
        EvaluationService evaluations,
        EvaluationStore store,
        CancellationToken cancellation
    )
    {
        var seen = request.Typed().WholeNumber("revision", 1, int.MaxValue) ?? 1;
        var withdrawal = await evaluations.RequireAsync(route.Code, EvaluationService.Year(year), seen, cancellation);
        var newest = (await store.CountRevisionsAsync(route.Code, cancellation))[withdrawal.Period];
        if (withdrawal.Source == RevisionSource.Withdrawal && seen == newest)
            await store.RestoreAsync(withdrawal, caller.Name, cancellation);

        var standing = await store.FindAsync(route.Code, EvaluationService.Year(year), number: null, cancellation);
        return standing?.Restores == seen
            ? PageResults.GoTo($"/borrowers/{route.Code}", ("year", year), ("saved", standing.Number))
            : throw Conflict(new Message("trail.changedMeanwhile"), route, year);
    }

    private static async Task<IResult> Archive(
        [AsParameters] FirmRoute route,
        Caller caller,
        EnterpriseStore store,
        CancellationToken cancellation
    ) =>
        await store.ArchiveAsync(route.Code, caller.Name, precondition: null, cancellation) is null
            ? throw route.NotStored()
            : PageResults.GoTo($"/borrowers/{route.Code}");

    private static async Task<IResult> Unarchive(
        [AsParameters] FirmRoute route,
        Caller caller,
        EnterpriseStore store,
        CancellationToken cancellation
    ) =>
        await store.UnarchiveAsync(route.Code, caller.Name, cancellation) is null
            ? throw route.NotStored()
            : PageResults.GoTo($"/borrowers/{route.Code}");

    /// <summary>Rescores all the firm's years, and goes back to the year and the tab that were on show.</summary>
    private static async Task<IResult> Rescore(
        [AsParameters] FirmRoute route,
        int? year,
        bool? loan,
        Caller caller,
        Rescorer rescorer,
        CancellationToken cancellation
    )
    {
        await rescorer.RunAsync(year: null, route.Code, caller.Name, cancellation);
        return loan == true
            ? PageResults.GoTo($"/borrowers/{route.Code}/loan", ("year", year))
            : PageResults.GoTo($"/borrowers/{route.Code}", ("year", year), ("rescored", "true"));
    }

    private static ProblemException Conflict(Message cause, FirmRoute route, int year)
    {
        var trail = PageContext.PathWith($"/borrowers/{route.Code}/trail", ("year", year));
        return new(new Problem(StatusCodes.Status409Conflict, cause) { Remedy = (trail, new Message("trail.title")) });
    }
}
