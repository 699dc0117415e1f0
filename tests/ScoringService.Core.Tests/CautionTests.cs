using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public class CautionTests
{
    private const string Insolvent =
        "1010=600 1095=600 1125=300 1165=100 1195=400 1300=1000 1400=100 1420=-400 1495=-300 1615=1300 1695=1300 1900=1000";

    /// <summary>A bank's model that gives every firm an A, so that only the limits show.</summary>
    private static readonly Scorer Lenient = new(
        ModelCatalog
            .BuiltIn.With(
                new ModelDefinition
                {
                    Id = "bank.lenient",
                    Name = new LocalizedText("Lenient"),
                    Intercept = 100,
                    Factors = [new FactorDefinition { Numerator = "totalAssets", Weight = 1e-9 }],
                    Zones =
                    [
                        new ZoneDefinition
                        {
                            Id = "high",
                            Risk = Risk.High,
                            Name = new LocalizedText("high"),
                            Below = 0,
                        },
                        new ZoneDefinition
                        {
                            Id = "low",
                            Risk = Risk.Low,
                            Name = new LocalizedText("low"),
                        },
                    ],
                    Grades =
                    [
                        .. Enum.GetValues<Grade>()
                            .Reverse()
                            .Select(
                                (grade, i) =>
                                    new GradeDefinition
                                    {
                                        Id = grade,
                                        Below = i < 4 ? i : null,
                                        DistressRate = 0.5 - i / 10.0,
                                    }
                            ),
                    ],
                }
            )
            .RatedBy("bank.lenient")
    );

    [Theory]
    [InlineData(50, 0, 2000, 10, "")]
    [InlineData(49.9, 0, 2000, 10, "thinEquity")]
    [InlineData(900, 0, 400, -100, "")]
    [InlineData(900, 0, 400, -100.1, "heavyLoss")]
    [InlineData(300, 0, 2000, -100, "")]
    [InlineData(300, 0, 2000, -100.1, "heavyLoss")]
    [InlineData(300, 0, 120, 10, "")]
    [InlineData(299.9, 0, 120, 10, "debtBeyondRevenue")]
    [InlineData(900, 600, 400, 10, "")]
    [InlineData(900, 600.1, 400, 10, "slowCollection")]
    [InlineData(900, 0, 100, 10, "")]
    [InlineData(900, 0, 99.9, 10, "tiny")]
    [InlineData(10, 600, 50, -20, "thinEquity heavyLoss debtBeyondRevenue slowCollection tiny")]
    public void A_caution_holds_any_models_grade_at_C_from_just_past_its_bound(
        decimal equity,
        decimal receivables,
        decimal revenue,
        decimal profit,
        string cautions
    )
    {
        var balance = FormattableString.Invariant(
            $"1010={900 - receivables} 1125={receivables} 1165=100 1420={equity} 1615={1000 - equity}"
        );
        var income = FormattableString.Invariant($"revenue={revenue} netProfit={profit}");

        var rating = Lenient.Evaluate(Given.Statement(balance, income)).Rating;

        Assert.Equal(cautions, string.Join(' ', rating.Cautions!));
        Assert.Equal(cautions == "" ? Grade.A : Grade.C, rating.Grade);
        Assert.Equal(cautions == "" ? 0.1 : 0.3, rating.DistressRate!.Value, tolerance: 1e-9);
        Assert.Equal(cautions != "", rating.Text!.Contains("would earn A", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(400)]
    [InlineData(0)]
    public void Advances_paid_are_never_called_uncollected(int revenue)
    {
        var firm = Given.Statement("1010=200 1130=700 1165=100 1420=700 1615=300", $"revenue={revenue} netProfit=10");

        var rating = Lenient.Evaluate(firm).Rating;

        var text = rating.Text + string.Join(' ', rating.Weaknesses!.Select(one => one.Text));
        Assert.Contains("slowCollection", rating.Cautions!);
        Assert.Contains("Advances paid", text);
        Assert.DoesNotContain("collected", text);
    }

    [Fact]
    public void Three_weaknesses_name_all_five_cautions()
    {
        var firm = Given.Statement("1010=300 1125=600 1165=100 1420=10 1615=990", "revenue=50 netProfit=-20");

        Assert.Collection(
            firm.Evaluate().Rating.Weaknesses!,
            debt => Assert.Matches("under a twentieth of assets.*18 times a year’s revenue", debt.Text),
            activity => Assert.Matches("barely trades.*12 times a year’s revenue", activity.Text),
            profit => Assert.Contains("40% of a year’s revenue", profit.Text)
        );
    }

    [Fact]
    public void A_minus_dropped_from_equity_keeps_the_cap_and_blames_no_line_that_was_given()
    {
        var slipped = Given.Statement(Insolvent.With("1495=-300", "1495=300"));

        var rating = Lenient.Evaluate(slipped).Rating;
        var evaluation = slipped.Evaluate();

        Assert.Equal((Grade.D, true, null), (rating.Grade, rating.Rough, rating.DistressRate));
        Assert.Equal([Cap.NegativeEquity], rating.Caps);
        Assert.Matches("^In the closing balance.* 1495 is UAH 300 thousand.* UAH −300 thousand", rating.Text);
        Assert.StartsWith("Equity is filed as", rating.Weaknesses![0].Text);
        Assert.Contains("300 against −300", evaluation.Warnings[0].Text);
        Assert.Contains("lines 1595 and 1700, left blank", evaluation.Of("altman-private").Reason!.Text);
    }

    [Theory]
    [InlineData("2290=-600 2350=600")]
    [InlineData("2290=600 2350=600")]
    public void A_minus_dropped_from_a_loss_keeps_the_caution(string results)
    {
        var slipped = Given.Statement(income: "2000=1000 2050=1600 2280=1000 2285=1600 " + results);

        Assert.Equal(["heavyLoss"], Lenient.Evaluate(slipped).Rating.Cautions);
    }

    [Theory]
    [InlineData("2300=300 2350=-300", false)]
    [InlineData("2300=-300 2350=-300", false)]
    [InlineData("2300=300 2350=300", true)]
    public void A_small_firms_tax_is_not_taken_for_income(string results, bool isRough)
    {
        var firm = Given.Statement(income: "2000=1000 2050=1000 2280=1000 2285=1000 " + results);

        var rating = Lenient.Evaluate(firm).Rating;

        Assert.Equal((Grade.C, isRough), (rating.Grade, rating.Rough));
    }

    [Fact]
    public void Totals_that_balance_stand_though_their_details_are_left_out()
    {
        var extract = Given.Statement(Given.Balance.With("1400=100 1420=400", "1420=-400"));

        var rating = Lenient.Evaluate(extract).Rating;

        Assert.Equal((Grade.A, true), (rating.Grade, rating.Rough));
    }

    [Theory]
    [InlineData("1125=200", "1125=210", 1, false)]
    [InlineData("1125=200", "1125=210.1", 1, true)]
    [InlineData("1125=200", "1125=250", 0.01, true)]
    [InlineData("1600=100 1615=200", "1600=310 1615=-10", 1, false)]
    [InlineData("1600=100 1615=200", "1600=311 1615=-11", 1, true)]
    public void A_fault_of_over_a_hundredth_of_assets_is_rough(string old, string slip, decimal scale, bool isRough)
    {
        var slipped = Given.Balance.With(old, slip);
        foreach (var firm in (Statement[])[Given.Statement(slipped), Given.Statement(start: slipped)])
        {
            var rating = Lenient.Evaluate(firm.Times(scale)).Rating;
            Assert.Equal(isRough, rating.Rough);
            Assert.StartsWith(isRough ? "In the " : "Grade", rating.Text);
        }
    }

    [Fact]
    public void A_rating_leads_with_its_grades_distress_rate_and_the_rates_rise()
    {
        var rates = ModelCatalog.BuiltIn.Rater.Model!.Definition.Grades!.Select(grade => grade.DistressRate).ToList();

        var rating = Given.Statement().Evaluate().Rating;

        Assert.Equal(rates.Order().Distinct(), rates);
        Assert.Equal(rates[rating.Grade!.Value - Grade.A], rating.DistressRate);
        Assert.Matches("in distress a year later.*bankruptcy proceedings.*depends on size", rating.Text);
        Assert.Null(Given.Statement(Insolvent).Evaluate().Rating.DistressRate);
    }
}
