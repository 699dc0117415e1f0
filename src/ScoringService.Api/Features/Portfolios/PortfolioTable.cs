using System.Globalization;
using ScoringService.Filings.Export;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>A portfolio's industries and the vote, as three blocks of a table.</summary>
internal sealed class PortfolioTable(TableWriter table, TableHeadings headings, CancellationToken cancellation)
{
    public async Task WriteAsync(Portfolio portfolio)
    {
        var total = portfolio.Total with { Division = headings.Of("total") };
        await WriteIndustriesAsync(portfolio.Industries.Append(total));
        await WriteMigrationAsync(portfolio.Migration);
        await WriteDeteriorationsAsync(portfolio.Deteriorations);
    }

    private Task StartAsync(string sheet, string[] columns) =>
        table.StartAsync(headings.Sheet(sheet), headings.Of(columns), cancellation);

    private async Task WriteIndustriesAsync(IEnumerable<RiskGroup> groups)
    {
        string[] columns =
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
        await StartAsync("Industries", columns);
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

    private async Task WriteMigrationAsync(IEnumerable<Migration> moves)
    {
        await StartAsync("Migration", ["from", "to", "firms", "share"]);
        foreach (var move in moves)
        {
            table.Text(headings.Word(move.From));
            table.Text(headings.Word(move.To));
            table.Number(move.Firms);
            table.Number(move.Share);
            await table.EndRowAsync(cancellation);
        }
    }

    private async Task WriteDeteriorationsAsync(IEnumerable<Deterioration> firms)
    {
        await StartAsync(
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
            ]
        );
        foreach (var firm in firms)
        {
            table.Code(firm.Edrpou);
            table.Code(firm.Kved);
            table.Text(firm.Name);
            table.Text(headings.Word(firm.FromRisk));
            table.Text(headings.Word(firm.ToRisk));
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
