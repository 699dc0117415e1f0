using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Modeling;

/// <summary>What a firm's next filing says of it: enough to tell whether it fell into distress.</summary>
internal readonly record struct Distress(double Equity, double Revenue, double Liabilities, bool IsConsolidated)
{
    /// <summary>Thousands of hryvnias.</summary>
    private const double MinAssets = 1000;

    public static Distress Of(Statement next)
    {
        var figures = new Figures(next);
        var equity = figures[Item.Equity];
        var liabilities = figures[Item.TotalLiabilities];
        if (double.IsNaN(liabilities))
            liabilities = figures[Item.TotalAssets] - equity;
        return new Distress(equity, figures[Item.Revenue], liabilities, next.Consolidated);
    }

    /// <summary>Only a solvent firm that trades, and is of some size, has anywhere to fall from.</summary>
    public static bool CanBefall(Figures firm) =>
        firm[Item.TotalAssets] >= MinAssets && firm[Item.Revenue] > 0 && firm[Item.Equity] >= 0;

    /// <summary>Null where the next filing cannot tell. A group's filing says nothing of the firm's own.</summary>
    public bool? Befell(Figures firm)
    {
        var assets = firm[Item.TotalAssets];
        if (IsConsolidated != firm.Statement.Consolidated || double.IsNaN(Equity))
            return null;
        if (20 * Equity < -assets)
            return true;
        if (4 * Liabilities < assets)
            return false;
        if (double.IsNaN(Revenue) || double.IsNaN(Liabilities))
            return null;
        return 10 * Revenue <= firm[Item.Revenue] * (1 + 1e-12);
    }
}
