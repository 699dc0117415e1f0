using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tests.Pdf;

[Trait("Category", Slow.Process)]
public class PdfTests
{
    private static readonly Statement Full = Firms.Generate(3);
    private static readonly Statement Small = Reading.Samples[2];

    [Theory]
    [InlineData(2024, 8500, 3000, "ТОВ «Вигадка»", "printed-page.pdf")]
    [InlineData(
        2025,
        85000,
        132000,
        "ТОВАРИСТВО З ОБМЕЖЕНОЮ ВІДПОВІДАЛЬНІСТЮ \"ХЛІБНИЙ ПРИКЛАД\"",
        "filing-software-2.pdf",
        "filing-software-1.pdf"
    )]
    public void A_form_gives_its_firm_period_and_amounts(
        int year,
        int assets,
        int revenue,
        string name,
        params string[] files
    )
    {
        var upload = Payloads.Zip(files.Select(file => (file, Repository.Case("files/" + file))));

        var statement = Assert.Single(upload.Statements());

        Assert.Equal(("12345678", name, year), ($"{statement.Edrpou}", statement.Name, statement.Year));
        Assert.Equal((assets, revenue), (statement.End[SectionKey.Of(1300)], statement.Income![SectionKey.Of(2000)]));
    }

    [Fact]
    public void The_sample_holds_the_small_firm() =>
        AssertSame(Small, Assert.Single(Repository.Sample("pdf/small.pdf").Statements()));

    [Theory]
    [InlineData(1165, "1195 = 1100 + ")]
    [InlineData(2130, "2190 − 2195 = ")]
    public void A_sum_that_does_not_hold_is_an_error_that_names_it(int line, string sum)
    {
        Section Altered(Section section) =>
            new([
                .. section.Entries.ToArray().Where(entry => entry.Key != SectionKey.Of(line)),
                new(SectionKey.Of(line), 987_654),
            ]);
        var firm = line < 2000 ? Full with { End = Altered(Full.End) } : Full with { Income = Altered(Full.Income!) };

        var record = Assert.Single(Print(firm).Records());

        Assert.Null(record.Statement);
        Assert.Contains(sum, record.Error!.In(Language.En));
    }

    [Fact]
    public void A_balance_beside_a_scan_of_its_income_statement_fails()
    {
        var balance = DrawnPdf.Of(Look.Plain, Printout.Balance(Full, Look.Plain));

        var records = Payloads.Zip([("1.pdf", balance), ("2.pdf", Repository.Case("files/scan.pdf"))]).Records();

        Assert.All(records, record => Assert.Null(record.Statement));
        Assert.Contains("Form 2", Assert.Single(records, record => record.Error is not null).Error!.In(Language.En));
    }

    [Fact]
    public void Several_firms_in_one_file_stay_apart()
    {
        Statement[] firms = [Full, Firms.Generate(4), Firms.Generate(6)];
        var forms = firms.SelectMany(firm =>
            new[] { Printout.Balance(firm, Look.Plain), Printout.Income(firm, Look.Plain) }
        );

        var read = DrawnPdf.Of(Look.Plain, [.. forms]).Statements();

        Assert.Equal(firms.Select(PrintedAndReadTests.Describe), read.Select(PrintedAndReadTests.Describe));
    }

    [Fact]
    public void An_extract_in_the_notes_is_skipped_by_name()
    {
        var balance = Printout.Balance(Full, Look.Plain);
        var extract = new Printout(
            null,
            [Printout.Prose, "ЄДРПОУ 87654322) з капіталом"],
            [],
            [balance.Tables[0] with { Rows = balance.Tables[0].Rows[..3] }]
        );
        var file = DrawnPdf.Of(Look.Plain, balance, Printout.Income(Full, Look.Plain), extract);

        var skipped = Assert.Single(file.Records(), record => record.SkipReason is not null);

        Assert.Contains("extract", skipped.SkipReason!.In(Language.En));
        AssertSame(Full, Assert.Single(file.Statements()));
    }

