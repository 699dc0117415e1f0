using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>A factor of the additive method.</summary>
/// <param name="Definition">What it reads.</param>
/// <param name="Direction">1 when risk may only rise with it, −1 when it may only fall, and 0 for either.</param>
/// <param name="ZeroOverZero">The value that 0/0 counts as.</param>
internal sealed record AdditiveFactor(FactorDefinition Definition, int Direction, double ZeroOverZero = 0);

/// <summary>
/// What the additive method reads. Ratios are over assets less cash, so that borrowed cash does not dilute them.
/// </summary>
internal static class AdditiveFactors
{
    private const string NonCash = "totalAssets - cash";
    private const string Wages = "1625 + 1630";
    private const string NetDebt = "longTermLiabilities + 1600 + 1610 - cash";

    /// <summary>Thousands of hryvnias, in 2022 prices.</summary>
    public static IReadOnlyList<double> SizeKnots { get; } = [30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6];

    public static IReadOnlyList<AdditiveFactor> All { get; } =
    [
        Raises(Theme.Debt, "totalLiabilities", NonCash),
        Raises(Theme.Debt, "payables", NonCash),
        Raises(Theme.Debt, "1615", NonCash),
        Raises(Theme.Debt, "bankLoans", NonCash),
        Raises(Theme.Debt, "totalLiabilities", "revenue"),
        Raises(Theme.Debt, "payables", "revenue"),
        Raises(Theme.Debt, NetDebt, "revenue"),
        Lowers(Theme.Debt, "equity", "totalAssets"),
        Raises(Theme.Arrears, Wages, NonCash),
        Raises(Theme.Arrears, "1620", NonCash),
        Raises(Theme.Arrears, Wages, "revenue"),
        Lowers(Theme.Liquidity, "cash", NonCash),
        Lowers(Theme.Liquidity, "cash", "currentLiabilities", zeroOverZero: double.PositiveInfinity),
        Lowers(Theme.Liquidity, "currentAssets", "currentLiabilities", zeroOverZero: double.PositiveInfinity),
        Lowers(Theme.Profit, "retainedEarnings", NonCash),
        Lowers(Theme.Profit, "netProfit", NonCash),
        Lowers(Theme.Profit, "grossProfit", "revenue"),
        Lowers(Theme.Profit, "netProfit", "revenue"),
        Lowers(Theme.Activity, "revenue", NonCash),
        Raises(Theme.Activity, "receivables", "revenue"),
        Lowers(Theme.Activity, "inventories", NonCash),
        Lowers(Theme.Activity, "fixedAssets", NonCash),
        Raises(Theme.Trend, "totalLiabilities", "start.totalLiabilities"),
        Lowers(Theme.Trend, "equity - start.equity", NonCash),
        Lowers(Theme.Trend, "cash", "start.cash"),
        Lowers(Theme.Trend, "fixedAssets", "start.fixedAssets", zeroOverZero: 1),
        Lowers(Theme.Trend, NonCash, "start.totalAssets - start.cash", zeroOverZero: 1),
        new(new FactorDefinition { Divisions = [], Theme = Theme.Industry }, Direction: 0),
        new(
            new FactorDefinition
            {
                Name = new Message("measure.assetSize").ToText(),
                Numerator = "larger.totalAssets",
                Deflated = true,
                Asinh = true,
                ProbabilityOnly = true,
            },
            Direction: 1
        ),
    ];

    private static AdditiveFactor Raises(Theme theme, string numerator, string denominator) =>
        new(Ratio(theme, numerator, denominator), Direction: 1);

    private static AdditiveFactor Lowers(Theme theme, string numerator, string denominator, double zeroOverZero = 0) =>
        new(Ratio(theme, numerator, denominator), Direction: -1, zeroOverZero);

    private static FactorDefinition Ratio(Theme theme, string numerator, string denominator) =>
        new()
        {
            Numerator = numerator,
            Denominator = denominator,
            Theme = theme,
        };
}
