using ClosedXML.Excel;
using ScoringService.Core.Text;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Input;
using ScoringService.Filings.Readers;

namespace ScoringService.Filings.Tests.Pastes;

public sealed class PastedFileTests
{
    [Theory]
    [InlineData("samples/tables/printed.xlsx")]
    [InlineData("samples/tables/years.xlsx")]
    [InlineData("tests/cases/files/abbreviated-months.csv")]
    [InlineData("tests/cases/files/code-in-boxes.csv")]
    [InlineData("tests/cases/files/control.csv")]
    [InlineData("tests/cases/files/date-box.csv")]
    [InlineData("tests/cases/files/labels-without-codes.csv", "items")]
    [InlineData("tests/cases/files/latin-i.csv")]
    [InlineData("tests/cases/files/months-in-second-header-row.csv")]
    [InlineData("tests/cases/files/no-data-cells.xlsx")]
    [InlineData("tests/cases/files/other-income-headings.xlsx")]
    [InlineData("tests/cases/files/three-dashes.csv")]
    [InlineData("tests/cases/files/unit-in-headings.csv")]
    [InlineData("tests/cases/files/unit-in-title.csv")]
    [InlineData("tests/cases/files/year-with-a-remark.csv")]
    [InlineData("tests/cases/files/year-with-a-unit.csv")]
    public void A_whole_table_pasted_gives_what_its_file_gives(string path, string rowsAnswer = "")
    {
        var file = InputFile.Of(path, File.ReadAllBytes(Repository.PathTo(path)));
        var statement = FilingReader
            .Read([file], new ReadOptions { KeepsLoneForms = true })
            .Select(record => record.Statement)
            .Last(statement => statement is not null)!;
        var text = path.EndsWith(".csv", StringComparison.Ordinal)
            ? File.ReadAllText(Repository.PathTo(path))
            : Copied(Repository.PathTo(path));

        var reading = new Paste(text).Answer("paste.rows", rowsAnswer).Reading;

        Assert.Empty(reading.Faults.Select(fault => $"{fault}").Concat(reading.Questions.Select(one => one.Name)));
        Assert.Equal($"{statement.Year}", reading.Fields!["year"]);
        Assert.Equal(Closing(StatementFields.Write(statement, Language.En)), Closing(reading.Fields));
    }

    /// <summary>Every sheet as a spreadsheet puts it on the clipboard.</summary>
    private static string Copied(string path)
    {
        using var book = new XLWorkbook(path);
        var rows = book.Worksheets.SelectMany(sheet => sheet.RangeUsed()!.Rows());
        return string.Join('\n', rows.Select(row => string.Join('\t', row.Cells(usedCellsOnly: false).Select(Quoted))));
    }

    private static string Quoted(IXLCell cell) =>
        $"\"{cell.GetFormattedString().Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string Closing(IEnumerable<KeyValuePair<string, string>> fields) =>
        Paste.Listed(
            fields
                .Where(field => field.Key.Split('.') is ["end" or "income", _] && field.Value.Length > 0)
                .Select(field => (field.Key, field.Value))
        );
}
