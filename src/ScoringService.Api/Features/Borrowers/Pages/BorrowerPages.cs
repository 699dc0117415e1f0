using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Api.Features.Reports;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Borrowers.Pages;

internal static class BorrowerPages
{
    public static void MapBorrowerPages(this RouteGroupBuilder pages)
    {
        var borrowers = pages.MapGroup(Screen.Borrowers.Path()).Stored(Screen.Borrowers.Scopes());
        borrowers.MapGet("", Search);
        foreach (var tab in (string[])[BorrowerTab.Overview, BorrowerTab.Models, BorrowerTab.Diagnostics])
            borrowers.MapGet("/{edrpou}" + tab, ShowBorrower).WithMetadata(new ShownTab(tab));
        borrowers.MapGet("/{edrpou}/report", ReportEndpoints.GetReport);
        borrowers.MapGet("/{edrpou}/trail", ShowTrail);
        borrowers.MapBorrowerActions();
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
        int? months,
        int? saved,
        bool? rescored,
        [AsParameters] ScoringQuery query,
        EnterpriseStore enterprises,
        ReportService reports,
        BookRiskService risks,
        CancellationToken cancellation
    )
    {
        var firm = await route.RequireNamedAsync(enterprises, cancellation);
        var tab = query.Request.HttpContext.GetEndpoint()!.Metadata.GetRequiredMetadata<ShownTab>().Path;
        var scope = tab == BorrowerTab.Models ? ReportScope.Everything : ReportScope.Standard;
        var period = EvaluationService.Named(year, months);
        var report = await reports.OfStoredAsync(firm, period, query.ToScorer(), cancellation, scope);
        var view = new BorrowerView(firm, report, period, saved)
        {
            Tab = tab,
            Models = query.Models,
            IsRescored = rescored == true,
            Loans = tab == BorrowerTab.Overview ? new(await risks.OfFirmAsync(route.Code, cancellation)) : null,
        };
        return PageResults.Show<BorrowerPage, BorrowerView>(view);
    }

    private static async Task<IResult> ShowTrail(
        [AsParameters] FirmRoute route,
        int? year,
        int? months,
        int? upTo,
        Caller caller,
        EnterpriseStore enterprises,
        TrailReader trails,
        CancellationToken cancellation
    )
    {
        var firm = await route.RequireNamedAsync(enterprises, cancellation);
        var mayReadAudit = caller.ScopeList.Contains(Scope.Admin);
        var trail = await trails.ReadAsync(
            firm,
            EvaluationService.Named(year, months),
            upTo,
            mayReadAudit,
            cancellation
        );
        return PageResults.Show<TrailPage, TrailView>(trail);
    }

    private sealed record ShownTab(string Path);
}
