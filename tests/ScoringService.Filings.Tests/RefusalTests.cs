using System.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests;

public class RefusalTests
{
    private static readonly byte[] Micro = Repository.Sample("xml/s01-micro.xml");

    [Theory]
    [InlineData("{\"code\":\"12345678\",\"year\":2024,\"data\":{\"R1195G4\":5}}", "vendor's")]
    [InlineData("[{\"name\":\"A\",\"balance\":[{\"row\":1195}],\"finances\":1}]", "vendor's")]
    [InlineData("<?xml version='1.0'?><xbrli:xbrl xmlns:xbrli='http://www.xbrl.org/2003/instance'/>", "XBRL")]
    [InlineData("<html xmlns:ix='http://www.xbrl.org/2013/inlineXBRL'><table/></html>", "iXBRL")]
    [InlineData("<z:root xmlns:z='http://nssmc.gov.ua/Schem/YearEm'/>", "SMIDA")]
    [InlineData("{\\rtf1\\ansi", "Word")]
    [InlineData("\u00FF\u00D8\u00FF\u00E0\0\u0010JFIF", "image")]
    [InlineData("II*\0\b\0\0\0", "image")]
    [InlineData("Rar!\u001A\u0007\u0001\0", "RAR")]
    [InlineData("7z\u00BC\u00AF'\u001C", "7z")]
    [InlineData("From: a@example.com\r\nSubject: Forms\r\n\r\n1195;5", "e-mail")]
    [InlineData("MIME-Version: 1.0\r\nX-Document-Type: Workbook\r\n", "MHTML")]
    [InlineData("<html><body>Sign in</body></html>", "has no table")]
    [InlineData("<html><frameset><frame src='a.files/sheet001.htm'></frameset></html>", "folder beside it")]
    public void What_is_not_read_is_refused_by_name(string content, string name) =>
        AssertRefused(Encoding.Latin1.GetBytes(content), name);

    [Fact]
    public void Office_documents_are_refused_by_name()
    {
        AssertRefused(Payloads.Zip(("[Content_Types].xml", []), ("word/document.xml", [])), "Word");
        AssertRefused(Payloads.Zip(("mimetype", "application/vnd.oasis.opendocument.spreadsheet".Utf8())), "ODS");
        AssertRefused(CompoundFile("WordDocument"), "Word");
        AssertRefused(CompoundFile("__nameid_version1.0"), "e-mail");
    }

    [Fact]
    public void A_slip_in_a_statement_is_not_taken_for_a_vendors_layout() =>
        Assert.Contains("nearest valid one is 'balance'", "{\"year\":2024,\"balanse\":{\"end\":{}}}".Utf8().Fault());

    [Fact]
    public void An_upload_with_no_filing_says_what_it_was()
    {
        var cashFlow = Reading.SampleText("xml/s01-micro.xml").With(">110<", ">003<").Utf8();
        Assert.Contains("only file (neither a balance sheet nor an income statement). Send", Refusal(cashFlow));
        Assert.Contains("file (an empty archive)", Refusal(Payloads.Zip()));
        Assert.Contains("no records", Refusal("edrpou,year,1300,2000\n".Utf8()));
        Assert.Contains("no records", Refusal("[]".Utf8()));
        Assert.Contains(
            "20,995 more files",
            Refusal(Payloads.Zip(Enumerable.Range(0, 21_000).Select(n => ($"{n}.sig", new byte[] { 1 }))))
        );

        var mixed = Refusal(Payloads.Zip(("a", "GIF89a".Utf8()), ("b", @"{\rtf1".Utf8()), ("c", cashFlow)));
        Assert.All(["file/a: This is an image", "file/b: This is a Word", "file/c (neither"], part =>
            Assert.Contains(part, mixed)
        );
    }

    private static string Refusal(byte[] file) => Assert.Throws<InputException>(() => file.Records()).Cause.ToString();

    private static void AssertRefused(byte[] file, string name)
    {
        Assert.Contains(name, Refusal(file));
        var besideAFiling = Payloads.Zip(("other", file), ("filing", Micro)).Records();
        var failed = Assert.Single(besideAFiling, record => record.Statement is null);
        Assert.Equal("file/other", failed.Position.File);
        Assert.Contains(name, failed.Error!.ToString());
    }

    /// <summary>The sample workbook, with its stream under another program's name.</summary>
    private static byte[] CompoundFile(string stream)
    {
        var file = Repository.Sample("tables/rows.xls");
        var entry = file.AsSpan().LastIndexOf(Encoding.Unicode.GetBytes("Workbook"));
        Encoding.Unicode.GetBytes(stream + "\0").CopyTo(file, entry);
        return file;
    }
}
