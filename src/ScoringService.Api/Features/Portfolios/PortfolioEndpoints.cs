using Microsoft.AspNetCore.Http.HttpResults;
using ScoringService.Api.Features.Books;
using ScoringService.Api.Infrastructure.Access;
using ScoringService.Api.Infrastructure.Http;
using ScoringService.Api.Infrastructure.OpenApi;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Core.Text;
using ScoringService.Storage;
using ScoringService.Storage.Portfolios;
using ScoringService.Storage.Queries;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Portfolios;

internal static class PortfolioEndpoints
{
    private const string YearHelp = "The default is the latest year that has ended and that some firm has filed for.";

    public static void MapPortfolio(this RouteGroupBuilder v1)
    {
        var portfolio = v1.MapGroup("/portfolio").WithTags("Reports");
        portfolio
            .MapGet("", GetPortfolio)
            .Stored(Scope.Read)
            .Produces<Portfolio>()
            .ProducesFile(TableResponse.ContentTypes)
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
        [Describe("How many deteriorations and watched firms to list, from 1 to 1000. The default is 20.")] int? limit,
        [Describe(TableResponse.FormatHelp)] string? format,
        [Describe(BookQuery.Help)] string? book,
        [Describe(TableHeadings.Help)] string? headings,
        PortfolioQuery query,
        HttpContext http
    )
    {
        var tableFormat = TableResponse.Format(http.Request, format);
        var names = TableHeadings.From(headings, http);
        var most = QueryParameters.Within("limit", limit, 1, 1000) ?? PortfolioExport.UsualLimit;
        var view = await ViewAsync(book, year, http);
        if (tableFormat is { } chosen)
        {
            await PortfolioExport.WriteAsync(http, view, chosen, names, most);
            return;
        }

        var watched = view.Count(BorrowerFilter.WatchList);
        var first = await PageAsync(view, BorrowerFilter.WatchList, new PageQuery(most, Cursor: null), http);
        var portfolio = await query.RunAsync(view, most, http.RequestAborted) with
        {
            WatchList = new WatchList(watched.Firms, watched.Exposure, first.Items, first.NextCursor),
            Warnings = first.Warnings,
        };
        await http.Response.WriteAsJsonAsync(portfolio, http.RequestAborted);
    }

    /// <summary>List the firms to watch</summary>
    /// <remarks>The worst first, and among equals the largest exposure. Each has its reason.</remarks>
    internal static async Task<Ok<Page<Borrower>>> GetWatchList(
        [Describe(BookQuery.Help)] string? book,
        [Describe(YearHelp)] int? year,
        [Describe("`inBankruptcy`, `gradeE`, `gradeD`, `fell`, `noLongerRated` or `noRecentFiling`.")] string? reason,
        [AsParameters] PageQuery page,
        HttpContext http
    )
    {
        var filter = BorrowerFilter.WatchList with { Reason = QueryParameters.Choice<WatchCode>("reason", reason) };
        return TypedResults.Ok(await PageAsync(await ViewAsync(book, year, http), filter, page, http));
    }

    private static async Task<PortfolioView> ViewAsync(string? bookId, int? year, HttpContext http)
    {
        var book = await http.RequestServices.GetRequiredService<BookStore>().RequireAsync(bookId, http.RequestAborted);
        var views = http.RequestServices.GetRequiredService<PortfolioViews>();
        return await views.GetAsync(book, QueryParameters.Year(year), http.RequestAborted)
            ?? throw Problem.NotFound(new Message("portfolio.empty"));
    }

    private static async Task<Page<Borrower>> PageAsync(
        PortfolioView view,
        BorrowerFilter filter,
        PageQuery page,
        HttpContext http
    )
    {
        var reader = http.RequestServices.GetRequiredService<BorrowerReader>();
        var language = http.Language();
        var firms = await reader.ListAsync(view, filter, page.After(), page.Fetch, language, http.RequestAborted);
        return page.Of(firms, firm => firm.Key, firm => firm) with { Warnings = view.Cautions.AsWarnings(language) };
    }
}
