using ScoringService.Core.Analysis;
using ScoringService.Core.Lending;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Tests.Analyses;

namespace ScoringService.Core.Tests;

public class TrailingYearTests
{
    // A farm that earns four fifths of its revenue in the second half.
    private const string YearStart =
        "1010=50000 1095=50000 1100=20000 1125=6000 1165=6000 1195=32000 1300=82000 1400=5000 1420=55000 1495=60000 1510=8000 1595=8000 1600=5000 1615=9000 1695=14000";
    private const string YearEnd =
        "1010=56000 1095=56000 1100=26000 1125=7000 1165=8000 1195=41000 1300=97000 1400=5000 1420=69760 1495=74760 1510=8000 1595=8000 1600=5000 1615=9240 1695=14240";
    private const string June =
        "1010=55000 1095=55000 1100=27000 1125=5000 1165=6700 1195=38700 1300=93700 1400=5000 1420=66460 1495=71460 1510=8000 1595=8000 1600=5000 1615=9240 1695=14240";
    private const string LastJune =
        "1010=49000 1095=49000 1100=22000 1125=4000 1165=4000 1195=30000 1300=79000 1400=5000 1420=52000 1495=57000 1510=8000 1595=8000 1600=5000 1615=9000 1695=14000";
    private const string YearIncome =
        "2000=100000 2050=72000 2090=28000 2130=8000 2190=20000 2250=2000 2290=18000 2300=-3240 2350=14760 2500=74000 2515=6000 2550=80000";
    private const string HalfIncome =
        "2000=21000 2050=19000 2090=2000 2130=4200 2195=2200 2250=1100 2295=3300 2300=0 2355=3300 2500=20000 2515=3200 2550=23200";
    private const string LastHalfIncome =
        "2000=20000 2050=18000 2090=2000 2130=4000 2195=2000 2250=1000 2295=3000 2300=0 2355=3000 2500=19000 2515=3000 2550=22000";

    private static readonly Statement Year = Given.Statement(YearEnd, YearIncome, YearStart) with
    {
        Year = 2024,
        Kved = Kved.Parse("01.11"),
    };
    private static readonly Statement Half = Year with
    {
        Year = 2025,
        Months = 6,
        Start = Year.End,
        End = Lines(June),
        Income = Lines(HalfIncome),
        PreviousIncome = Lines(LastHalfIncome),
    };
    private static readonly Statement LastHalf = Year with
    {
        Months = 6,
        End = Lines(LastJune),
        Income = Lines(LastHalfIncome),
    };
    private static readonly Statement Stateless = Half with { LastYearIncome = Year.Income };

    [Fact]
    public void The_trailing_income_is_this_period_and_the_last_year_less_the_same_period()
    {
        var evaluation = Stateless.Evaluate();

        Assert.Equal(("trailing", 6), (evaluation.Basis, evaluation.Months));
        Assert.Equal(
            Given
                .Pairs(
                    "2000=101000 2050=73000 2090=28000 2130=8200 2190=19800 2250=2100 2290=17700 2300=-3240 2350=14460 2500=75000 2515=6200 2550=81200"
                )
                .ToDictionary(),
            evaluation.TrailingIncome
        );
        Assert.Empty(evaluation.Warnings);
        Assert.Null(Year.Evaluate().Basis);
    }

    [Fact]
    public void A_farm_keeps_its_grade_in_June()
    {
        var grade = Year.Evaluate().Rating.Grade;
        Statement[] ways =
        [
            Stateless,
            Stored(Half, Year, null),
            Stored(Half with { PreviousIncome = null }, Year, LastHalf),
        ];

        Assert.All(ways.Select(way => way.Evaluate().Rating), rating =>
            Assert.Equal((grade, false), (rating.Grade, rating.Rough))
        );
        Assert.True(Half.Evaluate().Rating.Grade > grade);
    }

