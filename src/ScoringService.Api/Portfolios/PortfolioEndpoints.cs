using ScoringService.Api.Access;
using ScoringService.Api.Http;
using ScoringService.Api.OpenApi;
using ScoringService.Core.Text;
using ScoringService.Storage.Queries;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Portfolios;

internal static class PortfolioEndpoints
{
    public static void MapPortfolio(this RouteGroupBuilder v1) =>
        v1.MapGet("/portfolio", GetPortfolio)
            .WithTags("Reports")
            .Stored(Scope.Read)
            .Produces<Portfolio>()
            .ProducesFile(TableResponse.ContentTypes)
            .ProducesProblem(StatusCodes.Status404NotFound);

    /// <summary>View the portfolio</summary>
    /// <remarks>
    /// Grades and the vote by industry, migration from the year before, and the largest deteriorations. As CSV these
    /// are three blocks, and as XLSX three sheets.
    /// </remarks>
    internal static async Task GetPortfolio(
        [Describe("The default is the latest stored year that has ended.")] int? year,
        [Describe("How many deteriorations to list, from 1 to 1000. The default is 20.")] int? limit,
        [Describe(TableResponse.FormatHelp)] string? format,
        PortfolioQuery query,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var tableFormat = TableResponse.Format(http.Request, format);
        var onlyYear = Queries.Year(year);
        var mostDeteriorations = Queries.Within("limit", limit, 1, 1000) ?? 20;
        var portfolio = await query.RunAsync(onlyYear, mostDeteriorations, cancellation)
            ?? throw Problem.NotFound(new Message("portfolio.empty"));
        if (tableFormat is null)
        {
            await http.Response.WriteAsJsonAsync(portfolio, cancellation);
            return;
        }

        await TableResponse.WriteAsync(
            http.Response,
            tableFormat.Value,
            $"portfolio-{portfolio.Year}",
            table => PortfolioTable.WriteAsync(portfolio, table, cancellation),
            cancellation
        );
    }
}
