using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using static ScoringService.Core.Statements.Item;

namespace ScoringService.Core.Tests;

public class ResolutionTests
{
    private const double Unknown = double.NaN;

    [Theory]
    [InlineData(Given.FullIncome, Form.Full, 200, 200, 1850)]
    [InlineData(Given.SmallIncome, Form.Small, 230, 150, 1880)]
    [InlineData("2000=2000 2050=1500 2165=350 2280=2000 2285=1850 2290=150 2350=150", Form.Micro, 150, 150, 1850)]
    [InlineData(Given.FullIncome + " 2160=0 2165=0 2280=0 2285=0", Form.Full, 200, 200, 1850)]
    [InlineData(Given.SmallIncome + " 2160=0 2165=0", Form.Small, 230, 150, 1880)]
    public void The_income_lines_decide_the_form_and_its_items(
        string income,
        Form form,
        double profitFromSales,
        double ebit,
        double costs
    )
    {
        var figures = new Figures(Given.Statement(income: income));
        Assert.Equal(
            (form, profitFromSales, ebit, costs),
            (figures.Form, figures[ProfitFromSales], figures[Ebit], figures[TotalCosts])
        );
        Assert.Empty(figures.Findings);
    }

    [Theory]
    [InlineData(Given.Balance, BiologicalAssets, 0)]
    [InlineData("1195=400 1300=1000 1495=500 1695=300", RetainedEarnings, Unknown)]
    [InlineData("1195=400 1300=1000 1495=500 1695=300", TotalLiabilities, Unknown)]
    [InlineData("1195=400 1300=1000 1495=700 1695=300", TotalLiabilities, 300)]
    [InlineData("1195=400 1900=1000", TotalAssets, 1000)]
    [InlineData("1010=600 1165=400 1420=700 1615=300", TotalAssets, 1000)]
    [InlineData("1010=600 1165=400 1420=100 1615=300", TotalAssets, Unknown)]
    [InlineData("1300=1000", Inventories, Unknown)]
    [InlineData("totalAssets=1000 equity=400", TotalLiabilities, 600)]
    [InlineData("currentAssets=300 nonCurrentAssets=700 longTermLiabilities=100 currentLiabilities=200", Equity, 700)]
    [InlineData("totalAssets=1000 equity=400", Cash, Unknown)]
    [InlineData("totalAssets=1000 1011=50", Equity, Unknown)]
    [InlineData(Given.Balance + " currentLiabilities=350", WorkingCapital, 50)]
    [InlineData("1165=5 1195=5 1300=5 1400=5 1495=5 1595=0.3 1690=-0.1 1695=-0.1 1700=-0.2", TotalLiabilities, 0)]
    public void A_blank_is_zero_only_where_the_sums_say_so(string balance, Item item, double expected) =>
        Assert.Equal(expected, new Figures(Given.Statement(balance))[item]);

    [Theory]
    [InlineData(null, Revenue, Unknown)]
    [InlineData("", Revenue, 0)]
    [InlineData("2000=100 2050=70", GrossProfit, 30)]
    [InlineData("2000=100 2050=70", NetProfit, Unknown)]
    [InlineData("2000=100 2355=20", NetProfit, -20)]
    [InlineData("2000=100 2355=-20", NetProfit, -20)]
    [InlineData("2000=100 2350=-20", NetProfit, -20)]
    [InlineData("profitBeforeTax=9", Ebit, 9)]
    [InlineData("revenue=100 2050=100 2130=5 2195=5 2295=5 2355=5", ProfitFromSales, -5)]
    public void Income_is_known_as_far_as_it_is_given(string? income, Item item, double expected) =>
        Assert.Equal(expected, new Figures(Given.Statement(income: income))[item]);

    [Theory]
    [InlineData("2050=1500", "2050=-1500")]
    [InlineData("2250=50", "2250=-50")]
    [InlineData("2300=-27", "2300=27")]
    public void Expenses_and_tax_mean_the_same_with_either_sign(string filed, string typed)
    {
        var evaluation = Given.Statement(income: Given.FullIncome.With(filed, typed)).Evaluate();
        Assert.Empty(evaluation.Warnings);
        Assert.Equal(
            Given.Statement().Evaluate().Results.Select(result => result.Score),
            evaluation.Results.Select(result => result.Score)
        );
    }

    [Theory]
    [InlineData("1165=1000 1195=1001", false)]
    [InlineData("1165=100 1195=101.1", true)]
    [InlineData("1165=100000 1195=100100", false)]
    [InlineData("1165=100000 1195=100101", true)]
    public void A_sum_holds_within_one_thousand_or_a_tenth_of_a_percent(string lines, bool fails) =>
        Assert.Equal(fails, Given.Statement(lines).Evaluate().Warnings.Any(warning => warning.Lines!.Contains("1165")));

