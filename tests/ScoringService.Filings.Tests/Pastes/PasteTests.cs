using System.Text;
using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;

namespace ScoringService.Filings.Tests.Pastes;

public sealed class PasteTests
{
    private const string Form1 = "Код\tНа початок звітного періоду\tНа кінець звітного періоду\n1300\t5\t6\n";

    [Theory]
    [InlineData("closing-first", "66 000", null)]
    [InlineData("dates-as-headings", "66 000", "120 000")]
    [InlineData("notes-column", null, null)]
    public void A_case_gives_its_figures(string name, string? opening, string? revenue)
    {
        var fields = Case(name).Reading.Fields!;
        Assert.Equal("75 000", fields["end.1300"]);
        Assert.Equal(opening, fields.GetValueOrDefault("start.1300"));
        Assert.Equal(revenue, fields.GetValueOrDefault("income.2000"));
    }

    [Fact]
    public void With_no_headings_it_asks_of_each_form()
    {
        var paste = Case("no-heading");
        Assert.Equal(["paste.column.0.B", "paste.column.0.C", "paste.column.1.B", "paste.column.1.C"], paste.Questions);
        Assert.Null(paste.Answer("paste.column.0.B", "start").Answer("paste.column.0.C", "end").Filled);

        paste.Answer("paste.column.1.B", "previousIncome").Answer("paste.column.1.C", "income");
        Assert.Equal(("75 000", "120 000"), (paste.Reading.Fields!["end.1300"], paste.Reading.Fields["income.2000"]));
    }

    [Theory]
    [InlineData("Код\t2025\t2024\n1300\t6\t5", "end.1300=6 months=12 start.1300=5 year=2025")]
    [InlineData("Код\t31.12.24\t30.09.25\n1300\t5\t6", "end.1300=6 months=9 start.1300=5 year=2025")]
    [InlineData(
        "Код\t2023\t2024\t2025\t2026 план\n2000\t1\t2\t3\t4",
        "income.2000=3 months=12 previousIncome.2000=2 year=2025"
    )]
    [InlineData("Код\tНа початок року\n1300\t5", "start.1300=5")]
    [InlineData("млн грн\nКод\tНа кінець року\n1300\t7,5", "end.1300=7500")]
    [InlineData("Код\tНа кінець року, грн\n1300\t1 234", "end.1300=1.2340")]
    [InlineData("Код;На кінець року\n1300;7,5", "end.1300=7.5")]
    [InlineData("Код\tНа кінець року\n1420\t(20)\n1425\t(150)", "end.1420=-20 end.1425=150")]
    [InlineData("Код\tСтаття\tНа кінець року\n1300\tБаланс\t6", "end.1300=6")]
    [InlineData("Стаття\tКод\tСума\n\"Векселі\nодержані\"\t1120\t2", "end.1120=2")]
    [InlineData("Стаття\tНа кінець року\nЗапаси\t1000\nВекселі одержані\t1200", "end.1100=1000 end.1120=1200")]
    [InlineData(
        Form1 + "Код\tЗа звітний період\tЗа попередній період\n2000\t8\t7",
        "end.1300=6 income.2000=8 previousIncome.2000=7 start.1300=5"
    )]
    [InlineData("Стаття\tСума\nВиручка\t2000\nСобівартість\t(1500)", "income.2000=2000 income.2050=-1500")]
    [InlineData("На кінець року\n(1000)\n(1100)", "end.1000=-1000 end.1010=-1100")]
    [InlineData("1000\n1200\n1500", "end.1000=1000 end.1010=1200 end.1095=1500")]
    [InlineData("1,5\r\n\r\n2,5\r\n", "end.1000=1.5 end.1095=2.5")]
    [InlineData("1\n2\n3\n\n4\n5", "end.1000=1 end.1010=2 end.1095=3 end.1100=4 end.1125=5")]
    [InlineData("1\n2\n3\n4\n5", "end.1000=1 end.1010=2 end.1095=3 end.1100=4 end.1125=5")]
    [InlineData("На початок року\n10\n20", "start.1000=10 start.1010=20")]
    [InlineData("2025\t2024\n10\t20", "end.1000=10 months=12 start.1000=20 year=2025")]
    public void What_can_be_read_in_one_way_is_read(string text, string filled) =>
        Assert.Equal(filled, new Paste(text).Filled);

