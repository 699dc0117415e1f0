using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Tests;

public class RatingTests
{
    private const string NonCash = "totalAssets - cash";

    private static readonly Model Court = ModelCatalog.BuiltIn.Find("ukraine-pd")!;

    private static readonly string[] RiskRisesWith =
    [
        "totalLiabilities",
        "payables",
        "1615",
        "bankLoans",
        "receivables",
        "1625 + 1630",
        "1620",
        "longTermLiabilities + 1600 + 1610 - cash",
    ];

    private static readonly string[] RiskFallsWith =
    [
        "equity",
        "retainedEarnings",
        "netProfit",
        "grossProfit",
        "revenue",
        "cash",
        "currentAssets",
        "inventories",
        "fixedAssets",
        "equity - start.equity",
        NonCash,
    ];

    [Fact]
    public void Each_factor_moves_the_risk_only_in_its_own_direction_and_with_no_step()
    {
        var random = new Random(11);
        double AnyRatio() => Math.Sinh(random.NextDouble() * 24 - 12) / 1000;
        var ratios = Court.Segments[0].Factors.Where(factor => factor.Definition.Knots is not null).ToList();
        Assert.True(ratios.Count >= 20);
        foreach (var factor in ratios)
        {
            var direction = RiskRisesWith.Contains(factor.Definition.Numerator) ? 1 : -1;
            Assert.True(direction > 0 || RiskFallsWith.Contains(factor.Definition.Numerator));
            for (var i = 0; i < 500; i++)
            {
                var ratio = AnyRatio();
                var larger = ratio + Math.Abs(AnyRatio());
                Assert.True(direction * factor.Weight * (factor.PointsAt(larger) - factor.PointsAt(ratio)) >= 0);
            }

            Assert.All(factor.Definition.Knots!, knot =>
                Assert.Equal(factor.PointsAt(knot.At - 1e-12), factor.PointsAt(knot.At + 1e-12), tolerance: 1e-5)
            );
        }
    }

    [Fact]
    public void Size_moves_the_probability_and_never_the_grade() =>
        Assert.All(Firms.Many(300).Where(firm => firm.Evaluate().Rating is { Grade: not null, Cautions: [] }), firm =>
        {
            var small = firm.Evaluate().Rating;
            var large = firm.Times(30).Evaluate().Rating;
            Assert.Equal(small.Grade, large.Grade);
            Assert.False(large.Probability < small.Probability);
        });

    [Theory]
    [InlineData(401, false)]
    [InlineData(500, true)]
    public void Current_assets_a_hair_short_of_the_debts_are_no_weakness(int debts, bool isNamed)
    {
        var equity = 1000 - debts;
        var balance =
            $"1010=600 1095=600 1165=400 1195=400 1300=1000 1420={equity} 1495={equity} 1690={debts} 1695={debts}";
        var weaknesses = Given.Statement(balance).Times(100).Evaluate().Rating.Weaknesses!;
        Assert.Equal(isNamed, weaknesses.Any(remark => remark.Text.Contains("cover only", StringComparison.Ordinal)));
    }

    [Fact]
    public void Caps_hold_and_no_theme_is_both_praised_and_blamed() =>
        Assert.All(
            Firms.Many(600).Select(firm => firm.Evaluate().Rating).Where(rating => rating.Grade is not null),
            rating =>
            {
                Assert.True(!rating.Caps.Contains(Cap.NoRevenue) || rating.Grade >= Grade.C);
                Assert.True(!rating.Caps.Contains(Cap.NegativeEquity) || rating.Grade >= Grade.D);
                Assert.True(rating.Cautions is [] || rating.Grade >= Grade.C);
                Assert.InRange(rating.Weaknesses!.Count, rating.Caps.Count, 3);
                Assert.InRange(rating.Strengths!.Count, 0, 3);
                Assert.Empty(
                    rating.Strengths.IntersectBy(rating.Weaknesses.Select(remark => remark.Theme), remark =>
                        remark.Theme
                    )
                );
            }
        );

    [Theory]
    [InlineData("64.11", true)]
    [InlineData("65.12", true)]
    [InlineData("84.11", true)]
    [InlineData("94.99", true)]
    [InlineData("64.91", false)]
    public void Banks_insurers_the_state_and_membership_bodies_are_out_of_scope(string kved, bool isOut)
    {
        var rating = (Given.Statement() with { Kved = Kved.Parse(kved) }).Evaluate().Rating;
        Assert.Equal(isOut ? NotRatedCode.OutOfScope : null, rating.Reason?.Code);
    }

    [Theory]
    [InlineData(100, 9.9, RatingStatus.NotRated)]
    [InlineData(100, 10, RatingStatus.Rated)]
    [InlineData(1000, 49, RatingStatus.NotRated)]
    [InlineData(1000, 50, RatingStatus.Rated)]
    public void A_firm_with_no_revenue_is_rated_once_it_owes_something(int assets, double debts, RatingStatus status)
    {
        var balance = FormattableString.Invariant($"1125={assets} 1420={assets - debts} 1615={debts}");
        Assert.Equal(status, Given.Statement(balance, income: "").Evaluate().Rating.Status);
    }

    [Fact]
    public void A_rating_from_the_five_needed_figures_alone_is_rough()
    {
        var bare = Given.Statement("totalAssets=1000 equity=500 currentLiabilities=300", "revenue=2000 netProfit=123");

        Assert.True(bare.Evaluate().Rating.Rough);
        Assert.Contains("The grade is rough", bare.Evaluate().Rating.Text);
        Assert.False(Given.Statement(start: Given.Balance).Evaluate().Rating.Rough);
    }

    [Fact]
    public void Without_explanations_a_rating_keeps_its_figures()
    {
        var explained = Given.Statement().Evaluate(Language.Uk).Rating;

        var bare = new Scorer { Explain = false }
            .Evaluate(Given.Statement())
            .Rating;

        Assert.NotNull(bare.TypicalProbability);
        Assert.Equal(explained with { Text = null, Themes = null, Weaknesses = null, Strengths = null }, bare);
    }
}