    [Fact]
    public void A_failed_sum_is_a_warning_and_the_statement_is_still_scored()
    {
        var evaluation = Given.Statement(Given.Balance.With("1125=200", "1125=260")).Evaluate();
        var warning = Assert.Single(evaluation.Warnings);
        Assert.Equal(("controlSum", "balance.end", -60), (warning.Code, warning.Section, warning.Difference));
        Assert.Equal(ResultStatus.Scored, evaluation.Of("altman-private").Status);
        Assert.Contains("biologicalAssets", evaluation.Of("model-l").Reason!.Items);
    }

    [Theory]
    [InlineData("totalAssets=1000 equity=400 totalLiabilities=100", "", null, "controlSum")]
    [InlineData("totalAssets=1000 cash=-5", "", null, "negativeAmount")]
    [InlineData(Given.Balance, "2130=5", Form.Small, "foreignLines")]
    public void Suspicious_input_is_named(string balance, string income, Form? form, string code) =>
        Assert.Contains((Given.Statement(balance, income) with { Form = form }).Evaluate().Warnings, warning =>
            warning.Code == code
        );

    [Fact]
    public void Interim_flows_are_scaled_to_a_year_and_balances_are_not()
    {
        var statement = Given.Statement(Given.Balance + " 1012=30", Given.SmallIncome, Given.Balance + " 1012=20") with
        {
            Months = 3,
        };
        var figures = new Figures(statement);
        Assert.Equal((8000, 40, 1000), (figures[Revenue], figures[Depreciation], figures[TotalAssets]));
        Assert.Equal("interim", Assert.Single(statement.Evaluate().Warnings).Code);
    }

    [Theory]
    [InlineData(null, Unknown)]
    [InlineData("1300=0 1012=0", Unknown)]
    [InlineData(Given.Balance + " 1012=20", 10)]
    [InlineData(Given.Balance + " 1012=-50", 0)]
    public void A_years_growth_needs_an_opening_balance_and_is_never_negative(string? start, double expected) =>
        Assert.Equal(
            expected,
            new Figures(Given.Statement(Given.Balance + " 1012=30", Given.SmallIncome, start))[Depreciation]
        );

    [Fact]
    public void Averaged_models_use_the_opening_balance_or_say_that_they_could_not()
    {
        var averaged = Given
            .Statement(start: "totalAssets=600 retainedEarnings=1 currentAssets=200 equity=300")
            .Evaluate()
            .Of("lis.gross-profit");
        Assert.Equal(
            [(300, 800), (500, 800), (400, 800), (400, 400)],
            averaged.Explanation!.Factors.Select(factor => (factor.Numerator!.Value, factor.Denominator!.Value))
        );
        Assert.Empty(averaged.Assumptions!);
        Assert.Equal(
            "closingBalance",
            Assert.Single(Given.Statement().Evaluate().Of("lis.gross-profit").Assumptions!).Code
        );
    }

    [Theory]
    [InlineData("springate", "ebit")]
    [InlineData("taffler.gross-revenue", "grossRevenue profitFromSales")]
    [InlineData("beermann", "bankLoans depreciation fixedAssetsAdded")]
    public void Proxies_are_listed_as_assumptions(string model, string items) =>
        Assert.Equal(
            items.Split(' '),
            Given
                .Statement(Given.Balance + " 1012=30", Given.SmallIncome, Given.Balance)
                .Evaluate()
                .Of(model)
                .Assumptions!.Select(assumption => assumption.Item)
        );

    [Theory]
    [InlineData("32673400", "32673400")]
    [InlineData("41761770", "41761770")]
    [InlineData(" 14611 ", "00014611")]
    [InlineData("012345679", "012345679")]
    [InlineData("32673401", null)]
    [InlineData("0", null)]
    [InlineData("-12345678", null)]
    [InlineData("1234567890", null)]
    public void An_edrpou_is_padded_and_checked(string text, string? expected) =>
        Assert.Equal(expected, Edrpou.TryParse(text, out var code, out _) ? code.ToString() : null);

    [Theory]
    [InlineData("10.92", "10.92")]
    [InlineData("1,11", "01.11")]
    [InlineData("46", "46")]
    [InlineData("1092", null)]
    [InlineData("2025-10-12", null)]
    public void A_kved_is_tidied_and_checked(string text, string? expected) =>
        Assert.Equal(expected, Kved.TryParse(text, out var code, out _) ? code.ToString() : null);
}
