using ScoringService.Api.Access;
using ScoringService.Api.Http;
using ScoringService.Api.OpenApi;
using ScoringService.Core.Text;
using ScoringService.Filings.Export;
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
    /// <remarks>Risk by industry, migration from the year before, and the largest deteriorations. As CSV these are three blocks, and as XLSX three sheets.</remarks>
    internal static async Task GetPortfolio(
        [Describe("The default is the latest year stored.")] int? year,
        [Describe("How many deteriorations to list, from 1 to 1000. The default is 20.")] int? limit,
        [Describe(TableResponse.FormatHelp)] string? format,
        PortfolioQuery query,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var tableFormat = TableResponse.Format(http.Request, format);
        var portfolio = await query.RunAsync(
            Queries.Year(year),
            Queries.Within("limit", limit, 1, 1000) ?? 20,
            cancellation
        ) ?? throw Problem.NotFound("No evaluations are stored.");
        await (
            tableFormat is { } chosen
                ? TableResponse.WriteAsync(
                    http.Response,
                    chosen,
                    $"portfolio-{portfolio.Year}",
                    table => WriteAsync(portfolio, table, cancellation),
                    cancellation
                )
                : http.Response.WriteAsJsonAsync(portfolio, cancellation)
        );
    }

    private static async Task WriteAsync(Portfolio portfolio, TableWriter table, CancellationToken cancellation)
    {
        async Task Block<T>(
            string name,
            string[] headings,
            IEnumerable<T> rows,
            Action<T> text,
            Func<T, double?[]> numbers
        )
        {
            await table.StartAsync(name, headings, cancellation);
            foreach (var row in rows)
            {
                text(row);
                Array.ForEach(numbers(row), table.Number);
                await table.EndRowAsync(cancellation);
            }
        }

        await Block(
            "Industries",
            ["division", "firms", "low", "medium", "high", "unknown", "assets", "expectedBankruptcies"],
            portfolio.Industries.Append(portfolio.Total with { Division = "total" }),
            group => table.Code(group.Division),
            group =>
                [
                    group.Firms,
                    group.Low,
                    group.Medium,
                    group.High,
                    group.Unknown,
                    group.Assets,
                    group.ExpectedBankruptcies,
                ]
        );
        await Block(
            "Migration",
            ["from", "to", "firms", "share"],
            portfolio.Migration,
            move => Array.ForEach([move.From.CamelCase(), move.To.CamelCase()], table.Text),
            move => [move.Firms, move.Share]
        );
        await Block(
            "Deteriorations",
            ["edrpou", "kved", "name", "fromRisk", "toRisk", "fromProbability", "toProbability", "assets"],
            portfolio.Deteriorations,
            firm =>
            {
                Array.ForEach([firm.Edrpou, firm.Kved], table.Code);
                Array.ForEach([firm.Name, firm.FromRisk.CamelCase(), firm.ToRisk.CamelCase()], table.Text);
            },
            firm => [firm.FromProbability, firm.ToProbability, firm.Assets]
        );
        await table.FinishAsync(cancellation);
    }
}
