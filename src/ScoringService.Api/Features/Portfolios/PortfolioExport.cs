using ScoringService.Api.Infrastructure.Http;
using ScoringService.Filings.Export;
using ScoringService.Storage.Portfolios;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>Answers with a portfolio as a table.</summary>
internal static class PortfolioExport
{
    public const int UsualLimit = 20;

    public static async Task WriteAsync(
        HttpContext http,
        PortfolioView view,
        TableFormat format,
        TableHeadings headings,
        int mostDeteriorations = UsualLimit
    )
    {
        var cancellation = http.RequestAborted;
        var query = http.RequestServices.GetRequiredService<PortfolioQuery>();
        var reader = http.RequestServices.GetRequiredService<BorrowerReader>();
        var portfolio = await query.RunAsync(view, mostDeteriorations, cancellation);

        // People look first for the grades. A program that asks for nothing new gets just the blocks that it knows.
        async Task WriteBlocksAsync(TableWriter table)
        {
            var grades = new GradeTables(table, headings, cancellation);
            if (headings.Language is not null)
                await grades.WriteAsync(view, reader, http.Language());
            await new PortfolioTable(table, headings, cancellation).WriteAsync(portfolio);
            if (headings.Language is null && view.Book is not null)
                await grades.WriteAsync(view, reader, http.Language());
            await table.FinishAsync(cancellation);
        }

        await TableResponse.WriteAsync(http.Response, format, $"portfolio-{view.Year}", WriteBlocksAsync, cancellation);
    }
}
