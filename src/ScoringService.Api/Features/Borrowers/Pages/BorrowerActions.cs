using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Core.Statements;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <summary>The buttons of a borrower's pages. A second click finds its work done, which is no conflict.</summary>
internal static class BorrowerActions
{
    public static void MapBorrowerActions(this RouteGroupBuilder borrowers)
    {
        var firm = borrowers.MapGroup("/{edrpou}").Stored(Scope.Write);
        foreach (var period in PeriodPaths.Routes)
        {
            firm.MapPost(period + "/withdraw", Withdraw);
            firm.MapPost(period + "/restore", Restore);
        }

        firm.MapPost("/archive", Archive);
        firm.MapPost("/unarchive", Unarchive);
        firm.MapPost("/rescore", Rescore).Stored(Scope.Write, Scope.Admin);
    }

    private static async Task<IResult> Withdraw(
        [AsParameters] FirmRoute route,
        int year,
        int? months,
        Caller caller,
        HttpRequest request,
        EvaluationStore store,
        CancellationToken cancellation
    )
    {
        var period = EvaluationService.Named(year, months)!.Value;
        var seen = request.Typed().WholeNumber("revision", 1, int.MaxValue);
        var result = await store.WithdrawAsync(
            route.Code,
            period,
            caller.Name,
            standing => standing == seen,
            cancellation
        );
        return result?.Outcome == WriteOutcome.PreconditionFailed
            ? throw Conflict(new Message("borrower.changedMeanwhile"), route, period)
            : PageResults.GoTo($"/borrowers/{route.Code}/trail", ("year", period));
    }

    private static async Task<IResult> Restore(
        [AsParameters] FirmRoute route,
        int year,
        int? months,
        Caller caller,
        HttpRequest request,
        EvaluationService evaluations,
        EvaluationStore store,
        CancellationToken cancellation
    )
    {
        var period = EvaluationService.Named(year, months)!.Value;
        var seen = request.Typed().WholeNumber("revision", 1, int.MaxValue) ?? 1;
        var withdrawal = await evaluations.RequireAsync(route.Code, period, seen, cancellation);
        var newest = (await store.CountRevisionsAsync(route.Code, cancellation))[withdrawal.Period];
        if (withdrawal.Source == RevisionSource.Withdrawal && seen == newest)
            await store.RestoreAsync(withdrawal, caller.Name, cancellation);

        var standing = await store.FindAsync(route.Code, period, number: null, cancellation);
        return standing?.Restores == seen
            ? PageResults.GoTo($"/borrowers/{route.Code}", ("year", period), ("saved", standing.Number))
            : throw Conflict(new Message("trail.changedMeanwhile"), route, period);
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

    /// <summary>Rescores all the firm's periods, and goes back to the period and the tab that were on show.</summary>
    private static async Task<IResult> Rescore(
        [AsParameters] FirmRoute route,
        int? year,
        int? months,
        bool? loan,
        Caller caller,
        Rescorer rescorer,
        CancellationToken cancellation
    )
    {
        var period = EvaluationService.Named(year, months);
        await rescorer.RunAsync(year: null, route.Code, caller.Name, cancellation);
        return loan == true
            ? PageResults.GoTo($"/borrowers/{route.Code}/loan", ("year", period))
            : PageResults.GoTo($"/borrowers/{route.Code}", ("year", period), ("rescored", "true"));
    }

    private static ProblemException Conflict(Message cause, FirmRoute route, Period period)
    {
        var trail = PageContext.PathWith($"/borrowers/{route.Code}/trail", ("year", period));
        return new(new Problem(StatusCodes.Status409Conflict, cause) { Remedy = (trail, new Message("trail.title")) });
    }
}
