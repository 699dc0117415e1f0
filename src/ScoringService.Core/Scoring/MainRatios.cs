using ScoringService.Core.Models;

namespace ScoringService.Core.Scoring;

/// <summary>
/// The ratios that a credit officer looks at first. Their values are stored by position, so new ones go at the end.
/// </summary>
internal static class MainRatios
{
    public static IReadOnlyList<Measure> All { get; } =
    [
        Ratio("currentAssets", "currentLiabilities"),
        Ratio("currentAssets - inventories", "currentLiabilities"),
        Ratio("cash", "currentLiabilities"),
        Ratio("equity", "totalAssets"),
        Ratio("workingCapital", "totalAssets"),
        Ratio("revenue", "totalAssets"),
        Ratio("netProfit", "totalAssets"),
        Ratio("netProfit", "revenue"),
    ];

    private static Measure Ratio(string numerator, string denominator) =>
        new(new FactorDefinition { Numerator = numerator, Denominator = denominator });
}
