using ScoringService.Api.Features.Borrowers.Pages;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Storage.Enterprises;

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

        // A memo is the answer to its form, which the page's script sends here if this tab has it.
        loan.MapGet("/memo", ShowLoan);
        loan.MapGet("/send", ShowLoan);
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

    private static async Task<IResult> ShowLoan([AsParameters] FirmRoute route, [AsParameters] LoanQuery query)
    {
        var view = await query.ReadAsync(route, isForMemo: false);
        return PageResults.Show<LoanPage, LoanView>(view, view.Form);
    }

    private static async Task<IResult> ShowMemo([AsParameters] FirmRoute route, [AsParameters] LoanQuery query)
    {
        var view = await query.ReadAsync(route, isForMemo: true);
        return view is { Case: not null, Form.IsValid: true }
            ? PageResults.Show<MemoPage, LoanView>(view)
            : PageResults.Show<LoanPage, LoanView>(view, view.Form);
    }
}

/// <summary>The Loan screen's address and its posted form.</summary>
internal readonly record struct LoanQuery(
    int? Year,
    int? Months,
    long? Replaces,
    HttpContext Http,
    EnterpriseStore Enterprises,
    LoanService Loans
)
{
    public async Task<LoanView> ReadAsync(FirmRoute route, bool isForMemo)
    {
        var firm = await route.RequireNamedAsync(Enterprises, Http.RequestAborted);
        var form = Http.Request.HasFormContentType ? Http.Request.Typed() : null;
        return await Loans.ReadAsync(
            firm,
            EvaluationService.Named(Year, Months),
            Replaces,
            form,
            isForMemo,
            Http.Language(),
            Http.RequestAborted
        );
    }
}