    [Fact]
    public void A_cost_that_comes_out_negative_leaves_the_flows_scaled()
    {
        var statement = Given.Statement(
            "1100=4000 1165=1000 1195=5000 1300=5000 1400=500 1420=2500 1495=3000 1615=2000 1695=2000",
            "2000=10000 2280=10000 2050=9450 2180=50 2285=9500 2290=500 2350=500"
        ) with
        {
            Months = 6,
            PreviousIncome = Lines("2000=10000 2280=10000 2050=8600 2180=900 2285=9500 2290=500 2350=500"),
            LastYearIncome = Lines("2000=20000 2280=20000 2050=18900 2180=100 2285=19000 2290=1000 2350=1000"),
        };

        var warning = AssertScaled(statement, "comes out negative");

        Assert.Equal(["2180"], warning.Lines);
    }

    [Fact]
    public void The_reason_for_scaling_names_what_is_missing_or_wrong()
    {
        AssertScaled(Half with { PreviousIncome = null }, "both are missing");
        Assert.Equal("lastYearIncome", AssertScaled(Half, "the whole of 2024, which is missing").Section);
        AssertScaled(
            Stateless with
            {
                PreviousIncome = Lines("2000=0 2350=0"),
            },
            "same months of 2024, which is missing"
        );
        AssertScaled(Stored(Half, Year with { Months = 14 }, null), "covers 14 months");
        AssertScaled(Stored(Half, Year with { Consolidated = true }, null), "the whole of 2024, which is missing");
        AssertScaled(Half with { LastYearIncome = Lines(Analysed.Income(100000, 9000)) }, "another form");
        AssertScaled(Half with { LastYearIncome = Lines("2000=100000") }, "is incomplete");
        AssertScaled(Half with { LastYearIncome = Year.Times(1000).Income }, "another unit");
        AssertScaled(Stateless with { PreviousIncome = LastHalf.Times(1000).Income }, "another unit");
    }

    [Theory]
    [InlineData("2300=-18", "2300=-90", "2300=-36")]
    [InlineData("2300=18", "2300=-90", "2300=36")]
    [InlineData("2300=-18", "2300=90", "2300=-36")]
    public void Income_tax_is_added_with_one_sign(string own, string year, string previous)
    {
        static Section Income(int profit, string tax) =>
            Lines(
                $"2000={10 * profit} 2050={9 * profit} 2090={profit} 2190={profit} 2290={profit} {tax} 2350={profit * 82 / 100}"
            );

        var statement = Given.Statement() with
        {
            Months = 3,
            Income = Income(100, own),
            LastYearIncome = Income(500, year),
            PreviousIncome = Income(200, previous),
        };

        var income = statement.Evaluate().TrailingIncome!;

        Assert.Equal((-72, 328), (income["2300"], income["2350"]));
    }

    [Fact]
    public void Named_items_are_added_to_the_lines_that_give_them()
    {
        var figures = new Figures(Half with { LastYearIncome = Lines("revenue=100000 netProfit=14760 ebit=20000") });

        Assert.Equal((101000, 14460, 19800), (figures[Item.Revenue], figures[Item.NetProfit], figures[Item.Ebit]));
    }

    [Fact]
    public void Depreciation_that_only_some_columns_give_is_still_a_years()
    {
        static Section Bare(string income) => Lines(income[..income.IndexOf(" 2500", StringComparison.Ordinal)]);
        static double Of(Statement statement) => new Figures(statement)[Item.Depreciation];

        Assert.Equal(6400, Of(Stateless with { PreviousIncome = Bare(LastHalfIncome) }));
        Assert.Equal(6400, Of(Stateless with { LastYearIncome = Bare(YearIncome) }));
        Assert.Equal(6000, Of(Stateless with { Income = Bare(HalfIncome), PreviousIncome = Bare(LastHalfIncome) }));
    }

