using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Books.Pages;
using ScoringService.Api.Features.SampleFirms;
using ScoringService.Api.Infrastructure.Access;
using ScoringService.Api.Infrastructure.Http;
using ScoringService.Api.Infrastructure.Workspace;
using ScoringService.Core.Text;
using ScoringService.Filings.Export;
using ScoringService.Storage;
using ScoringService.Storage.Portfolios;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Portfolios.Pages;

internal static class PortfolioPages
{
    public static void MapPortfolioPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(Screen.Portfolio.Path(), Show).Stored(Screen.Portfolio.Scopes());
        pages.MapGet(PortfolioPaths.Export, Export).Stored(Screen.Portfolio.Scopes());
        pages.MapPost(PortfolioPaths.Samples, LoadSamples).Stored(Scope.Write);
        pages.MapBookPages();
    }

    private static async Task<IResult> Show(
        [AsParameters] Selection selection,
        [AsParameters] ListQuery list,
        BorrowerReader borrowers,
        SampleLoader samples,
        HttpContext http
    )
    {
        var cancellation = http.RequestAborted;
        var books = await selection.Books.ListAsync(cancellation);
        var years = await selection.Views.YearsAsync(cancellation);
        var hasNothingToShow = years.Count == 0 && selection.Book is null or PortfolioScreen.AllFirms;
        if (hasNothingToShow)
            return PageResults.Show<WelcomePage, WelcomeView>(new WelcomeView(books.Count > 0));

        var portfolio = await selection.ViewAsync(books, cancellation);
        var filter = list.ToFilter();
        var pageCount = (portfolio.Count(filter).Firms + PortfolioScreen.PageSize - 1) / PortfolioScreen.PageSize;
        var page = Math.Clamp(list.Page ?? 1, 1, Math.Max(1, pageCount));
        var rows = ((page - 1) * PortfolioScreen.PageSize)..(page * PortfolioScreen.PageSize);
        var screen = new PortfolioScreen
        {
            Portfolio = portfolio,
            Books = books,
            Years = years,
            Filter = filter,
            Page = page,
            Firms = await borrowers.ListAsync(portfolio, filter, rows, http.Language(), cancellation),
            HasSamples = await samples.AreLoadedAsync(cancellation),
        };
        return PageResults.Show<PortfolioPage, PortfolioScreen>(screen);
    }

    private static async Task Export([AsParameters] Selection selection, HttpContext http)
    {
        var books = await selection.Books.ListAsync(http.RequestAborted);
        var portfolio = await selection.ViewAsync(books, http.RequestAborted);
        await PortfolioExport.WriteAsync(http, portfolio, TableFormat.Xlsx, new TableHeadings(http.Language()));
    }

    private static async Task<IResult> LoadSamples(SampleLoader samples, Caller caller, HttpContext http)
    {
        var book = await samples.LoadAsync(caller.Name, http.Language());
        return PageResults.GoTo(Screen.Portfolio.Path(), ("book", book));
    }

    /// <summary>Which portfolio is asked for. With no book named, it is the one that changed last.</summary>
    private readonly record struct Selection(string? Book, int? Year, BookStore Books, PortfolioViews Views)
    {
        public async Task<PortfolioView> ViewAsync(List<Book> stored, CancellationToken cancellation)
        {
            var id = Book;
            var book = id switch
            {
                null => stored.MaxBy(book => book.UpdatedAt),
                PortfolioScreen.AllFirms => null,
                _ => stored.Find(book => book.Id == id) ?? throw BookQuery.NoSuch(id),
            };
            return await Views.GetAsync(book, QueryParameters.Year(Year), cancellation)
                ?? throw Problem.NotFound(new Message("portfolio.empty"));
        }
    }

    /// <summary>Which firms to list. The default is the watch list.</summary>
    private readonly record struct ListQuery(string? Grade, string? From, string? Reason, bool? All, int? Page)
    {
        public BorrowerFilter ToFilter()
        {
            if (QueryParameters.Choice<GradeGroup>("grade", Grade) is { } grade)
                return new BorrowerFilter { Grade = grade, From = QueryParameters.Choice<GradeGroup>("from", From) };
            if (All == true)
                return BorrowerFilter.Everyone;
            return BorrowerFilter.WatchList with { Reason = QueryParameters.Choice<WatchCode>("reason", Reason) };
        }
    }
}
