using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Tests.Pdf;

/// <summary>A PDF reads as what a person sees on its pages: no more and no less.</summary>
[Trait("Category", Slow.Process)]
public class WhatIsSeenTests
{
    private static readonly Statement Firm = Firms.Generate(3);

    public static TheoryData<string> Hidings => [.. Enum.GetNames<Hiding>().Skip(1)];

    public static TheoryData<string> FieldKinds => [.. Enum.GetNames<Fields>().Skip(1)];

    [Theory]
    [MemberData(nameof(Hidings))]
    public void Digits_that_cannot_be_seen_are_not_read(string way) =>
        DrawnPdf.AssertReadsBack(Firm, Look.Plain.With("hiding", Enum.Parse<Hiding>(way)));

    [Theory]
    [InlineData("fill")]
    [InlineData("thick line")]
    [InlineData("gradient")]
    [InlineData("pattern")]
    public void White_text_on_a_dark_band_is_read(string band) =>
        DrawnPdf.AssertReadsBack(Firm, Look.Plain.With("dark bands", true).With("band", band));

    [Theory]
    [InlineData("logo")]
    [InlineData("highlight")]
    [InlineData("frames")]
    public void What_is_drawn_beside_or_around_the_text_hides_none_of_it(string ornament) =>
        DrawnPdf.AssertReadsBack(Firm, Look.Plain.With(ornament, true));

    [Fact]
    public void A_word_that_a_cell_cuts_short_is_read_whole() =>
        DrawnPdf.AssertReadsBack(Firm, Look.Plain.With("clipped headings", true));

    [Theory]
    [MemberData(nameof(FieldKinds))]
    public void Amounts_typed_into_fields_are_read(string kind)
    {
        var look = Look.Plain.With("fields", Enum.Parse<Fields>(kind));

        DrawnPdf.AssertReadsBack(Firm, look);
        DrawnPdf.AssertReadsBack(Firm, look.With("only income in fields", true));
    }

    [Fact]
    public void A_blank_income_statement_beside_earnings_that_changed_is_warned_of()
    {
        var blank = Firm with { Income = Section.Blank, PreviousIncome = null };

        var record = Assert.Single(DrawnPdf.Of(blank, Look.Plain).Records());

        Assert.Contains("read as blank", Assert.Single(record.Notes).In(Language.En));
    }

    [Theory]
    [InlineData(nameof(Scan.TextOverPicture))]
    [InlineData(nameof(Scan.TextUnderPicture))]
    public void A_scan_whose_recognised_text_is_whole_is_read_with_a_warning(string kind)
    {
        var record = Assert.Single(DrawnPdf.Of(Firm, Look.Plain.With("scan", Enum.Parse<Scan>(kind))).Records());

        Assert.Equal(PrintedAndReadTests.Describe(Firm), PrintedAndReadTests.Describe(record.Statement!));
        Assert.Equal("recognisedText", Assert.Single(record.Notes).Code);
    }

    [Theory]
    [InlineData("", "1195", "1695")]
    [InlineData("", "1900")]
    [InlineData("", "2090", "2095")]
    [InlineData("987 654", "1165")]
    [InlineData("1З4", "2000")]
    public void A_scan_that_lost_a_total_or_fails_a_sum_is_refused_as_a_scan(string misread, params string[] codes)
    {
        var look = Look.Plain.With("scan", Scan.TextOverPicture);
        PrintoutRow Misread(PrintoutRow row) =>
            codes.Contains(row.Code) ? row with { Amounts = [misread, misread] } : row;
        Printout[] forms = [Printout.Balance(Firm, look), Printout.Income(Firm, look)];
        var scan = DrawnPdf.Of(
            look,
            [
                .. forms.Select(form =>
                    form with
                    {
                        Tables = form.Tables.ConvertAll(table => table with { Rows = table.Rows.ConvertAll(Misread) }),
                    }
                ),
            ]
        );

        var beside = Payloads.Zip([("a.pdf", scan), ("b.xml", Repository.Sample("xml/s01-small.xml"))]).Records();

        Assert.Contains("is a scan, and its recognised text cannot be trusted", scan.Fault());
        Assert.Equal(["scanned PDF", null], beside.Select(record => record.SkipReason?.In(Language.En)));
    }
}