    [Theory]
    [InlineData("1000\t1200\n1010\t900", "paste.rows", "order")]
    [InlineData("Запаси\t1000\t1100\nВекселі одержані\t1200\t1300", "paste.rows", "labels")]
    [InlineData("Стаття\t2025\nЗапаси\t5\nБаланс\t9", "paste.rows", "items")]
    [InlineData("1300\t5\nКод\tСума\n2000\t9", "paste.column.0.B", "end")]
    [InlineData("Capital\t100\nReserve\t200", "paste.rows", "order")]
    [InlineData("2025\n10\n20", "paste.rows", "order-numbers")]
    [InlineData("\n10\n20", "paste.rows", "order-above")]
    [InlineData("10\n20\n30\n40\n50\n60\n70\n80\n90\n95\n\n97", "paste.rows", "order-empty")]
    [InlineData("10\t20\n30\t40", "paste.column.0.A", "end")]
    [InlineData("Код\t\t\n1010\t5\t42000", "paste.column.0.B", "unused")]
    [InlineData("Код\t2025\t2025\n1300\t5\t6", "paste.column.0.B", "end")]
    [InlineData(Form1 + "2000\t8\t7", "paste.column.1.B", "income")]
    [InlineData("Код\t2024\t2025\n1300\t5\t6\n\tЦей рік\tТорік\n2000\t8\t7", "paste.column.1.B", "income")]
    [InlineData("Код\t2024\t2025\n1300\t5\t6\nЗвіт про фінансові результати\n2000\t8\t7", "paste.column.1.B", "income")]
    [InlineData("Код\tНа кінець року\n1300\t1,500", "paste.decimal", "comma")]
    [InlineData("тис. USD\nКод\tНа кінець року\n1300\t15", "paste.unit", "thousands")]
    public void What_can_be_read_in_two_ways_is_asked(string text, string question, string answer)
    {
        var paste = new Paste(text);
        Assert.Null(paste.Filled);
        Assert.Equal(question, paste.Questions.First());
        Assert.DoesNotContain(question, paste.Answer(question, answer).Questions);
    }

    [Fact]
    public void Another_years_figures_go_only_where_their_dates_belong()
    {
        const string Text = "Код\t2023\t2024\n1300\t5\t6\n2000\t7\t8";
        var filled = new Paste(Text) { Form = Paste.FormOf(2025), HasFigures = true };
        Assert.Equal("previousIncome.2000=8 start.1300=6", filled.Filled);
        Assert.StartsWith("The block is for 2024, and the form is for 2025", $"{filled.Reading.Notes[0]}");

        var empty = new Paste(Text) { Form = Paste.FormOf(2025) };
        Assert.Equal(["paste.period"], empty.Questions);
        Assert.Equal(
            "end.1300=6 income.2000=8 months=12 previousIncome.2000=7 start.1300=5 year=2024",
            empty.Answer("paste.period", "2024-12").Filled
        );

        var titled = new Paste("Баланс на 31 грудня 2024 р.\n" + Form1)
        {
            Form = Paste.FormOf(2025),
            HasFigures = true,
        };
        Assert.Equal("start.1300=6", titled.Filled);
    }

    [Fact]
    public void The_user_may_overrule_the_headings_and_is_told_so()
    {
        var paste = new Paste("тис. грн\n" + Form1).Answer("paste.column.0.B", "end");
        Assert.Equal(["paste.column.0.C"], paste.Questions);
        paste.Answer("paste.column.0.C", "start").Answer("paste.unit", "millions");
        Assert.Equal("end.1300=5000 start.1300=6000", paste.Filled);
        Assert.Equal(3, paste.Reading.Notes.Count);
    }

    [Theory]
    [InlineData("10\n#REF!\n30", "1010, cell A2")]
    [InlineData("10\n3OO\n30", "is not an amount")]
    [InlineData("Код\tСума\n1300\t5\n1300\t6", "given twice")]
    [InlineData("Код\tСума\n080\t5\n260\t6\n280\t11", "three-digit")]
    [InlineData("Код\n1300\n1900", "no amounts")]
    [InlineData("one\ntwo", "no amounts")]
    [InlineData("", "no amounts")]
    [InlineData("ЄДРПОУ 87654322\n" + Form1, "It is of enterprise 87654322")]
    public void A_block_that_cannot_be_pasted_says_why(string text, string cause)
    {
        var reading = new Paste(text)
        {
            Form = new FilingIdentity(Edrpou.Parse("12345678"), null, null, null, null),
        }.Reading;
        Assert.Null(reading.Fields);
        Assert.Contains(cause, string.Join(' ', reading.Faults), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("10\n", 30, "more rows than there are lines")]
    [InlineData("1300\t5\n", 2000, "too large")]
    [InlineData("5\t", 300, "too large")]
    public void A_block_past_a_limit_is_refused(string part, int times, string cause)
    {
        var reading = new Paste(string.Concat(Enumerable.Repeat(part, times))).Reading;
        Assert.Contains(cause, $"{Assert.Single(reading.Faults)}", StringComparison.Ordinal);
    }

    [Fact]
    public void A_groups_block_marks_an_empty_form_and_does_not_join_the_firms_own()
    {
        const string Block = "Консолідований баланс\n" + Form1;
        var own = new FilingIdentity(null, null, null, null, null) { Consolidated = false };

        Assert.Equal("true", new Paste(Block).Reading.Fields!["consolidated"]);
        Assert.Contains("consolidated", $"{Assert.Single(new Paste(Block) { Form = own }.Reading.Faults)}");
    }

    [Fact]
    public void Rows_that_are_left_out_are_named() =>
        Assert.Contains(
            "1999",
            $"{Assert.Single(new Paste(Form1 + "1999\t7\t8").Reading.Notes)}",
            StringComparison.Ordinal
        );

    private static Paste Case(string name) => new(Encoding.UTF8.GetString(Repository.Case($"pastes/{name}.txt")));
}
