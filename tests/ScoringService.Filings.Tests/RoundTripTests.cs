using ScoringService.Core.Statements;
using ScoringService.Filings.Input;
using ScoringService.Filings.Tests.Printing;

namespace ScoringService.Filings.Tests;

public class RoundTripTests
{
    private const int Seeds = 100;

    private static readonly Page Stray = new(
        "Дебітори",
        [
            ["Контрагент", "Сума, грн"],
            ["ТОВ «Інша»", "1500"],
        ]
    );

    public static TheoryData<string> Formats => [.. Printers.All.Select(printer => printer.Name)];

    [Theory]
    [MemberData(nameof(Formats))]
    [Trait("Category", Slow.Bulk)]
    public void A_printed_statement_reads_back_the_same_or_fails(string format)
    {
        var printer = Printers.All.Single(printer => printer.Name == format);
        List<string> refused = [];
        for (var seed = 1; seed <= Seeds; seed++)
        {
            var random = new Random(seed);
            var statement = Firms.Generate(seed, 2024) with
            {
                Months = 3 * Math.Min(4, random.Next(1, 8)),
                PreviousIncome = Firms.Generate(seed, 2023).Income,
            };
            var files = Print(statement, printer, new Accountant(random, statement));
            var records = Reading.RecordsOrRefusal(files, new ReadOptions());
            var read = records.Select(record => record.Statement).OfType<Statement>().Select(Essence).ToList();
            var errors = records.Select(record => record.Error).Where(error => error is not null).ToList();
            var outcome = $"{seed}: {string.Join(" and ", read)}{string.Concat(errors)}";
            if (read.Count == 0 && errors.Count > 0)
                refused.Add(outcome);
            else
                Assert.Equal($"{seed}: {Essence(statement)}", outcome);
        }

        Assert.True(refused.Count <= Seeds / 10, string.Join('\n', refused));
    }

    private static List<InputFile> Print(Statement statement, Printer printer, Accountant accountant)
    {
        var pages = accountant.Lay(accountant.Pick(printer.Layouts));
        List<Page[]> files = accountant.Pick(true, false)
            ?
            [
                [.. pages],
            ]
            : [.. pages.Select(page => new[] { page })];
        if (printer.HasSheets)
            files[0] = accountant.Pick(files[0], [Stray, .. files[0]], [.. files[0], Stray]);
        if (accountant.Pick(true, false))
            files.Reverse();
        return
        [
            .. files.Select(
                (file, index) => InputFile.Of($"{statement.Edrpou}-{index}.{printer.Name}", printer.Print(file))
            ),
        ];
    }

    /// <summary>Whose it is, its period and its amounts. Not every layout prints the rest.</summary>
    private static string Essence(Statement statement) =>
        Convert.ToHexString(StatementCodec.Encode(statement with { Name = null, Kved = null, Form = null }))
        + $" {statement.Edrpou} {statement.Year}/{statement.Months}";
}
