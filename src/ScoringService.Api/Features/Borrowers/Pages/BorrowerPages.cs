using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Reports;
using ScoringService.Storage.Enterprises;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Borrowers.Pages;

internal static class BorrowerPages
{
    public static void MapBorrowerPages(this RouteGroupBuilder pages)
    {
        var borrowers = pages.MapGroup(Screen.Borrowers.Path()).Stored(Screen.Borrowers.Scopes());
        borrowers.MapGet("", Search);
        borrowers.MapGet("/{edrpou}", ShowBorrower);
        borrowers.MapGet("/{edrpou}/report", ReportEndpoints.GetReport);
        borrowers.MapGet("/{edrpou}/trail", ShowTrail);
        borrowers.MapPost("/{edrpou}/evaluations/{year}/withdraw", Withdraw).Stored(Scope.Write);
    }

    private static async Task<IResult> Search(
        HttpRequest request,
        BorrowerFinder finder,
        CancellationToken cancellation
    )
    {
        var found = await finder.FindAsync(request.Typed(), cancellation);
        return PageResults.Show<SearchPage, SearchView>(found, found.Form);
    }

    private static async Task<IResult> ShowBorrower(
        [AsParameters] FirmRoute route,
        int? year,
        int? saved,
        [AsParameters] ScoringQuery query,
        EnterpriseStore enterprises,
        ReportService reports,
        CancellationToken cancellation
    )
    {
        var firm = await route.RequireAsync(enterprises, cancellation);
        var report = await reports.OfStoredAsync(firm, QueryParameters.Year(year), query.ToScorer(), cancellation);
        return PageResults.Show<BorrowerPage, BorrowerView>(new BorrowerView(firm, report, year, saved));
    }

    private static async Task<IResult> ShowTrail(
        [AsParameters] FirmRoute route,
        int? year,
        int? upTo,
        Caller caller,
        EnterpriseStore enterprises,
        TrailReader trails,
        CancellationToken cancellation
    )
    {
        var firm = await route.RequireAsync(enterprises, cancellation);
        var mayReadAudit = caller.ScopeList.Contains(Scope.Admin);
        var trail = await trails.ReadAsync(firm, QueryParameters.Year(year), upTo, mayReadAudit, cancellation);
        return PageResults.Show<TrailPage, TrailView>(trail);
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
        var outcome = await store.WithdrawAsync(
            route.Code,
            QueryParameters.Year(year)!.Value,
            caller.Name,
            standing => standing == seen,
            cancellation
        );
        if (outcome == WriteOutcome.PreconditionFailed)
        {
            throw new ProblemException(
                new Problem(StatusCodes.Status409Conflict, new Message("borrower.changedMeanwhile"))
            );
        }
        return PageResults.GoTo($"/borrowers/{route.Code}/trail", ("year", year));
    }
}
