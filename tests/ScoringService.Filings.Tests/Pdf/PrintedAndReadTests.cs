using ScoringService.Core.Statements;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;
using Xunit.Abstractions;

namespace ScoringService.Filings.Tests.Pdf;

[Trait("Category", Slow.Browser)]
public class PrintedAndReadTests(BrowserPdf browser, ITestOutputHelper output) : IClassFixture<BrowserPdf>
{
    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("SCORING_PRINTS"),
        out var asked
    )
        ? asked
        : 24;

    [Fact]
    public Task A_drawn_form_reads_as_the_same_statement_or_fails() =>
        PrintAndRead((look, forms) => Task.FromResult(DrawnPdf.Of(look, forms)));

    [Fact]
    public Task A_form_printed_by_a_browser_reads_as_the_same_statement_or_fails() => PrintAndRead(browser.OfAsync);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Two_forms_side_by_side_are_read(bool isFirmOverBoth)
    {
        var firm = Firms.Generate(3);
        var look = Look.Plain.With("blank rows", 1000).With("size", 7).With("name", 150);
        var (balance, income) = (Printout.Balance(firm, look), Printout.Income(firm, look));

        var file = await browser.SideBySideAsync(look, balance, income, isFirmOverBoth);

        Assert.Equal(Describe(firm), Describe(Assert.Single(file.Statements())));
    }

    [Fact]
    public async Task Two_pairs_of_tables_on_a_page_are_read_pair_by_pair()
    {
        var firm = Firms.Generate(3);
        var look = Look.Plain.With("side by side", true).With("size", 7).With("break", "auto");

        var file = await browser.OfAsync(look, Printout.Balance(firm, look), Printout.Income(firm, look));

        Assert.Equal(Describe(firm), Describe(Assert.Single(file.Statements())));
    }

    /// <summary>Costs mean the same with either sign, and a blank column is as good as none.</summary>
    internal static string Describe(Statement statement)
    {
        static string Amounts(Section? section) =>
            string.Join(
                ' ',
                from entry in (section ?? Section.Blank).Entries.ToArray()
                let isCost = Printout.InBrackets.Any(code => entry.Key == SectionKey.Of(code))
                let amount = isCost ? Math.Abs(entry.Amount) : entry.Amount
                select FormattableString.Invariant($"{entry.Key}={amount:0.###}")
            );
        return string.Join(
            '\n',
            $"{statement.Edrpou} {statement.Name} {statement.Kved} {statement.Year} {statement.Months}",
            Amounts(statement.Start),
            Amounts(statement.End),
            Amounts(statement.Income),
            Amounts(statement.PreviousIncome)
        );
    }

    private async Task PrintAndRead(Func<Look, Printout[], Task<byte[]>> print)
    {
        var read = 0;
        for (var seed = 1; seed <= Rounds; seed++)
        {
            var look = new Look(seed);
            var firm = Firms.Generate(seed) with
            {
                Name = look.Pick("firm", $"ТОВ «Фірма {seed}»", "ПРИВАТНЕ ПІДПРИЄМСТВО «ФІН-РАНГ ПІВДЕНЬ-СХІД»"),
                PreviousIncome = seed % 5 == 0 ? null : Firms.Generate(seed, 2021).Income,
            };
            Printout[] forms = [Printout.Balance(firm, look), Printout.Income(firm, look)];
            if (firm.Form == Form.Full && look.Has("cash flows"))
                forms = [.. forms, Printout.CashFlows(firm)];
            List<InputFile> files = [];
            foreach (var part in forms.Chunk(firm.Form == Form.Full && seed % 2 == 0 ? 1 : 3))
                files.Add(InputFile.Of($"{seed}-{files.Count}.pdf", await print(look, part)));

            foreach (var statement in StatementsIn(files))
            {
                Assert.Equal($"{seed}: {Describe(firm)}", $"{seed}: {Describe(statement)}");
                read++;
            }
        }

        output.WriteLine($"{read} of {Rounds} were read.");
        Assert.InRange(read, Rounds * 0.9, Rounds);
    }

    private List<Statement> StatementsIn(List<InputFile> files)
    {
        try
        {
            var records = FilingReader.Read(files, new ReadOptions()).ToList();
            foreach (var failed in records.Where(record => record.Error is not null))
                output.WriteLine($"{failed.Position}: {failed.Error}");
            Assert.Contains(records, record => record.SkipReason is null);
            return [.. records.Select(record => record.Statement).OfType<Statement>()];
        }
        catch (InputException refusal)
        {
            output.WriteLine(refusal.Message);
            return [];
        }
    }
}
