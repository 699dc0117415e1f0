using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Models;

/// <summary>Which way a ratio is healthy to an analyst, whatever weight a model gives it.</summary>
internal static class Soundness
{
    /// <summary>1 when more is healthier, −1 when less is, and 0 when it could be either.</summary>
    public static int Direction(Expression? numerator, Expression? denominator)
    {
        if (numerator?.Terms is not [{ Sign: 1 } top, ..] || denominator?.Terms is not [{ Sign: 1 } bottom, ..])
            return 0;
        if (IsDebt(top))
            return IsDebt(bottom) && bottom.Basis != Basis.Start ? 0 : -1;
        if (IsDebt(bottom))
            return 1;
        if (top.Line != 0 || bottom.Line != 0)
            return 0;

        // Much revenue for little cash or equity is as likely thinness as efficiency.
        if (IsRevenue(top))
            return bottom.Item is Item.Cash or Item.Equity ? 0 : 1;
        if (IsRevenue(bottom) && top.Item is < Item.Equity and not Item.Cash)
            return -1;
        var isGain =
            top.Item is Item.Equity or Item.RetainedEarnings or Item.WorkingCapital or Item.Cash or Item.CashFlow;
        return (isGain || IsProfit(top)) && bottom.Item != Item.WorkingCapital ? 1 : 0;
    }

    public static bool IsDebt(Term term) =>
        term is { Line: >= 1500 and <= 1700 } or { Line: 0, Item: >= Item.LongTermLiabilities and <= Item.BankLoans };

    public static bool IsProfit(Term term) => term is { Line: 0, Item: >= Item.GrossProfit and <= Item.NetProfit };

    private static bool IsRevenue(Term term) => term is { Line: 0, Item: Item.Revenue or Item.GrossRevenue };
}