    [Fact]
    public void It_opens_twelve_months_before_or_else_borrows_last_years_growth()
    {
        static (double? Now, double? Before, bool IsBorrowed) CashGrowth(Statement statement)
        {
            var result = statement.Evaluate().Of("ukraine-pd");
            var factor = result.Explanation!.Factors.Single(one =>
                one.Formula.StartsWith("(1160 + 1165) / start", StringComparison.Ordinal)
            );
            return (
                factor.Numerator,
                factor.Denominator,
                result.Assumptions!.Any(one => one.Code == "lastYearsGrowth")
            );
        }

        Assert.Equal((6700, 4000, false), CashGrowth(Stored(Half, Year, LastHalf)));
        Assert.Equal((8000, 6000, true), CashGrowth(Stored(Half, Year, null)));
        Assert.Equal((8000, 6000, true), CashGrowth(Stored(Half, Year, LastHalf.Times(1000))));
        Assert.Equal((6700, null, false), CashGrowth(Stateless));
    }

    [Fact]
    public void Wear_since_January_is_scaled_to_a_year_and_wear_over_twelve_months_is_not()
    {
        static Section Worn(int wear) => Lines(Given.Balance + $" 1011={600 + wear} 1012={wear}");

        var year = Given.Statement(income: Analysed.Income(2000, 100)) with { End = Worn(100) };
        var quarter = year with
        {
            Year = 2023,
            Months = 3,
            Start = year.End,
            End = Worn(110),
            Income = Lines(Analysed.Income(300, 10)),
        };
        var yearAgo = quarter with { Year = 2022, End = Worn(75) };

        var fromJanuary = new Figures(Stored(quarter with { PreviousIncome = quarter.Income }, year, null));

        Assert.Equal((40, 140), (fromJanuary[Item.Depreciation], fromJanuary[Item.CashFlow]));
        Assert.Equal(35, new Figures(Stored(quarter, year, yearAgo))[Item.Depreciation]);
    }

    [Fact]
    public void Faults_are_told_of_the_figures_as_filed()
    {
        var slipped = Half with { Income = Lines(HalfIncome.With("2130=4200", "2130=420")) };

        var evaluation = (slipped with { LastYearIncome = Year.Income }).Evaluate();

        Assert.True(evaluation.Rating.Rough);
        Assert.Equal(slipped.Evaluate().Warnings[0].Text, Assert.Single(evaluation.Warnings).Text);
    }

    [Fact]
    public void An_event_befalls_the_whole_trailing_year()
    {
        var firm = FinancialPosition.Of(Stateless, new Scorer().Catalog.Rater);

        var after = firm.After(new BusinessEvent { Type = EventType.RevenueShock, Percent = -10 });

        Assert.Equal(90900, after.Figures[Item.Revenue]);
        Assert.Equal(26000, firm.Debt.Ebitda);
        Assert.False(after.Grading.IsRough);
    }

