using System.Globalization;
using ScoringService.Core.Text;
using ScoringService.Filings.Export;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Portfolios;

/// <summary>A portfolio as three blocks of a table. Programs read their names and headings, in any language.</summary>
internal static class PortfolioTable
{
    public static async Task WriteAsync(Portfolio portfolio, TableWriter table, CancellationToken cancellation)
    {
        var total = portfolio.Total with { Division = "total" };
        await WriteIndustriesAsync(portfolio.Industries.Append(total), table, cancellation);
        await WriteMigrationAsync(portfolio.Migration, table, cancellation);
        await WriteDeteriorationsAsync(portfolio.Deteriorations, table, cancellation);
        await table.FinishAsync(cancellation);
    }

    private static async Task WriteIndustriesAsync(
        IEnumerable<RiskGroup> groups,
        TableWriter table,
        CancellationToken cancellation
    )
    {
        string[] headings =
        [
            "division",
            "firms",
            "low",
            "medium",
            "high",
            "unknown",
            "assets",
            "expectedBankruptcies",
            "gradeA",
            "gradeB",
            "gradeC",
            "gradeD",
            "gradeE",
            "notRated",
            "inBankruptcy",
            "notRecorded",
            "staleRatings",
        ];
        await table.StartAsync("Industries", headings, cancellation);
        foreach (var group in groups)
        {
            table.Code(group.Division);
            table.Number(group.Firms);
            table.Number(group.Low);
            table.Number(group.Medium);
            table.Number(group.High);
            table.Number(group.Unknown);
            table.Number(group.Assets);
            table.Number(group.ExpectedBankruptcies);
            table.Number(group.Grades.A);
            table.Number(group.Grades.B);
            table.Number(group.Grades.C);
            table.Number(group.Grades.D);
            table.Number(group.Grades.E);
            table.Number(group.NotRated);
            table.Number(group.InBankruptcy);
            table.Number(group.NotRecorded);
            table.Number(group.StaleRatings);
            await table.EndRowAsync(cancellation);
        }
    }

    private static async Task WriteMigrationAsync(
        IEnumerable<Migration> moves,
        TableWriter table,
        CancellationToken cancellation
    )
    {
        await table.StartAsync("Migration", ["from", "to", "firms", "share"], cancellation);
        foreach (var move in moves)
        {
            table.Text(move.From.CamelCase());
            table.Text(move.To.CamelCase());
            table.Number(move.Firms);
            table.Number(move.Share);
            await table.EndRowAsync(cancellation);
        }
    }

    private static async Task WriteDeteriorationsAsync(
        IEnumerable<Deterioration> firms,
        TableWriter table,
        CancellationToken cancellation
    )
    {
        await table.StartAsync(
            "Deteriorations",
            [
                "edrpou",
                "kved",
                "name",
                "fromRisk",
                "toRisk",
                "fromProbability",
                "toProbability",
                "assets",
                "fromGrade",
                "toGrade",
                "bankruptOn",
            ],
            cancellation
        );
        foreach (var firm in firms)
        {
            table.Code(firm.Edrpou);
            table.Code(firm.Kved);
            table.Text(firm.Name);
            table.Text(firm.FromRisk.CamelCase());
            table.Text(firm.ToRisk.CamelCase());
            table.Number(firm.FromProbability);
            table.Number(firm.ToProbability);
            table.Number(firm.Assets);
            table.Text(firm.FromGrade?.ToString());
            table.Text(firm.ToGrade?.ToString());
            table.Text(firm.BankruptOn?.ToString("O", CultureInfo.InvariantCulture));
            await table.EndRowAsync(cancellation);
        }
    }
}