    [Fact]
    public void Cash_flows_are_skipped_by_name()
    {
        var file = DrawnPdf.Of(
            Look.Plain,
            Printout.Balance(Full, Look.Plain),
            Printout.Income(Full, Look.Plain),
            Printout.CashFlows(Full)
        );

        var skipped = Assert.Single(file.Records(), record => record.SkipReason is not null);

        Assert.Contains("cash flows", skipped.SkipReason!.In(Language.En));
        AssertSame(Full, Assert.Single(file.Statements()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_xml_of_a_filing_stands_and_its_pdf_is_skipped(bool isPdfFirst)
    {
        var xml = Repository.Sample("xml/s01-small.xml");
        (string, byte[])[] files = [("a.pdf", Print(Small with { Name = "Інша назва" })), ("a.xml", xml)];

        var records = Payloads.Zip(isPdfFirst ? files : Enumerable.Reverse(files)).Records();

        Assert.Equal(xml.Statements(), records.Select(record => record.Statement).OfType<Statement>());
        var other = Assert.Single(records, record => record.Statement is null);
        Assert.Equal(
            ("file/a.pdf", "PDF of a filing that the upload has as XML"),
            (other.Position.File, other.SkipReason?.In(Language.En))
        );
    }

    [Theory]
    [InlineData("scan", "is a scan", "scanned PDF")]
    [InlineData("letter", "no balance or income statement", "PDF with no statutory form")]
    [InlineData("garbled", "garbled", "PDF with a garbled text layer")]
    [InlineData("cash flows", "Forms 1 and 2", "statement of cash flows or of equity (Form 3 or 4)")]
    public void A_pdf_with_nothing_to_read_is_refused_alone_and_skipped_beside_a_filing(
        string kind,
        string refusal,
        string reason
    )
    {
        var pdf = kind switch
        {
            "scan" => Repository.Case("files/scan.pdf"),
            "letter" => DrawnPdf.OfText(Printout.Prose),
            "garbled" => HandmadePdf.WithText("!#$ &*+ ;<=>? @[]^ 3 {|}~"),
            _ => DrawnPdf.Of(Look.Plain, Printout.CashFlows(Full)),
        };

        var beside = Payloads.Zip([("a.pdf", pdf), ("b.xml", Repository.Sample("xml/s01-small.xml"))]).Records();

        Assert.Contains(refusal, Assert.Throws<InputException>(() => pdf.Records()).Cause.In(Language.En));
        Assert.Equal([reason, null], beside.Select(record => record.SkipReason?.In(Language.En)));
    }

    [Fact]
    public void An_encrypted_pdf_is_refused_by_name() => Assert.Contains("password", HandmadePdf.Encrypted().Fault());

    [Theory]
    [InlineData("nested arrays", "damaged")]
    [InlineData("reference to itself", "damaged")]
    [InlineData("loop of pages", "damaged")]
    [InlineData("forms that draw each other", "damaged")]
    [InlineData("wrong checksum", "is damaged")]
    [InlineData("inflating stream", "unpacks to more")]
    public void A_damaged_pdf_fails_alone(string kind, string cause)
    {
        var upload = Payloads.Zip([("bad.pdf", HandmadePdf.Damaged(kind)), ("good.pdf", Print(Full))]);

        var records = upload.Records(new ReadOptions { Limits = new ReadLimits { MaxPdfSeconds = 2 } });

        Assert.Contains(cause, records[0].Error!.In(Language.En));
        AssertSame(Full, records[1].Statement!);
    }

    [Fact]
    public void Pages_size_and_time_are_limited()
    {
        var pages = DrawnPdf.OfText("Сторінка", pages: 3);
        static string Fault(byte[] file, ReadLimits limits) => file.Fault(new ReadOptions { Limits = limits });

        Assert.Contains("more pages than the limit of 2", Fault(pages, new ReadLimits { MaxPdfPages = 2 }));
        Assert.Contains("larger than the limit of 100 bytes", Fault(pages, new ReadLimits { MaxPdfBytes = 100 }));
        Assert.Contains("limit of 1 s", Fault(HandmadePdf.Endless(), new ReadLimits { MaxPdfSeconds = 1 }));
    }

    private static byte[] Print(Statement firm) => DrawnPdf.Of(firm, Look.Plain);

    private static void AssertSame(Statement expected, Statement read) =>
        Assert.Equal(PrintedAndReadTests.Describe(expected), PrintedAndReadTests.Describe(read));
}
