using ScoringService.Api.Features.Borrowers.Pages;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Infrastructure.Access;
using ScoringService.Api.Infrastructure.Http;
using ScoringService.Api.Infrastructure.Workspace;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>These write nothing. The loan is posted so that its amount and the conclusion stay out of URLs.</summary>
internal static class LoanPages
{
    public static void MapLoanPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(Screen.Loan.Path(), Search).Stored(Screen.Loan.Scopes());

        var loan = pages.MapGroup("/borrowers/{edrpou}/loan").Stored(Screen.Loan.Scopes());
        loan.MapGet("", ShowLoan);
        loan.MapPost("", ShowLoan);
        loan.MapPost("/memo", ShowMemo);

        // A memo exists only as the answer to its form, so its bare address leads there.
        loan.MapGet("/memo", ([AsParameters] FirmRoute route, int? year) =>
            PageResults.GoTo($"/borrowers/{route.Code}/loan", ("year", year))
        );
    }

    private static async Task<IResult> Search(
        HttpRequest request,
        BorrowerFinder finder,
        CancellationToken cancellation
    )
    {
        var found = await finder.FindAsync(request.Typed(), cancellation);
        return PageResults.Show<LoanSearchPage, SearchView>(found, found.Form);
    }

    private static async Task<IResult> ShowLoan([AsParameters] FirmRoute route, int? year, HttpContext http)
    {
        var view = await ReadAsync(route, year, http, isForMemo: false);
        return PageResults.Show<LoanPage, LoanView>(view, view.Form);
    }

    private static async Task<IResult> ShowMemo([AsParameters] FirmRoute route, int? year, HttpContext http)
    {
        var view = await ReadAsync(route, year, http, isForMemo: true);
        return view is { Case: not null, Form.IsValid: true }
            ? PageResults.Show<MemoPage, LoanView>(view)
            : PageResults.Show<LoanPage, LoanView>(view, view.Form);
    }

    private static async Task<LoanView> ReadAsync(FirmRoute route, int? year, HttpContext http, bool isForMemo)
    {
        var enterprises = http.RequestServices.GetRequiredService<EnterpriseStore>();
        var loans = http.RequestServices.GetRequiredService<LoanReader>();
        var firm = await enterprises.FindAsync(route.Code, http.RequestAborted) ?? throw route.NotStored();
        var form = http.Request.HasFormContentType ? http.Request.Typed() : null;
        return await loans.ReadAsync(
            firm,
            QueryParameters.Year(year),
            form,
            isForMemo,
            http.Language(),
            http.RequestAborted
        );
    }
}
