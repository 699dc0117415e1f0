using System.Text;
using ScoringService.Filings.Books;
using ScoringService.Filings.Export;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests;

/// <summary>Small files that describe far more than they hold.</summary>
public class SheetLimitTests
{
    private static readonly byte[] Xlsx = Repository.Sample("tables/rows.xlsx");

    [Fact]
    public void A_cell_in_the_last_column_of_every_row_is_refused() =>
        Assert.Contains("2,000,000 empty cells", RefusalOf(WithRows(FarCells(1000))));

    [Fact]
    public void A_few_cells_in_the_last_column_cost_no_filing() =>
        Assert.Equal(
            Reading.Samples,
            WithRows(FarCells(20)).Records().Select(record => record.Statement).OfType<Core.Statements.Statement>()
        );

    [Theory]
    [InlineData("<a>")]
    [InlineData("<a b=\"/>\"><!--</a>-->")]
    public void Deeply_nested_markup_is_refused(string opening)
    {
        var nest = string.Concat(Enumerable.Repeat(opening, 50_000).Concat(Enumerable.Repeat("</a>", 50_000)));
        Assert.Contains("more than 100 deep", RefusalOf(WithRows($"<row r=\"10\">{nest}</row>")));
    }

    [Fact]
    public void A_book_of_millions_of_entries_is_refused_before_it_is_parsed()
    {
        var json = new StringBuilder("[").Insert(1, "1,", 7_500_000).Append("1]").ToString().Utf8();

        var refusal = Assert.Throws<InputException>(() =>
            BookReader.Read([InputFile.Of("book", json)], new BookOptions(null, null, false), new ReadLimits(), default)
        );

        Assert.Equal(Refusal.TooLarge, refusal.Refusal);
        Assert.Contains("at most 100,000 borrowers", refusal.Cause.ToString());
    }

    [Fact]
    public async Task A_workbook_of_ours_opens_whatever_characters_its_cells_echo()
    {
        using var output = new MemoryStream();
        await using (var table = await TableWriter.CreateAsync(TableFormat.Xlsx, output, default))
        {
            await table.StartAsync("Scores", ["edrpou", "year", "1300", "name"], default);
            table.Code("12345678");
            table.Number(2024);
            table.Number(5);
            table.Text("А\uFFFFБ\uFFFEВ\u0001");
            await table.EndRowAsync(default);
            await table.FinishAsync(default);
        }

        Assert.StartsWith("А\uFFFDБ\uFFFDВ", Assert.Single(output.ToArray().Records()).Statement!.Name);
    }

    private static string FarCells(int rows) =>
        string.Concat(
            Enumerable.Range(10, rows).Select(row => $"<row r=\"{row}\"><c r=\"XFD{row}\"><v>1</v></c></row>")
        );

    private static byte[] WithRows(string rows) =>
        WorkbookTests.Edit(Xlsx, (part, bytes) =>
            part.EndsWith("sheet1.xml", StringComparison.Ordinal)
                ? Encoding.UTF8.GetString(bytes).With("</sheetData>", rows + "</sheetData>").Utf8()
                : bytes
        );

    private static string RefusalOf(byte[] file) =>
        Assert.Throws<InputException>(() => file.Records()).Cause.ToString();
}
