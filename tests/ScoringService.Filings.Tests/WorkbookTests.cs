using System.IO.Compression;
using System.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests;

public class WorkbookTests
{
    private static readonly byte[] Xlsx = Repository.Sample("tables/rows.xlsx");
    private static readonly byte[] Xlsb = Repository.Sample("tables/rows.xlsb");
    private static readonly string Xml2003 = Reading.SampleText("tables/rows-2003.xml");

    [Theory]
    [InlineData("tables/rows.xlsb")]
    [InlineData("tables/rows-2003.xml")]
    public void Other_kinds_of_workbook_read_the_same(string path) =>
        Assert.Equal(Reading.Samples, Repository.Sample(path).Statements());

    [Fact]
    public void An_xls_sheet_that_claims_a_billion_rows_is_damaged()
    {
        // A record of numbers becomes one that gives the sheet's size.
        var file = Repository.Sample("tables/printed.xls");
        Assert.Equal(0xBD, file[7002]);
        file[7002] = 0;

        Assert.Contains("The workbook is damaged", file.Fault());
    }

    [Fact]
    public void Strict_open_xml_reads_the_same()
    {
        var strict = EditText(text =>
            text.Replace(
                    "schemas.openxmlformats.org/spreadsheetml/2006/main",
                    "purl.oclc.org/ooxml/spreadsheetml/main",
                    StringComparison.Ordinal
                )
                .Replace(
                    "schemas.openxmlformats.org/officeDocument/2006/relationships",
                    "purl.oclc.org/ooxml/officeDocument/relationships",
                    StringComparison.Ordinal
                )
        );
        Assert.Equal(Reading.Samples, strict.Statements());
    }

    [Fact]
    public void A_column_needs_no_width()
    {
        const string Columns = "<cols><col min=\"1\" max=\"1\" customWidth=\"1\"/></cols><sheetData>";
        var book = Edit(Xlsx, (part, bytes) =>
            part.EndsWith("sheet1.xml", StringComparison.Ordinal)
                ? Encoding.UTF8.GetString(bytes).With("<sheetData>", Columns).Utf8()
                : bytes
        );
        Assert.Equal(Reading.Samples, book.Statements());
    }

    [Theory]
    [InlineData("error-cell.xls", "#DIV/0!")]
    [InlineData("error-cell.xlsb", "#DIV/0!")]
    public void An_error_cell_fails_its_record_alone(string name, string shown)
    {
        var records = Case(name).Records();
        Assert.Contains(shown, Assert.Single(records, record => record.Error is not null).Error!.ToString());
        Assert.Equal(3, records.Count(record => record.Statement is not null));
    }

    [Theory]
    [InlineData("<Data ss:Type=\"Error\">#REF!</Data>", "#REF!")]
    [InlineData("</Cell><Cell ss:Index=\"2000000000\">", "more than the limit")]
    [InlineData("</Row>", "damaged")]
    public void A_fault_in_an_xml_spreadsheet_is_named(string cell, string cause) =>
        Assert.Contains(cause, Xml2003.With("<Data ss:Type=\"Number\">62000</Data>", cell).Utf8().Fault());

    [Fact]
    public void An_xml_spreadsheet_with_endless_names_is_refused()
    {
        var names = string.Concat(Enumerable.Range(0, 6000).Select(n => $"<a{n}/>"));
        Assert.Contains("damaged", Xml2003.With("</Workbook>", names + "</Workbook>").Utf8().Fault());
    }

    [Fact]
    public void A_password_is_named() => Assert.Contains("without a password", Case("password.xlsx").Fault());

    [Fact]
    public void An_xlsb_is_held_to_the_limits_on_memory()
    {
        var small = new ReadOptions { Limits = new ReadLimits { MaxWorkbookMemoryBytes = 10_000 } };
        Assert.Contains("sharedStrings.bin' is larger", WithPart("sharedStrings.bin", new byte[20_000]).Fault(small));
        Assert.Contains("cell of the workbook is longer", WithPart("sheet1.bin", [6, 0xFF, 0xFF, 0xFF, 0x7F]).Fault());
        Assert.Contains("damaged", WithPart("sharedStrings.bin", [19, 5, 0, 0xFF, 0xFF, 0xFF, 0x3F]).Fault());
    }

    private static byte[] Case(string name) => Repository.Case("formats/" + name);

    private static byte[] WithPart(string name, byte[] content) =>
        Edit(Xlsb, (part, bytes) => part.EndsWith(name, StringComparison.Ordinal) ? content : bytes);

    private static byte[] EditText(Func<string, string> edit) =>
        Edit(Xlsx, (_, bytes) => edit(Encoding.UTF8.GetString(bytes)).Utf8());

    internal static byte[] Edit(byte[] book, Func<string, byte[], byte[]> edit)
    {
        using var zip = new ZipArchive(new MemoryStream(book));
        return Payloads.Zip(
            zip.Entries.Select(entry =>
            {
                var bytes = new byte[entry.Length];
                entry.Open().ReadExactly(bytes);
                return (entry.FullName, edit(entry.FullName, bytes));
            })
        );
    }
}
