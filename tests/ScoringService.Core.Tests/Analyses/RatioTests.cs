using System.Text.Json;
using ScoringService.Core.Analysis;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using static ScoringService.Core.Tests.Analyses.Analysed;

namespace ScoringService.Core.Tests.Analyses;

public class RatioTests
{
    [Fact]
    public void There_are_24_ratios_in_four_groups_with_their_lines_and_norms()
    {
        var analysis = Given.Statement().Analyze();

        Assert.Equal([7, 5, 5, 7], analysis.Ratios.CountBy(ratio => ratio.Group).Select(group => group.Value));
        Assert.Equal("1195 / 1695", analysis.Ratios[0].Formula);
        Assert.Equal("(2000 - 2050) / 2050", Given.Statement(income: Given.SmallIncome).Analyze().Ratios[19].Formula);
        Assert.Equal(
            [(1.5, false), (0.1, true), (0.5, true)],
            analysis.Ratios.Where(row => row.Norm is not null).Select(row => (row.Norm!.Value, row.MeetsNorm!.Value))
        );
    }

    [Fact]
    public void Last_years_values_are_those_of_last_years_own_analysis()
    {
        var compared = 0;
        foreach (var seed in Enumerable.Range(1, 200))
        {
            var before = Firms.Generate(seed, 2021);
            var now = Firms.Generate(seed) with { Start = before.End };
            var expected = before.Analyze();

            var supplied = new Analyzer().Analyze(now, before);
            var own = (now with { PreviousIncome = before.Income }).Analyze();

            // Made-up years are unrelated, so a few look like a slip of the unit.
            if (own.YearBefore is not { Balance: true, Income: true })
                continue;
            compared++;
            Assert.Equal(expected.Ratios.Select(ratio => ratio.Value), own.Ratios.Select(ratio => ratio.Previous));
            Assert.Equal(expected.Figures.Ebitda.Value, supplied.Figures.Ebitda.Previous);
            Assert.Equal(expected.Figures.Debt.Value, supplied.Figures.Debt.Previous);
        }

        Assert.InRange(compared, 100, 200);
    }

    [Fact]
    public void Any_firm_is_analysed_and_its_groups_add_up_to_its_balance()
    {
        foreach (var seed in Enumerable.Range(1, 300))
        {
            var firm = Firms.Generate(seed) with { Months = seed % 15 + 1 };

            var analysis = (firm with { PreviousIncome = Firms.Generate(seed + 1).Income }).Analyze(
                (Language)(seed % 2)
            );

            Assert.DoesNotMatch(@"NaN|Infinity|\\u221E", JsonSerializer.Serialize(analysis));
            Assert.All(analysis.Ratios, ratio => Assert.InRange(ratio.Percentile ?? 50, 1, 99));
            Assert.All(analysis.Ratios, ratio => Assert.True(ratio.Value is not null || ratio.Note is not null));
            var groups = analysis.Liquidity.Groups;
            var assets = analysis.Figures.Assets.Value!.Value;
            Assert.Equal(assets, (groups.A1 + groups.A2 + groups.A3 + groups.A4)!.Value, 0.01);
            Assert.Equal(assets, (groups.P1 + groups.P2 + groups.P3 + groups.P4)!.Value, 0.01);
        }
    }

    [Fact]
    public void Losing_lines_may_withhold_a_diagnosis_but_never_changes_it()
    {
        var random = new Random(7);
        var kept = 0;
        foreach (var firm in Firms.Many(400))
        {
            var whole = firm.Analyze();
            var figures = new Resolution.Figures(firm);
            var items = Items.All.Where(item => item.IsBalance() && !double.IsNaN(figures[item]) && random.Next(6) > 0);
            var names = items.Select(item => new Entry(SectionKey.Of(item), Math.Round((decimal)figures[item], 1)));

            var part = (firm with { End = new Section([.. names]) }).Analyze();

            Assert.Equal(whole.Stability.Type, part.Stability.Type ?? whole.Stability.Type);
            Assert.Equal(whole.Liquidity.Liquid, part.Liquidity.Liquid ?? whole.Liquidity.Liquid);
            if (part.Solvency is { Stage: { } stage, MayBeWorse: false })
                Assert.Equal(whole.Solvency.Stage, stage);
            kept += part.Stability.Type is null ? 0 : 1;
        }

        Assert.InRange(kept, 200, 399);
    }

