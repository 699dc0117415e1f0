using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>
/// Where a good grade would mislead a lender. The model learned what leads to court, and neither one bad year nor
/// fading away often did.
/// </summary>
internal static class Caution
{
    // Four such years would take all of the equity that is left.
    private const double HeavyLossShare = 0.25;

    // About one person's minimum wage for a year, in thousands.
    private const double MinRevenue = 100;

    /// <summary>Null when there is nothing to warn of.</summary>
    public static Message? AboutGoodGrade(Figures figures)
    {
        if (figures[Item.Revenue] < MinRevenue)
            return new Message("rating.barelyTrades", ("revenue", figures[Item.Revenue]));
        var loss = -figures[Item.NetProfit];
        var equity = figures[Item.Equity];
        var isHeavy = loss > 0 && loss >= HeavyLossShare * equity;
        return isHeavy ? new Message("rating.heavyLoss", ("loss", loss), ("equity", equity)) : null;
    }
}
