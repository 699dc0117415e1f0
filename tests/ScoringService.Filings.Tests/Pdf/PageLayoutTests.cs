using ScoringService.Core.Statements;

namespace ScoringService.Filings.Tests.Pdf;

/// <summary>Forms are found however their words are set on the pages.</summary>
[Trait("Category", Slow.Process)]
public class PageLayoutTests
{
    private static readonly Statement Firm = Firms.Generate(3);

    [Theory]
    [InlineData(0.6, 0.0)]
    [InlineData(0.7, 3.5)]
    [InlineData(1.4, -3.0)]
    public void A_heading_may_have_two_sizes_and_baselines(double scale, double rise) =>
        DrawnPdf.AssertReadsBack(Firm, Look.Plain.With("two sizes", true).With("scale", scale).With("rise", rise));

    [Theory]
    [InlineData(nameof(Align.Start), nameof(Align.End))]
    [InlineData(nameof(Align.End), nameof(Align.Start))]
    public void A_row_may_have_its_code_on_one_page_and_its_amounts_on_another(string code, string amounts)
    {
        foreach (var laterPages in Enum.GetValues<LaterPages>())
        {
            var look = Look
                .Plain.With("cut rows", true)
                .With("label width", 150)
                .With("code level", Enum.Parse<Align>(code))
                .With("amounts apart", true)
                .With("amount level", Enum.Parse<Align>(amounts))
                .With("later pages", laterPages)
                .With("page numbers", true);
            DrawnPdf.AssertReadsBack(Firm, look);
        }
    }

    [Fact]
    public void A_column_may_have_numbers_to_the_right_and_brackets_to_the_left() =>
        DrawnPdf.AssertReadsBack(Firm, Look.Plain.With("text to the left", true));

    [Fact]
    public void Zeros_in_the_cells_for_brackets_are_no_amounts() =>
        DrawnPdf.AssertReadsBack(Firm, Look.Plain.With("zeros for brackets", true));

    [Theory]
    [InlineData(
        "ТОВАРИСТВО З ОБМЕЖЕНОЮ|ВІДПОВІДАЛЬНІСТЮ «ФІН-|РАНГ»",
        "ТОВАРИСТВО З ОБМЕЖЕНОЮ ВІДПОВІДАЛЬНІСТЮ «ФІН-РАНГ»"
    )]
    [InlineData(
        "Товариство з обмеженою відповідаль-|ністю «Агро-|сервіс»",
        "Товариство з обмеженою відповідальністю «Агро-сервіс»"
    )]
    [InlineData(
        "ПРИВАТНЕ АКЦІОНЕРНЕ ТОВАРИСТВО|\"СХІД -|ЗАХІД 2000\"",
        "ПРИВАТНЕ АКЦІОНЕРНЕ ТОВАРИСТВО \"СХІД - ЗАХІД 2000\""
    )]
    [InlineData("ДЕРЖАВНЕ|ПІДПРИЄМСТВО|«ЛІСИ»", "ДЕРЖАВНЕ ПІДПРИЄМСТВО «ЛІСИ»")]
    [InlineData("ТОВ «Хліб|і сіль»", "ТОВ «Хліб і сіль»")]
    public void A_name_on_several_lines_is_read_whole(string printed, string name)
    {
        foreach (var level in Enum.GetValues<Align>())
        {
            var file = DrawnPdf.Of(Firm with { Name = printed }, Look.Plain.With("name level", level));
            Assert.Equal(name, Assert.Single(file.Statements()).Name);
        }
    }

    [Fact]
    public void A_name_may_run_on_under_its_label()
    {
        string[] lines = ["Підприємство ТОВАРИСТВО З ОБМЕЖЕНОЮ", "ВІДПОВІДАЛЬНІСТЮ «ФІН-", "РАНГ»", "Територія Київ"];
        var balance = Printout.Balance(Firm, Look.Plain) with { Firm = null, Remarks = lines };

        var record = Assert.Single(DrawnPdf.Of(Look.Plain, balance).Records(new ReadOptions { KeepsLoneForms = true }));

        Assert.Equal("ТОВАРИСТВО З ОБМЕЖЕНОЮ ВІДПОВІДАЛЬНІСТЮ «ФІН-РАНГ»", record.Statement!.Name);
    }

    [Fact]
    public void Two_pages_on_a_sheet_are_read_in_turn() =>
        DrawnPdf.AssertReadsBack(Firm, Look.Plain.With("two to a sheet", true).With("blank rows", 1));

    [Fact]
    public void A_form_beside_a_page_of_prose_takes_no_code_from_it() =>
        DrawnPdf.AssertReadsBack(
            Firm,
            Look.Plain.With("two to a sheet", true).With("auditor", true).With("blank rows", 1000)
        );

    [Fact]
    public void A_failure_among_forms_side_by_side_names_that_cause()
    {
        var unsound = Firm with { End = Section.Of(("1010", 50), ("1095", 900), ("1300", 900), ("1900", 900)) };

        Assert.Contains("side by side", DrawnPdf.Of(unsound, Look.Plain.With("two to a sheet", true)).Fault());
    }

    [Theory]
    [InlineData(true, "Консолідований баланс (Звіт про фінансовий стан)")]
    [InlineData(true, "КОНСОЛІДОВАНИЙ", "ЗВІТ ПРО ФІНАНСОВИЙ СТАН")]
    [InlineData(true, "Консолідований баланс", "Звіт про фінансовий стан")]
    [InlineData(true, "Баланс", "Форма N 1-к Код за ДКУД 1801007")]
    [InlineData(true, "Форма № 1-к", "Баланс")]
    [InlineData(true, "Консолідована фінансова звітність за 2024 рік", "Баланс")]
    [InlineData(false, "Консолідована фінансова звітність", "Окремий звіт про фінансовий стан")]
    [InlineData(false, "Консолідована фінансова звітність складається окремо", "Баланс")]
    [InlineData(false, "Неконсолідований баланс", "Форма №1 Код за ДКУД 1801001")]
    public void A_form_of_a_group_is_told_from_the_firms_own(bool isConsolidated, params string[] title)
    {
        var balance = Printout.Balance(Firm, Look.Plain) with { Title = [.. title, $"на 31 грудня {Firm.Year} р."] };

        var record = Assert.Single(DrawnPdf.Of(Look.Plain, balance).Records(new ReadOptions { KeepsLoneForms = true }));

        Assert.Equal(isConsolidated ? "Форма 1-к, с. 1" : "Форма 1, с. 1", Assert.Single(record.Sources).Sheet);
    }

    [Fact]
    public void Two_firms_on_one_sheet_stay_apart()
    {
        Statement[] firms = [Firm, Firms.Generate(6)];
        var look = Look.Plain.With("two to a sheet", true).With("blank rows", 1000);
        Printout[] forms =
        [
            .. firms.Select(firm => Printout.Balance(firm, look)),
            .. firms.Select(firm => Printout.Income(firm, look)),
        ];

        var read = DrawnPdf.Of(look, forms).Statements();

        Assert.Equal(firms.Select(PrintedAndReadTests.Describe), read.Select(PrintedAndReadTests.Describe));
    }
}
