using ScoringService.Core.Models;

namespace ScoringService.Core.Scoring;

/// <summary>
/// The ratios that a credit officer looks at first. Their values are stored by position, so new ones go at the end.
/// </summary>
internal static class MainRatios
{
    public static IReadOnlyList<Measure> All { get; } =
    [
        Measure.Of("currentAssets", "currentLiabilities"),
        Measure.Of("currentAssets - inventories", "currentLiabilities"),
        Measure.Of("cash", "currentLiabilities"),
        Measure.Of("equity", "totalAssets"),
        Measure.Of("workingCapital", "totalAssets"),
        Measure.Of("revenue", "totalAssets"),
        Measure.Of("netProfit", "totalAssets"),
        Measure.Of("netProfit", "revenue"),
    ];
}
