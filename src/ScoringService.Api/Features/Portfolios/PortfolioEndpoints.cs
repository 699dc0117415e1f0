using ScoringService.Api.Features.Books;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Filings.Export;
using ScoringService.Storage;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

internal static class PortfolioEndpoints
{
    private const string YearHelp = "The default is the latest year that has ended and that some firm has filed for.";
    private const string LimitHelp =
        "How many deteriorations and watched firms to list, from 1 to 1000. The default is 20.";

    public static void MapPortfolio(this RouteGroupBuilder v1)
    {
        var portfolio = v1.MapGroup("/portfolio").WithTags("Reports");
        portfolio
            .MapGet("", GetPortfolio)
            .Stored(Scope.Read)
            .Streams()
            .Produces<Portfolio>()
            .ProducesFile(TableResponse.ContentTypes)
            .ProducesProblem(StatusCodes.Status404NotFound);
        portfolio
            .MapGet("/workbook", GetPortfolioWorkbook)
            .Stored(Scope.Read)
            .WithMetadata(new StrictQuery())
            .ProducesFile(TableWriter.ContentType(TableFormat.Xlsx))
            .ProducesProblem(StatusCodes.Status404NotFound);
        portfolio
            .MapGet("/watch-list", GetWatchList)
            .Stored(Scope.Read)
            .WithMetadata(new StrictQuery())
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>View the portfolio</summary>
    /// <remarks>
    /// Firms and exposure by grade, the moves between grades and the first page of the watch list; then grades and the
    /// vote by industry, the vote's migration, and the largest deteriorations. As CSV these are blocks, and as XLSX
    /// sheets. A table has only the last three unless `book` or `headings=readable` is given.
    /// </remarks>
    internal static async Task GetPortfolio(
        [Describe(YearHelp)] int? year,
        [Describe(LimitHelp)] int? limit,
        [Describe(TableResponse.FormatHelp)] string? format,
        [Describe(BookService.Help)] string? book,
        [Describe(TableHeadings.Help)] string? headings,
        PortfolioService portfolios,
        DatabaseSession session,
        HttpContext http
    )
    {
        var tableFormat = TableResponse.Format(http.Request, format);
        var names = TableHeadings.From(headings, http);
        var most = QueryParameters.Within("limit", limit, 1, Portfolio.MaxListed) ?? PortfolioService.UsualLimit;
        var cancellation = http.RequestAborted;
        if (tableFormat is not null)
            await session.BeginStreamingAsync(http);

        var books = await portfolios.BeginAsync(cancellation);
        var view = await portfolios.ViewAsync(books, book, year, withVotes: true, cancellation);
        if (tableFormat is { } chosen)
        {
            await TableResponse.WriteAsync(
                http.Response,
                chosen,
                $"portfolio-{view.Year}",
                table => portfolios.WriteAsync(view, table, names, most, http.Language(), cancellation),
                cancellation
            );
            return;
        }

        var portfolio = await portfolios.SummarizeAsync(view, most, http.Language(), cancellation);
        if (IgnoredParameters.WarningsOf(http) is { } ignored)
            portfolio = portfolio with { Warnings = [.. portfolio.Warnings ?? [], .. ignored] };
        await http.Response.WriteAsJsonAsync(portfolio, cancellation);
    }

    /// <summary>Download the portfolio as a workbook</summary>
    /// <remarks>
    /// The same as `GET /v1/portfolio?format=xlsx`, for a generated client, which reads only JSON there.
    /// </remarks>
    internal static Task GetPortfolioWorkbook(
        [Describe(YearHelp)] int? year,
        [Describe(LimitHelp)] int? limit,
        [Describe(BookService.Help)] string? book,
        [Describe(TableHeadings.Help)] string? headings,
        PortfolioService portfolios,
        DatabaseSession session,
        HttpContext http
    ) => GetPortfolio(year, limit, nameof(TableFormat.Xlsx), book, headings, portfolios, session, http);

    /// <summary>List the firms to watch</summary>
    /// <remarks>The worst first, and among equals the largest exposure. Each has its reason.</remarks>
    internal static async Task<Ok<Page<Borrower>>> GetWatchList(
        [Describe(BookService.Help)] string? book,
        [Describe(YearHelp)] int? year,
        [Describe("`inBankruptcy`, `gradeE`, `gradeD`, `fell`, `noLongerRated` or `noRecentFiling`.")] string? reason,
        [AsParameters] PageQuery page,
        PortfolioService portfolios,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var filter = BorrowerFilter.WatchList with { Reason = QueryParameters.Choice<WatchCode>("reason", reason) };
        var books = await portfolios.BeginAsync(cancellation);
        var view = await portfolios.ViewAsync(books, book, year, withVotes: false, cancellation);
        return TypedResults.Ok(await portfolios.PageAsync(view, filter, page, http.Language(), cancellation));
    }
}