    [Fact]
    public void A_loss_over_negative_equity_is_no_return()
    {
        var analysis = Given.Statement(Balance("1100=100 1420=-50"), Income(100, -20)).After(Income(90, 5)).Analyze();

        var ratio = analysis.Ratio("netProfit/equity");
        Assert.Equal((null, null, RatioNote.NegativeDenominator), (ratio.Value, ratio.Percentile, ratio.Note));
        Assert.Equal(new KeyFigure(-20, 5, null), analysis.Figures.NetProfit);
    }

    [Fact]
    public void A_return_on_next_to_no_equity_is_not_ranked_but_the_debt_behind_it_is()
    {
        var analysis = Given.Statement(Balance("1100=5000 1420=1"), Income(9000, 100)).Analyze();

        var ratio = analysis.Ratio("netProfit/equity");
        Assert.Equal((100, null, RatioNote.SmallBase), (ratio.Value, ratio.Percentile, ratio.Note));
        Assert.Equal(1, analysis.Ratio("totalLiabilities/equity").Percentile);
    }

    [Fact]
    public void A_part_year_shows_its_own_flows_and_ranks_only_its_balances()
    {
        var analysis = (Given.Statement(start: Given.Balance).After(Given.FullIncome) with { Months = 6 }).Analyze();

        var turnover = analysis.Ratio("revenue/totalAssets");
        Assert.Equal(new KeyFigure(2000, 2000, 0), analysis.Figures.Revenue);
        Assert.Equal((4, null, null), (turnover.Value, turnover.Previous, turnover.Percentile));
        Assert.NotNull(analysis.Ratio("equity/totalAssets").Percentile);
    }

    [Fact]
    public void Last_years_income_is_read_on_its_own_form() =>
        Assert.Equal(
            -0.05,
            Given
                .Statement(income: Given.SmallIncome)
                .After("2000=100 2050=105 2095=5 2195=5 2295=5 2355=5")
                .Analyze()
                .Ratio("netProfit/revenue")
                .Previous
        );

    [Theory]
    [InlineData("46.90", "G")]
    [InlineData("01", "A")]
    [InlineData("68.20", "L")]
    [InlineData("51.90.0", null)]
    [InlineData("99", null)]
    public void The_industry_is_the_section_where_there_is_one_and_names_its_year(string kved, string? section)
    {
        var industry = (Given.Statement() with { Kved = Kved.Parse(kved), Year = 2025 }).Analyze().Industry!;

        Assert.Equal((section, 2022, FirmSize.Under1m), (industry.Section, industry.Year, industry.Size));
        Assert.Contains("2022 filings", industry.Text);
    }

    [Fact]
    public void A_dormant_firm_and_a_bank_are_not_ranked()
    {
        Assert.Null(Given.Statement(Balance("1165=500 1400=499"), "").Analyze().Industry);
        var bank = (Given.Statement() with { Kved = Kved.Parse("64.19") }).Analyze();
        Assert.Null(bank.Industry);
        Assert.Contains("not meant for banks", bank.Stability.Text);
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(0, 18)]
    [InlineData(623, 62)]
    [InlineData(5000, 99)]
    public void A_percentile_lies_between_quantiles_and_in_the_middle_of_ties(double value, double percentile)
    {
        var spread = Spread.Of(Enumerable.Range(0, 1000).Select(rank => rank < 380 ? 0.0 : rank))!;

        Assert.Equal(percentile, spread.PercentBelow(value));
    }
}
