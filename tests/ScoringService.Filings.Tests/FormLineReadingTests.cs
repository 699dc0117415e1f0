using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Tests;

/// <summary>Rare lines, brackets, and tables of named items.</summary>
public class FormLineReadingTests
{
    private const string Title = "Баланс на 31 грудня 2025 р.\n";

    private static readonly string Form1 = Reading.SampleText("xml/s01-form1.xml");
    private static readonly string Paper = System.Text.Encoding.UTF8.GetString(
        Repository.Case("forms/paper-table.tsv")
    );

    [Fact]
    public void Line_1036_is_read_and_a_zero_on_it_leaves_the_statement_as_it_always_was()
    {
        static Statement With(string cell) =>
            Payloads
                .Zip(
                    ("1.xml", Form1.With("</DECLARBODY>", cell + "</DECLARBODY>").Utf8()),
                    ("2.xml", Repository.Sample("xml/s01-form2.xml"))
                )
                .Statements()
                .Single();
        Assert.Equal(70, With("<B1036>70</B1036>").End[SectionKey.Of(1036)]);
        Assert.Equal(StatementCodec.Encode(With("")), StatementCodec.Encode(With("<A1036>0</A1036>")));
    }

    [Theory]
    [InlineData("(1263)", "3737", 1263)]
    [InlineData("-1263", "3737", 1263)]
    [InlineData("1263", "3737", 1263)]
    [InlineData("(1263)", "6263", -1263)]
    [InlineData("(1263)", "", 1263)]
    [InlineData("(1263)", "1", 1263)]
    public void A_bracketed_line_takes_the_sign_that_makes_its_sum_hold(string printed, string total, int amount)
    {
        var statement = $"""
            {Title}Актив;Код рядка;На початок звітного періоду;На кінець звітного періоду
            Капітал;1400;5000;5000
            Вилучений капітал;1430;{printed};{printed}
            Усього;1495;{total};{total}
            Стаття;Код рядка;За звітний період;За аналогічний період попереднього року
            Премії;2010;5000;5000
            Виплати;2070;{printed};{printed}
            Прибуток;2090;{total};{total}
            """.Utf8().Statements().Single();
        Assert.All([statement.Start!, statement.End], balance => Assert.Equal(amount, balance[SectionKey.Of(1430)]));
        Assert.All([statement.Income!, statement.PreviousIncome!], income =>
            Assert.Equal(amount, income[SectionKey.Of(2070)])
        );
    }

    [Theory]
    [InlineData("На початок року;;На кінець року", "100;;100", "(2 000;);(700,5;)")]
    [InlineData("На початок року;;;На кінець року", ";100;;;100", "(;2 000;);(;700,5;)")]
    [InlineData(";На початок року;;;На кінець року", ";100;;;100", "(;2 000;);(;700,5;)")]
    [InlineData(";На початок року;;На кінець року", ";100;;100", "(;2 000);(;700,5)")]
    [InlineData(";На початок року;;На кінець року", ";100;;100", "(;2 000;) (;700,5;)")]
    [InlineData("2024;;2025", "100;;100", "( 2 000;);( 700,5;)")]
    public void Brackets_may_stand_in_cells_of_their_own(string headings, string plain, string bracketed)
    {
        var file = $"{Title}Стаття;Код;{headings}\nКапітал;1400;{plain}\nЗбиток;1420;{bracketed}\nРезерв;1435;{plain}";
        var statement = file.Utf8().Statements()[^1];
        Assert.Equal(Section.Of(("1400", 100), ("1420", -2000), ("1435", 100)), statement.Start);
        Assert.Equal(Section.Of(("1400", 100), ("1420", -700.5m), ("1435", 100)), statement.End);
    }

    [Fact]
    public void An_empty_pair_of_brackets_does_not_reach_the_next_column_and_one_left_open_is_an_error()
    {
        const string Head = Title + "Стаття;Код;На початок року;;;На кінець року\nКапітал;1400;;5;;;5\n";
        var statement = (Head + "Прибуток;1420;(;;);;700").Utf8().Statements().Single();
        Assert.Equal((null, 700), (statement.Start![SectionKey.Of(1420)], statement.End[SectionKey.Of(1420)]));
        Assert.Contains("is not an amount", (Head + "Прибуток;1420;;(200;;;700").Utf8().Fault());
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("Зобов'язання, тис. грн\t143090,5\t201168\t257731,5\n", "")]
    [InlineData("", "Знос основних засобів\t5\t6\t7\n")]
    [InlineData("", "Статутний капітал\t5\t6\t7\n")]
    public void A_table_of_named_items_stays_one(string removed, string added)
    {
        var table = (removed.Length == 0 ? Paper : Paper.With(removed, "")).TrimEnd() + "\n" + added;
        var years = table.Utf8().Statements().Select(statement => new Figures(statement)).ToList();
        Assert.Equal([10469, 11960, 12395], years.Select(year => year[Item.Inventories]));
        Assert.All(years, year => Assert.Empty(year.Findings));
        Assert.All(years, year => Assert.Equal(double.NaN, year[Item.Cash]));
    }

    [Fact]
    public void Materials_are_all_the_inventories_only_where_no_others_are_named()
    {
        var inventories = SectionKey.Of(Item.Inventories);
        var rows = "Рік;Активи;Виробничі запаси;Виручка\n2025;900;70;120".Utf8().Statements().Single();
        Assert.Equal(70, rows.End[inventories]);

        var whole = (Paper.TrimEnd() + "\nЗапаси\t20000\t20000\t20000").Utf8().Statements()[^1];
        Assert.Equal((20000, 12395), (whole.End[inventories], whole.End[SectionKey.Of(1101)]));
        var parts = (Paper.TrimEnd() + "\nГотова продукція\t5\t5\t5").Utf8().Statements()[^1];
        Assert.Null(parts.End[inventories]);
    }
}
