using ScoringService.Core.Statements;
using ScoringService.Filings.Tests.Lists;

namespace ScoringService.Filings.Tests;

/// <summary>A statement's cells are read as a spreadsheet shows them.</summary>
public class ShownCellTests
{
    private static readonly Statement Plain = "Код;2025\n1195;1500,4\n1300;1500,4".Utf8().Statements()[0];

    [Theory]
    [InlineData("тис. грн", "#,##0,", "#,##0,", "")]
    [InlineData("", "#,##0,", "#,##0,", "unit=hryvnias")]
    [InlineData("", "#,##0 \"грн\"", "#,##0 \"грн\"", "")]
    [InlineData("", "#,##0", "#,##0 [$₴-422]", "")]
    [InlineData("грн", "0.0,,\" млн\"", "#,##0", "")]
    public void A_format_gives_the_unit_in_both_layouts(string title, string line, string total, string query)
    {
        Formatted[] amounts = [new(1_500_400, line), new(1_500_400, total)];
        var down = Workbook([title], ["Код", 2025], [1195, amounts[0]], [1300, amounts[1]]);
        var across = Workbook([title], ["year", 1195, 1300], [2025, .. amounts]);

        Assert.All([down, across], file => Assert.Equal(Plain.End, file.Statements(Reading.Query(query))[0].End));
    }

    [Theory]
    [InlineData("[$$-409]#,##0", "shown in '$'")]
    [InlineData("#,##0 \"грн\"", "disagree on the unit")]
    public void A_format_at_odds_with_the_title_fails_the_record(string format, string cause)
    {
        var amount = new Formatted(1500, format);

        Assert.Contains(cause, Workbook(["тис. грн"], ["Код", 2025], [1195, amount], [1300, amount]).Fault());
        Assert.Contains(cause, Workbook(["тис. грн"], ["year", 1195, 1300], [2025, amount, amount]).Fault());
    }

    [Fact]
    public void A_percentage_and_a_date_shown_as_a_year_are_read_as_shown()
    {
        var file = Workbook(
            ["year", "inflationPercent", 1300],
            [new Formatted(45_658, "yyyy"), new Formatted(0.127m, "0.0%"), 5]
        );

        Assert.Equal((2025, 12.7m), (file.Statements()[0].Year, file.Statements()[0].InflationPercent));
    }

    [Fact]
    public void A_hidden_row_is_read_with_a_warning()
    {
        var sheet = new DrawnSheet("Баланс") { HiddenRows = { 1 } };
        sheet.Rows.AddRange(["Код", 2025], [1195, 1500.4], [1300, 1500.4]);

        var record = Assert.Single(DrawnSheet.ToWorkbook([sheet]).Records());

        Assert.Equal(Plain.End, record.Statement!.End);
        Assert.Equal(
            "1 hidden or filtered row with amounts was read with the rest: 2.",
            $"{Assert.Single(record.Notes)}"
        );
    }

    [Fact]
    public void An_xml_spreadsheet_has_formats_merges_and_footnotes_too()
    {
        const string Xml = """
            <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
              <Styles><Style ss:ID="k"><NumberFormat ss:Format="#,##0,"/></Style></Styles>
              <Worksheet ss:Name="Кредити"><Table>
                <Row><Cell><Data ss:Type="String">ЄДРПОУ</Data></Cell><Cell><Data ss:Type="String">Борг</Data></Cell></Row>
                <Row><Cell ss:MergeDown="1"><Data ss:Type="Number">32129</Data></Cell>
                  <Cell ss:StyleID="k"><Data ss:Type="Number">1500400</Data></Cell></Row>
                <Row><Cell ss:Index="2"><Data ss:Type="String">20<Sup>1</Sup></Data></Cell></Row>
              </Table></Worksheet>
            </Workbook>
            """;

        Assert.Equal(1520.4m, Xml.Utf8().AsBook().Owed());
    }

    [Fact]
    public void A_footnotes_mark_is_no_digit() => AssertWearIsRead(Repository.Case("workbooks/footnote-on-wear.xlsx"));

    [Fact]
    [Trait("Category", LibreOffice.Category)]
    public async Task Nor_is_it_once_LibreOffice_has_saved_it() =>
        AssertWearIsRead(
            (await LibreOffice.SaveAsAsync("xlsx", [Repository.Case("workbooks/footnote-on-wear.xlsx")]))[0]
        );

    private static void AssertWearIsRead(byte[] file) =>
        Assert.Equal(2600, file.Statements()[0].End.Entries.ToArray().Single(entry => entry.Key.Number == 1012).Amount);

    private static byte[] Workbook(params object?[][] rows)
    {
        var sheet = new DrawnSheet("Звіт");
        sheet.Rows.AddRange(rows);
        return DrawnSheet.ToWorkbook([sheet]);
    }
}
