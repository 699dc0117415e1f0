using ScoringService.Core.Analysis;
using static ScoringService.Core.Tests.Analyses.Analysed;

namespace ScoringService.Core.Tests.Analyses;

public class DiagnosticsTests
{
    private const string Named =
        "totalAssets=1000 currentAssets=400 inventories=150 receivables=200 cash=30 currentLiabilities=100";

    /// <summary>Ukrnafta and Terminal-Mega at two dates, and a student paper's three years, as published.</summary>
    [Theory]
    [InlineData(7073066, 6336392, 444162, 809279, -72605, 371557, StabilityType.Normal)]
    [InlineData(7616574, 7389750, 976439, 987789, -760965, 215474, StabilityType.Normal)]
    [InlineData(66239, 66378, 0, 202, -341, -341, StabilityType.Crisis)]
    [InlineData(69228, 67399, 0, 149, 1680, 1680, StabilityType.Absolute)]
    [InlineData(66190, 67099, 0, 8577, -9486, -9486, StabilityType.Crisis)]
    [InlineData(-12, 0, 0, 0, -12, -12, StabilityType.Crisis)]
    [InlineData(213554, 151255, 28, 831, 61468, 61496, StabilityType.Absolute)]
    public void The_published_types_of_stability_hold(
        int equity,
        int nonCurrent,
        int longTerm,
        int inventories,
        double own,
        double withLongTerm,
        StabilityType type
    )
    {
        var balance = Balance($"1010={nonCurrent} 1100={inventories} 1420={equity} 1595={longTerm}");

        var found = Given.Statement(balance, Income(100, 1)).Analyze().Stability;

        Assert.Equal((type, own), (found.Type, found.OwnSurplus));
        Assert.Equal((withLongTerm, withLongTerm), (found.LongTermSurplus, found.TotalSurplus));
    }

    [Fact]
    public void The_published_Beaver_ratio_holds()
    {
        var statement = Given.Statement("totalLiabilities=33982", "netProfit=17688 depreciation=2905");

        Assert.Equal(0.61, statement.Analyze().Beaver.Ratio!.Value, 0.005);
    }

    [Fact]
    public void Each_of_Beavers_indicators_is_placed_among_his_groups()
    {
        var indicators = Given.Statement().Analyze().Beaver.Indicators;

        Assert.Equal([0.326, 0.123, 0.5, -0.1, 1.333], indicators.Select(row => Math.Round(row.Value!.Value, 3)));
        Assert.Equal([0, 0, 1, 2, 2], indicators.Select(row => (int)row.Nearest!));
    }

    [Theory]
    [InlineData("1010=0.1 1100=0.2 1420=0.3", StabilityType.Absolute)]
    [InlineData("1010=50 1100=30 1110=30 1420=100 1595=10", StabilityType.Normal)]
    [InlineData("1010=50 1100=30 1110=30 1420=100 1600=10", StabilityType.Unstable)]
    [InlineData("1010=50 1100=30 1110=30 1420=100 1610=10", StabilityType.Crisis)]
    public void A_source_that_just_covers_the_inventories_is_enough(string lines, StabilityType type) =>
        Assert.Equal(type, Given.Statement(Balance(lines), Income(100, 1)).Analyze().Stability.Type);

    [Theory]
    [InlineData("equity=800", StabilityType.Absolute)]
    [InlineData("equity=760", null)]
    [InlineData("equity=300", StabilityType.Normal)]
    public void By_names_a_type_is_given_only_if_no_unknown_line_could_change_it(string equity, StabilityType? type)
    {
        var stability = Given.Statement($"{Named} {equity}").Analyze().Stability;

        Assert.Equal(type, stability.Type);
        Assert.Null(stability.OwnSurplus);
    }

    [Fact]
    public void Liquidity_groups_are_the_stated_lines()
    {
        var liquidity = Given.Statement().Analyze().Liquidity;

        Assert.Equal(new LiquidityGroups(50, 200, 150, 600, 200, 100, 200, 500), liquidity.Groups);
        Assert.Equal([false, true, false, false], liquidity.Conditions.Select(condition => condition.Holds));
        Assert.False(liquidity.Liquid);
        Assert.Null(Given.Statement(Named + " equity=800").Analyze().Liquidity.Liquid);
    }

    [Theory]
    [InlineData("1035=60 1165=40 1615=100", "1165=1", 5, SolvencyStage.Solvent)]
    [InlineData("1100=200 1420=100", "1100=200", 5, SolvencyStage.Current)]
    [InlineData("1100=105 1420=5", "1165=200 1420=100", 5, SolvencyStage.Current)]
    [InlineData("1100=105 1420=5", "1100=200", -5, SolvencyStage.Critical)]
    [InlineData("1010=50 1100=50", "1100=200", 5, SolvencyStage.Critical)]
    [InlineData("1010=50 1100=50", "1100=200", 0, SolvencyStage.Supercritical)]
    public void The_stage_is_the_worst_that_holds(string end, string start, int profit, SolvencyStage stage)
    {
        var solvency = Given.Statement(Balance(end), Income(100, profit), Balance(start)).Analyze().Solvency;

        Assert.Equal((stage, false), (solvency.Stage, solvency.MayBeWorse));
        Assert.EndsWith("no legal effect.", solvency.Text);
    }

    [Fact]
    public void A_stage_that_needs_the_opening_balance_is_left_open_without_it()
    {
        var solvency = Given.Statement(Balance("1100=105 1420=5"), Income(100, 5)).Analyze().Solvency;

        Assert.Equal((SolvencyStage.Current, true), (solvency.Stage, solvency.MayBeWorse));
    }

    [Theory]
    [InlineData(10, true)]
    [InlineData(-10, false)]
    public void Only_a_firm_with_equity_is_told_that_the_crisis_type_is_common(int equity, bool isTold)
    {
        var stability = Given.Statement(Balance($"1100=100 1420={equity}"), Income(100, 1)).Analyze().Stability;

        Assert.Equal((StabilityType.Crisis, isTold), (stability.Type, stability.Text.Contains("Nearly half")));
    }

    [Fact]
    public void An_empty_balance_gets_no_diagnosis()
    {
        var analysis = Given.Statement("", "").Analyze();

        object?[] findings = [analysis.Stability.Type, analysis.Liquidity.Liquid, analysis.Solvency.Stage];
        Assert.All([.. findings, analysis.Industry], Assert.Null);
    }

    [Fact]
    public void A_good_diagnosis_of_an_insolvent_firm_says_that_it_is_little_comfort()
    {
        var analysis = Given.Statement(Balance("1165=100 1420=-900 1595=1000"), Income(100, 5)).Analyze();

        Assert.Equal((StabilityType.Normal, SolvencyStage.Solvent), (analysis.Stability.Type, analysis.Solvency.Stage));
        Assert.All([analysis.Stability.Text, analysis.Solvency.Text], text => Assert.Contains("equity is neg", text));
    }
}
