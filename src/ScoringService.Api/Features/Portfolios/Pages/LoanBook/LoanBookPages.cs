using ScoringService.Api.Features.Policies;
using ScoringService.Api.Features.Portfolios.Pages.Board;
using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

internal static class LoanBookPages
{
    public static void MapLoanBookPages(this RouteGroupBuilder pages)
    {
        var readers = Screen.Portfolio.Scopes();
        pages.MapGet(PortfolioPaths.WatchList, ShowWatchList).Stored(readers);
        pages.MapPost(PortfolioPaths.WatchList, Review).Stored(Scope.Write);
        pages.MapGet(PortfolioPaths.Borrowers, ShowList).Stored(readers);
        pages.MapGet(PortfolioPaths.Loans, ShowList).Stored(readers);
        pages.MapGet(PortfolioPaths.Change, ShowChange).Stored(readers);
        pages.MapGet(PortfolioPaths.Stress, ShowStress).Stored(readers);
        pages.MapGet(PortfolioPaths.Report, ShowReport).Stored(readers);
        pages.MapPost(PortfolioPaths.Close, Close).Stored(Scope.Write);
        pages.MapPost(PortfolioPaths.Reopen, Reopen).Stored(Scope.Admin);
    }

    private static Task<IResult> ShowWatchList(
        [AsParameters] BookRequest request,
        [AsParameters] BookListQuery query,
        WatchListService watchList
    ) => request.AnswerAsync(book => DrawWatchListAsync(book, query, new TypedForm(), watchList, request.Cancellation));

    private static async Task<IResult> Review(
        [AsParameters] BookRequest request,
        [AsParameters] BookListQuery query,
        WatchListService watchList,
        Caller caller
    )
    {
        var form = request.Http.Request.Typed();
        var code = QueryParameters.Edrpou(form["edrpou"]);
        var (id, asOf) = (request.Book ?? "", QueryParameters.Date("shown", form["shown"]));
        try
        {
            var review = new ReviewRequest
            {
                Note = form["note"] is "" ? null : form["note"],
                ReasonKey = form["reasons"],
            };
            if (form["undo"] is "")
                await watchList.ReviewAsync(id, asOf, code, review, caller, request.Cancellation);
            else
                await watchList.UnreviewAsync(id, asOf, code, caller, request.Cancellation);
        }
        catch (ProblemException refusal) when (refusal.Problem.Status < StatusCodes.Status429TooManyRequests)
        {
            form.Fail("$", refusal.Problem.Errors is [var first, ..] ? first.Message : refusal.Problem.Detail);
            return await request.AnswerAsync(book =>
                DrawWatchListAsync(book, query, form, watchList, request.Cancellation)
            );
        }

        var back = request.Http.Request.QueryString.Add("saved", $"{code}");
        return Results.Redirect($"{PortfolioPaths.WatchList}{back}#firm-{code}");
    }

    private static Task<IResult> ShowList(
        [AsParameters] BookRequest request,
        [AsParameters] BookListQuery query,
        BookRiskService risks
    ) =>
        request.AnswerAsync(async book =>
        {
            var risk = book.Book.Risk;
            var filter =
                query.By == ListFilter.Left
                    ? ListFilter.AbsentFrom(
                        await risks.AssessAsync(risk.Book, QueryParameters.Date("key", query.Key), request.Cancellation)
                    )
                    : ListFilter.Of(query, risk);
            var isOfLoans = request.Http.Request.Path.StartsWithSegments(PortfolioPaths.Loans);
            return PageResults.Show<ListingPage, BookList>(new BookList(book, query, filter, isOfLoans));
        });

    private static Task<IResult> ShowChange([AsParameters] BookRequest request) =>
        request.AnswerAsync(book => Task.FromResult(PageResults.Show<ChangePage, LoanBookView>(book)));

    /// <summary>It stores nothing, so it is a GET, with an address to keep or to pass on.</summary>
    private static Task<IResult> ShowStress(
        [AsParameters] BookRequest request,
        BookRiskService risks,
        PolicyService policies
    ) =>
        request.AnswerAsync(async book =>
        {
            var (form, language, usual) = (
                request.Http.Request.Typed(),
                request.Http.Language(),
                policies.Current.Stress
            );
            if (!form.Names.Contains(StressForm.RevenueFall))
                return PageResults.Show<StressPage, StressView>(new StressView(book, StressForm.Of(usual, language)));

            var risk = book.Book.Risk;
            var terms = StressForm.Read(form, usual) with { AsOf = risk.AsOf };
            var result = await form.TryAsync(() => risks.StressAsync(risk.Book, terms, language, request.Cancellation));
            return PageResults.Show<StressPage, StressView>(new StressView(book, form) { Result = result }, form);
        });

    private static Task<IResult> ShowReport(
        [AsParameters] BookRequest request,
        string? format,
        BookRiskService risks
    ) =>
        request.AnswerAsync(async book => new BoardReport(
            await risks.WithReviewsAsync(book.Book, request.Cancellation),
            Documents.Format(format)
        ));

    private static async Task<IResult> Close([AsParameters] BookRequest request, BookRiskService risks, Caller caller)
    {
        await risks.CloseAsync(request.Book ?? "", request.Date, caller, request.Cancellation);
        return PageResults.GoTo(PortfolioPaths.Overview, ("book", request.Book), ("asOf", request.AsOf));
    }

    private static async Task<IResult> Reopen([AsParameters] BookRequest request, BookRiskService risks, Caller caller)
    {
        var date = request.Date ?? throw Problem.Invalid("asOf", new Message("field.required"));
        await risks.ReopenAsync(request.Book ?? "", date, caller, request.Cancellation);
        return PageResults.GoTo(PortfolioPaths.Overview, ("book", request.Book), ("asOf", request.AsOf));
    }

    private static async Task<IResult> DrawWatchListAsync(
        LoanBookView book,
        BookListQuery query,
        TypedForm form,
        WatchListService watchList,
        CancellationToken cancellation
    )
    {
        var reviews = await watchList.ReviewsAsync(book.Book, cancellation);
        return PageResults.Show<WatchListPage, WatchListView>(new WatchListView(book, query, reviews, form), form);
    }
}
