using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>The factors that a fit on filings chooses from, unless the caller names others.</summary>
internal static class Candidates
{
    /// <summary>
    /// Ratios that nearly every firm has, over leverage, liquidity, structure, activity, profit and the year's change.
    /// </summary>
    private static readonly string[] Robust =
    [
        "totalLiabilities / totalAssets",
        "retainedEarnings / totalAssets",
        "payables / totalAssets",
        "bankLoans / totalAssets",
        "workingCapital / totalAssets",
        "currentAssets / currentLiabilities",
        "cash / totalAssets",
        "cash / currentLiabilities",
        "receivables / totalAssets",
        "inventories / totalAssets",
        "fixedAssets / totalAssets",
        "revenue / totalAssets",
        "revenue / totalLiabilities",
        "receivables / revenue",
        "payables / revenue",
        "netProfit / totalAssets",
        "netProfit / totalLiabilities",
        "netProfit / revenue",
        "grossProfit / revenue",
        "totalAssets / start.totalAssets",
        "totalLiabilities / start.totalLiabilities",
        "equity - start.equity / totalAssets",
        "cash / start.cash",
    ];

    private static readonly FactorDefinition[] Size =
    [
        new()
        {
            Name = new Message("measure.assetSize").ToText(),
            Numerator = "totalAssets",
            Deflated = true,
            ProbabilityOnly = true,
        },
        new()
        {
            Name = new Message("measure.debtSize").ToText(),
            Numerator = "totalLiabilities",
            Deflated = true,
            ProbabilityOnly = true,
        },
    ];

    public static IReadOnlyList<FactorDefinition> For(FitMethod method) =>
        method switch
        {
            FitMethod.Additive => [.. AdditiveFactors.All.Select(factor => factor.Definition)],
            FitMethod.Scorecard => [.. Size, .. Robust.Select(Split)],
            _ => [.. ClassicRatio.All.Select(ratio => ratio.Definition)],
        };

    /// <summary>Reads a heading such as "(equity - 1095) / totalAssets". Null when it is no formula.</summary>
    public static FactorDefinition? Parse(string heading)
    {
        // Unbracketed, "a - b / c" could be read two ways.
        var sides = heading.Split('/', StringSplitOptions.TrimEntries);
        if (
            sides.Length > 2
            || (
                sides.Length == 2
                && Array.Exists(sides, side => side.AsSpan().ContainsAny('+', '-') && side is not ['(', .., ')'])
            )
        )
        {
            return null;
        }

        var factor = Split(string.Join('/', sides.Select(side => side is ['(', .. var inner, ')'] ? inner : side)));
        return DefinitionChecker.CheckMeasure(factor, "").Count == 0 ? factor : null;
    }

    private static FactorDefinition Split(string formula) =>
        formula.Split('/', StringSplitOptions.TrimEntries) is [var numerator, var denominator]
            ? new() { Numerator = numerator, Denominator = denominator }
            : new() { Numerator = formula };
}
