using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Exports;
using ScoringService.Api.Features.SampleFirms;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Export;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Portfolios;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Portfolios.Pages;

internal static class PortfolioPages
{
    public static void MapPortfolioPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(Screen.Portfolio.Path(), Show).Stored(Screen.Portfolio.Scopes());
        pages.MapGet(PortfolioPaths.Export, Export).Stored(Screen.Portfolio.Scopes());
        pages.MapGet(PortfolioPaths.Table, ExportTable).Stored(Screen.Portfolio.Scopes()).Streams();
        pages.MapPost(PortfolioPaths.Samples, LoadSamples).Stored(Scope.Write);
        pages.MapPost(PortfolioPaths.RemoveSamples, RemoveSamples).Stored(Scope.Write);
        pages.MapPost(PortfolioPaths.Rescore + "/{year}", Rescore).Stored(Scope.Admin);
    }

    private static async Task<IResult> Show(
        string? book,
        int? year,
        [AsParameters] ListQuery list,
        PortfolioService portfolios,
        EvaluationStore evaluations,
        SampleLoader samples,
        HttpContext http
    )
    {
        var cancellation = http.RequestAborted;
        var books = await portfolios.BeginAsync(cancellation);
        var years = await evaluations.YearsAsync(cancellation);
        var hasNothingToShow = years.Count == 0 && book is null or PortfolioScreen.AllFirms;
        if (hasNothingToShow)
            return PageResults.Show<WelcomePage, WelcomeView>(new WelcomeView(books.Count > 0));

        var portfolio = await portfolios.ViewAsync(books, BookId(book, books), year, withVotes: false, cancellation);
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
            Firms = await portfolios
                .List(portfolio, filter, after: null, rows, http.Language())
                .ToListAsync(cancellation),
            HasSamples = await samples.AreLoadedAsync(cancellation),
        };
        return PageResults.Show<PortfolioPage, PortfolioScreen>(screen);
    }

    private static async Task Export(string? book, int? year, PortfolioService portfolios, HttpContext http)
    {
        var cancellation = http.RequestAborted;
        var language = http.Language();
        var books = await portfolios.BeginAsync(cancellation);
        var view = await portfolios.ViewAsync(books, BookId(book, books), year, withVotes: true, cancellation);
        await TableResponse.WriteAsync(
            http.Response,
            TableFormat.Xlsx,
            $"portfolio-{view.Year}",
            table =>
                portfolios.WriteAsync(view, table, new(language), PortfolioService.UsualLimit, language, cancellation),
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
            Book = await books.RequireAsync(book == PortfolioScreen.AllFirms ? null : book, cancellation),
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

    private static async Task<IResult> LoadSamples(SampleLoader samples, Caller caller, HttpContext http)
    {
        var book = await samples.LoadAsync(caller.Name, http.Language());
        return PageResults.GoTo(Screen.Portfolio.Path(), ("book", book));
    }

    private static async Task<IResult> RemoveSamples(SampleRemover samples, Caller caller)
    {
        await samples.RemoveAsync(caller);
        return PageResults.GoTo(Screen.Portfolio.Path());
    }

    /// <summary>A portfolio sets a year against the one before, so both are rescored, for every stored firm.</summary>
    private static async Task<IResult> Rescore(
        string? book,
        int year,
        Caller caller,
        Rescorer rescorer,
        IHostApplicationLifetime lifetime,
        CancellationToken cancellation
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, lifetime.ApplicationStopping);
        await rescorer.RunAsync(QueryParameters.Year(year), firm: null, caller.Name, stop.Token);
        await rescorer.RunAsync(year - 1, firm: null, caller.Name, stop.Token);
        return PageResults.GoTo(Screen.Portfolio.Path(), ("book", book), ("year", year));
    }

    /// <summary>Null for all firms. With no book named, it is the one that changed last.</summary>
    private static string? BookId(string? asked, List<Book> stored) =>
        asked == PortfolioScreen.AllFirms ? null : asked ?? stored.MaxBy(book => book.UpdatedAt)?.Id;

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
