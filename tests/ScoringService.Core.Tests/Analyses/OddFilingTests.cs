using ScoringService.Core.Analysis;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using static ScoringService.Core.Tests.Analyses.Analysed;

namespace ScoringService.Core.Tests.Analyses;

public class OddFilingTests
{
    [Theory]
    [InlineData("1400=30 1595=870", 0, true)]
    [InlineData("1400=30 1595=870", 850, false)]
    [InlineData("1400=900", 0, false)]
    public void Equity_that_no_profit_or_transfer_explains_is_questioned_and_not_praised(
        string opening,
        int profit,
        bool isOdd
    )
    {
        var firm = Given.Statement(
            Balance("1165=1000 1400=30 1420=900"),
            Income(2000, profit),
            Balance("1165=900", opening)
        );

        var rating = firm.Evaluate().Rating;

        Assert.Equal(
            isOdd,
            rating.Weaknesses!.Any(one => one.Text.StartsWith("Retained earnings rose", StringComparison.Ordinal))
        );
        if (isOdd)
            Assert.All(rating.Strengths!, one => Assert.DoesNotMatch("Equity|Retained", one.Text));
    }

    [Fact]
    public void A_builder_on_earmarked_funds_has_its_lines_named_and_no_cash_flow_from_advances()
    {
        static string Sheet(int built) =>
            $"1005={built} 1095={built} 1130={90_000 - built} 1195={90_000 - built} 1300=90000 1400=9000 1495=9000 1525=81000 1595=81000";
        var firm = Given.Statement(Sheet(70_000), start: Sheet(50_000));

        var text = string.Join(' ', firm.Evaluate().Rating.Weaknesses!.Select(one => one.Text));

        Assert.Contains("“Grants and earmarked funding” (line 1525)", text);
        Assert.Contains("“Advances paid” (line 1130)", text);
        Assert.DoesNotContain("collected", text);
        Assert.Equal(123 + 40, firm.Analyze().CashCycle!.OperatingCashFlow.Value);
    }

    [Theory]
    [InlineData(Language.En, "Revenue is negative")]
    [InlineData(Language.Uk, "Дохід від реалізації від’ємний")]
    public void Negative_revenue_is_called_so_and_makes_the_grade_rough(Language language, string words)
    {
        var firm = Given.Statement(Balance("1165=900 1400=500"), "2000=-20 2050=10 2280=-20 2285=10 2290=-30 2350=-30");

        var rating = firm.Evaluate(language).Rating;

        Assert.True(rating.Rough);
        Assert.StartsWith(words, rating.Text);
        Assert.Contains(rating.Weaknesses!, one => one.Text.StartsWith(words, StringComparison.Ordinal));
        Assert.StartsWith(words, firm.Analyze(language).Signals[0].Text);
    }

    [Fact]
    public void A_firm_with_no_stock_and_no_capital_has_no_type_of_stability()
    {
        var stability = Given.Statement(Balance("1165=5"), Income(128, 0)).Analyze().Stability;

        Assert.Null(stability.Type);
        Assert.StartsWith("The test does not apply", stability.Text);
    }

    [Fact]
    public void A_remark_and_the_table_of_ratios_give_one_median_for_one_group()
    {
        var figures = new Figures(
            Given.Statement(Balance("1165=20000 1400=20000"), Income(9000, 8000)) with
            {
                Kved = Kved.Parse("77.39"),
            }
        );
        var margin = ClassicRatio.All.Single(ratio => ratio.Id == "netProfit/revenue");

        Assert.Equal(
            ShippedIndustries.For(figures)!.SpreadOf(margin)!.Median,
            SimilarFirms.For(margin.Measure, figures)!.Median
        );
    }

    [Fact]
    public void Ebitda_starts_from_profit_from_sales_where_interest_is_unknown()
    {
        var firm = Given.Statement(
            "totalAssets=600 equity=350 currentLiabilities=200",
            "revenue=310 profitFromSales=81 profitBeforeTax=43 depreciation=37"
        );

        Assert.Equal(81 + 37, firm.Analyze().DebtService.Ebitda);
    }
}
