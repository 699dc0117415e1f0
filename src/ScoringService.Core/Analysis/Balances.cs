using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Analysis;

/// <summary>What the diagnostics share.</summary>
internal static class Balances
{
    /// <summary>A balance of zeros meets every inequality, and would be the soundest of all.</summary>
    public static bool IsEmpty(this Figures figures) => figures[Item.TotalAssets] == 0 && figures[Item.Equity] == 0;

    public static double OwnWorkingCapital(this Figures figures) =>
        LineSum.Add(figures[Item.Equity], -figures[Item.NonCurrentAssets]);

    /// <summary>The sum of closing lines.</summary>
    public static double Sum(this Figures figures, params ReadOnlySpan<int> lines)
    {
        var sum = 0.0;
        foreach (var line in lines)
            sum = LineSum.Add(sum, figures.Read(line, Basis.End));
        return sum;
    }

    /// <summary>Null for an unknown amount, and free of binary noise otherwise.</summary>
    public static double? Amount(double thousands) => ((Bounds)thousands).Exact;
}