    [Fact]
    public void The_analysis_sets_the_period_against_last_years_and_ranks_the_trailing_year()
    {
        var analysis = Stored(Half, Year, LastHalf).Analyze();

        Assert.Equal((21000, 20000), (analysis.Figures.Revenue.Value, analysis.Figures.Revenue.Previous));
        Assert.Equal(
            (101000, 100000),
            (analysis.TrailingFigures!.Revenue.Value, analysis.TrailingFigures.Revenue.Previous)
        );
        var margin = analysis.Ratio("netProfit/revenue");
        Assert.Equal((14460 / 101000.0, 0.1476), (margin.Value, margin.Previous));
        Assert.NotNull(margin.Percentile);
        Assert.EndsWith("a profit of UAH 14.5m.", Assert.Single(analysis.Signals).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_signal_compares_a_balance_with_that_of_twelve_months_before()
    {
        var drained = Half with { End = Lines(June.With("1100=27000", "1100=30700").With("1165=6700", "1165=3000")) };
        var richer = LastHalf with
        {
            End = Lines(LastJune.With("1100=22000", "1100=18000").With("1165=4000", "1165=8000")),
        };

        Assert.Contains(Stored(drained, Year, richer).Analyze().Signals, signal => signal.Code == SignalCode.CashFell);
        Assert.DoesNotContain(Stored(drained, Year, null).Analyze().Signals, signal =>
            signal.Code == SignalCode.CashFell
        );
        Assert.DoesNotContain(Stored(drained, Year, LastHalf).Analyze().Signals, signal =>
            signal.Code == SignalCode.CashFell
        );
    }

    [Fact]
    public void A_comparative_that_contradicts_the_stored_period_is_used_with_a_warning()
    {
        var lower = Lines(LastHalfIncome.With("2000=20000", "2000=15000").With("2050=18000", "2050=13000"));

        var evaluation = Stored(Half with { PreviousIncome = lower }, Year, LastHalf).Evaluate();

        var warning = Assert.Single(evaluation.Warnings);
        Assert.Equal(("comparativeMismatch", "previousIncome"), (warning.Code, warning.Section));
        Assert.Equal(-5000, warning.Difference);
        Assert.Equal(106000, evaluation.TrailingIncome!["2000"]);
        Assert.Empty(Stored(Half, Year, LastHalf).Evaluate().Warnings);
    }

    [Fact]
    public void A_comparative_that_repeats_the_whole_year_is_not_used()
    {
        var slipped = Half with { PreviousIncome = Year.Income };
        var mended = Stored(slipped, Year, LastHalf);

        AssertScaled(Stored(slipped, Year, null), "repeats the whole");
        Assert.Null(Stored(slipped, Year, null).Analyze().Figures.Revenue.Previous);
        Assert.Equal(101000, mended.Evaluate().TrailingIncome!["2000"]);
        Assert.Equal("comparativeMismatch", Assert.Single(mended.Evaluate().Warnings).Code);
        Assert.Equal(20000, mended.Analyze().Figures.Revenue.Previous);
    }

    [Fact]
    public void Debt_at_its_seasonal_peak_is_priced_on_the_average_balance()
    {
        var peak = Stateless with { End = Lines(June.With("1600=5000", "1600=14240").With("1615=9240", "1615=0")) };

        var rate = DebtFigures.Of(new Figures(peak)).Facilities[0].RatePercent;

        Assert.Equal(100 * 2100 / ((13000 + 22240) / 2.0), (double)rate, 6);
    }

    [Fact]
    public void Stored_bytes_keep_the_trailing_inputs()
    {
        var statement = Stored(Stateless with { Averaged = true, Name = "Нива" }, Year, LastHalf);

        Assert.Equal(statement, StatementCodec.Decode(StatementCodec.Encode(statement), null));
        Assert.Equal(2, StatementCodec.Encode(Half)[0]);
    }

    private static Section Lines(string text) => Section.Of(Given.Pairs(text));

    private static Statement Stored(Statement statement, Statement? lastYear, Statement? samePeriod) =>
        statement with
        {
            Earlier = EarlierPeriods.For(statement, lastYear, samePeriod),
        };

    private static Warning AssertScaled(Statement statement, string reason)
    {
        var evaluation = statement.Evaluate();
        var alone = (statement with { LastYearIncome = null, Earlier = null }).Evaluate();

        Assert.Equal(("scaled", true), (evaluation.Basis, evaluation.Rating.Rough));
        Assert.Null(evaluation.TrailingIncome);
        Assert.Equal(alone.Results.Select(result => result.Score), evaluation.Results.Select(result => result.Score));
        Assert.Contains(reason, evaluation.Rating.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("is unknown", evaluation.Rating.Text, StringComparison.Ordinal);
        var warning = Assert.Single(evaluation.Warnings);
        Assert.Contains(reason, warning.Text, StringComparison.Ordinal);
        return warning;
    }
}
