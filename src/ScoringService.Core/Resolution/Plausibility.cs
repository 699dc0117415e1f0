using ScoringService.Core.Statements;

namespace ScoringService.Core.Resolution;

/// <summary>What is probably behind a figure that no real firm would have.</summary>
internal enum Slip
{
    StatementInHryvnias,
    IncomeInHryvnias,
    MarketValueInHryvnias,
    RevenuePastForm,
    OpeningInHryvnias,
    ClosingInHryvnias,
}

/// <summary>
/// Finds amounts that look like hryvnias given for thousands. Amounts here are thousands, in 2022 prices.
/// </summary>
internal static class Plausibility
{
    private const double MaxTurnover = 100;
    private const double MinSuspectRevenue = 10_000;
    private const double MaxMarketValueToAssets = 50;

    // Less than a thousand, since the firm also grew or shrank. A new firm may well start from its first few thousand.
    private const double MaxGrowth = 400;
    private const double MinSuspectAssets = 5;

    public static void Check(Figures figures, ref List<Finding>? findings)
    {
        if (OfTheYear(figures) is { } slip)
            (findings ??= []).Add(slip);
        if (figures[Item.MarketValueOfEquity] > MaxMarketValueToAssets * figures[Item.TotalAssets])
            (findings ??= []).Add(new Finding.Implausible(StatementPart.End, Slip.MarketValueInHryvnias));
    }

    /// <summary>One slip trips several bounds, so only the likeliest is named.</summary>
    private static Finding.Implausible? OfTheYear(Figures figures)
    {
        var closing = figures[Item.TotalAssets];
        var opening = figures.Read(Item.TotalAssets, Basis.Start);
        if (closing >= MinSuspectAssets && opening > MaxGrowth * closing)
            return new Finding.Implausible(StatementPart.Start, Slip.OpeningInHryvnias);
        if (opening >= MinSuspectAssets && closing > MaxGrowth * opening)
            return new Finding.Implausible(StatementPart.End, Slip.ClosingInHryvnias);

        var prices = Math.Max(1, figures.PriceLevel);
        var revenue = figures[Item.Revenue];
        var turnover = revenue / figures.Read(Item.TotalAssets, Basis.Larger);
        if (!double.IsNaN(closing) && turnover > MaxTurnover && revenue > MinSuspectRevenue * prices)
            return new Finding.Implausible(StatementPart.Income, Slip.IncomeInHryvnias);

        var (mostAssets, mostRevenue) = Ceilings(figures.Form);
        if (closing > mostAssets * prices)
            return new Finding.Implausible(StatementPart.End, Slip.StatementInHryvnias);
        if (revenue > mostRevenue * prices)
        {
            return new Finding.Implausible(
                StatementPart.Income,
                figures.Form == Form.Full && closing > 0 ? Slip.StatementInHryvnias : Slip.RevenuePastForm
            );
        }
        return null;
    }

    /// <summary>
    /// Several times the law's limits for the simplified forms, and past the country's largest firm for the full one.
    /// </summary>
    private static (double Assets, double Revenue) Ceilings(Form form) =>
        form switch
        {
            Form.Micro => (500_000, 150_000),
            Form.Small => (2_000_000, 1_500_000),
            _ => (1_500_000_000, 1_000_000_000),
        };
}
