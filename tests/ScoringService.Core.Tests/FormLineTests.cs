using ScoringService.Core.Analysis;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Tests;

/// <summary>The lines that only some firms have, the signs of bracketed ones, and the mark of a group.</summary>
public class FormLineTests
{
    [Theory]
    [InlineData("1010=500 1036=100 1095=600")]
    [InlineData("1010=500 1035=100 1036=100 1095=600")]
    [InlineData("1010=500 1036=100")]
    [InlineData("1010=500 1035=100 1036=100")]
    [InlineData("1010=500 1055=100 1095=600")]
    [InlineData("1010=400 1036=100 1055=100 1095=600")]
    public void Line_1036_counts_unless_the_sum_holds_only_without_it_and_1055_always_does(string assets)
    {
        var figures = new Figures(Given.Statement(Given.Balance.With("1010=600 1095=600", assets)));
        Assert.Empty(figures.Findings);
        Assert.Equal(600, figures[Item.NonCurrentAssets]);
    }

    [Theory]
    [InlineData("1010=500", "1035 + 1040 + 1045 + 1050 + 1060", 100)]
    [InlineData("1010=500 1036=30", "1035 + 1036 + 1040 + 1045 + 1050 + 1060", 70)]
    [InlineData("1010=600 1055=30", "1035 + 1040 + 1045 + 1050 + 1055 + 1060", -30)]
    public void A_failed_sum_names_these_lines_only_where_they_are_given(string assets, string terms, double difference)
    {
        var warning = Assert.Single(Given.Statement(Given.Balance.With("1010=600", assets)).Evaluate().Warnings);
        Assert.Contains(terms, warning.Text);
        Assert.Equal(difference, warning.Difference);
    }

    [Theory]
    [InlineData("2050=1200 2070=300", 300)]
    [InlineData("2050=1200 2070=-300", 300)]
    [InlineData("2050=1800 2070=-300", -300)]
    [InlineData("2050=1800 2070=300", -300)]
    public void Insurance_claims_take_the_sign_that_makes_gross_profit_hold(string costs, double claims)
    {
        var figures = new Figures(Given.Statement(income: Given.FullIncome.With("2050=1500", costs)));
        Assert.Empty(figures.Findings);
        Assert.Equal(claims, figures.Read(2070, Basis.End));
    }

    [Theory]
    [InlineData("1400=150 1425=-50", true)]
    [InlineData("1400=180 1425=-50 1430=30", true)]
    [InlineData("1400=180 1425=-50 1430=-30", true)]
    [InlineData("1400=50 1425=-50", true)]
    [InlineData("1400=50 1425=50", false)]
    [InlineData("1400=120 1425=-50", false)]
    public void A_minus_on_unpaid_capital_may_be_its_brackets_but_a_plus_is_never_added(string capital, bool holds) =>
        Assert.Equal(holds, new Figures(Given.Statement(Given.Balance.With("1400=100", capital))).Findings.Count == 0);

    [Fact]
    public void A_line_beside_its_named_total_is_an_extract_and_no_failed_sum()
    {
        const string Named = "totalAssets=1000 equity=500 totalLiabilities=500 1400=100";
        var figures = new Figures(Given.Statement(Named, income: null));
        Assert.Empty(figures.Findings);
        Assert.Equal(double.NaN, figures[Item.RetainedEarnings]);
        Assert.NotEmpty(new Figures(Given.Statement(Named + " 1495=500", income: null)).Findings);
    }

    [Theory]
    [InlineData("1300=5", "2000=7", false, 1)]
    [InlineData("1490=5", "2000=7", false, 2)]
    [InlineData("1036=5 1490=5", "2000=7", false, 3)]
    [InlineData("1300=5", "2475=7", false, 3)]
    [InlineData("1300=5", "2000=7", true, 3)]
    public void A_statement_is_stored_in_the_oldest_layout_that_holds_it(
        string end,
        string income,
        bool isGroup,
        byte layout
    )
    {
        var statement = Given.Statement(end, income) with { Consolidated = isGroup };
        var bytes = StatementCodec.Encode(statement);
        Assert.Equal((layout, isGroup), (bytes[0], StatementCodec.IsConsolidated(bytes)));
        Assert.Equal(statement, StatementCodec.Decode(bytes, null));
    }

    [Fact]
    public void A_group_is_scored_as_a_firm_is_and_is_not_compared_with_the_firm()
    {
        var own = Given.Statement();
        var group = own with { Consolidated = true };
        Assert.Equal(own.Evaluate().Rating.Text, group.Evaluate().Rating.Text);
        Assert.Equal((null, true), (own.Evaluate().Consolidated, group.Evaluate().Consolidated));
        Assert.Equal("consolidated", Assert.Single(group.Evaluate().Warnings).Code);

        var analyzer = new Analyzer();
        Assert.Equal(analyzer.Analyze(own).YearBefore, analyzer.Analyze(own, group with { Year = 2021 }).YearBefore);
        Assert.NotEqual(analyzer.Analyze(own).YearBefore, analyzer.Analyze(own, own with { Year = 2021 }).YearBefore);
    }
}
