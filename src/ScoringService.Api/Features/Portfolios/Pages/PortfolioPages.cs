using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Exports;
using ScoringService.Api.Features.Portfolios.Pages.AllFirms;
using ScoringService.Api.Features.Portfolios.Pages.LoanBook;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Export;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Portfolios.Pages;

internal static class PortfolioPages
{
    public static void MapPortfolioPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(Screen.Portfolio.Path(), Show).Stored(Screen.Portfolio.Scopes());
        pages.MapGet(PortfolioPaths.Export, Export).Stored(Screen.Portfolio.Scopes());
        pages.MapGet(PortfolioPaths.Table, ExportTable).Stored(Screen.Portfolio.Scopes()).Streams();
        pages.MapPost(PortfolioPaths.Rescore + "/{year?}", Rescore).Stored(Scope.Admin);
        pages.MapLoanBookPages();
    }

    private static async Task<IResult> Show(
        [AsParameters] BookRequest book,
        [AsParameters] AllFirmsQuery firms,
        AllFirmsReader allFirms,
        EvaluationStore evaluations,
        HttpContext http
    )
    {
        var cancellation = http.RequestAborted;
        var frame = await book.Reader.FrameAsync(book.Book, cancellation);
        var years = await evaluations.YearsAsync(cancellation);
        if (years is [] && book.Book is null or PortfolioFrame.AllFirms)
            return PageResults.Show<WelcomePage, WelcomeView>(new WelcomeView(frame.Books.Count > 0));
        if (frame.BookId != PortfolioFrame.AllFirms)
        {
            var chosen = await book.Reader.BookAsync(frame, book.Date, cancellation);
            return PageResults.Show<OverviewPage, LoanBookView>(chosen);
        }

        var view = await allFirms.ReadAsync(frame, years, firms, http.Language(), cancellation);
        return PageResults.Show<AllFirmsPage, AllFirmsView>(view);
    }

    private static async Task Export(int? year, PortfolioService portfolios, HttpContext http)
    {
        var cancellation = http.RequestAborted;
        var language = http.Language();
        var books = await portfolios.BeginAsync(cancellation);
        var view = await portfolios.ViewAsync(books, bookId: null, year, withVotes: false, cancellation);
        await TableResponse.WriteAsync(
            http.Response,
            TableFormat.Xlsx,
            $"portfolio-{view.Year}",
            async table =>
            {
                await portfolios.WriteGradesAsync(view, table, new(language), language, cancellation);
                await table.FinishAsync(cancellation);
            },
            cancellation
        );
    }

    private static async Task ExportTable(
        string? book,
        int? year,
        string? shape,
        BookService books,
        ShapedExport export,
        SharedState state,
        DatabaseSession session,
        HttpContext http
    )
    {
        var cancellation = http.RequestAborted;
        var chosen = QueryParameters.Choice<TableShape>("shape", shape) ?? TableShape.Figures;
        await session.BeginStreamingAsync(http);
        var filter = new ExportFilter(QueryParameters.Year(year), Import: null, Grades: [], ChangedSince: null)
        {
            Book = await books.RequireAsync(book == PortfolioFrame.AllFirms ? null : book, cancellation),
        };
        await TableResponse.WriteAsync(
            http.Response,
            TableFormat.Xlsx,
            year is null ? chosen.CamelCase() : $"{chosen.CamelCase()}-{year}",
            table =>
                export.WriteAsync(filter, chosen, new Scorer(state.Catalog), table, new(http.Language()), cancellation),
            cancellation
        );
    }

    /// <summary>A year is set against the one before, so both are rescored. A book's grades may be of any year.</summary>
    private static async Task<IResult> Rescore(
        [AsParameters] BookRequest book,
        int? year,
        Caller caller,
        Rescorer rescorer,
        IHostApplicationLifetime lifetime,
        CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lifetime.ApplicationStopping);
        await rescorer.RunAsync(QueryParameters.Year(year), firm: null, caller.Name, stop.Token);
        if (year is not null)
            await rescorer.RunAsync(year - 1, firm: null, caller.Name, stop.Token);
        return PageResults.GoTo(Screen.Portfolio.Path(), ("book", book.Book), ("asOf", book.AsOf), ("year", year));
    }
}
