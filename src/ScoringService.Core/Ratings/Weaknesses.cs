using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>What a credit officer would hold against a firm.</summary>
internal static class Weaknesses
{
    private const string Wages = "1625 + 1630";

    // Thousands of hryvnias. Less than this is one month's pay that is not due yet.
    private const double MinArrears = 20;

    private const double MonthOfRevenue = 1.0 / 12;

    public static IReadOnlyList<Indicator> All { get; } =
    [
        new(Theme.Debt, "payables", "totalAssets", isHigh: true)
        {
            Matters = seen => seen.Value >= 0.4,
            Describe = seen =>
                new Message("weakness.payables", ("amount", seen.Amount), ("share", Shares.OfAssets(seen.Value))).Above(
                    seen
                ),
        },
        new(Theme.Debt, "totalLiabilities", "totalAssets", isHigh: true)
        {
            Matters = seen => seen.Value >= 0.6,
            Describe = seen => Liabilities(seen, Shares.OfAssets(seen.Value)),
        },
        new(Theme.Debt, "totalLiabilities", "revenue", isHigh: true)
        {
            Matters = seen => seen.Value >= 1 && seen.Amount >= 0.15 * seen.Figures[Item.TotalAssets],
            Describe = seen => Liabilities(seen, Shares.OfRevenue(seen.Value)),
        },
        new(Theme.Debt, "bankLoans", "totalAssets", isHigh: true)
        {
            Matters = seen => seen.Value >= 0.25,
            Describe = seen =>
                new Message(
                    "weakness.loans",
                    ("amount", seen.Amount),
                    ("share", Shares.OfAssets(seen.Value))
                ).AboveNone(seen),
        },
        new(Theme.Arrears, Wages, "revenue", isHigh: true)
        {
            Matters = seen => seen.Value >= MonthOfRevenue && seen.Amount >= MinArrears,
            Describe = seen => UnpaidWages(seen, Shares.OfRevenue(seen.Value)),
        },
        new(Theme.Arrears, Wages, "totalAssets", isHigh: true)
        {
            Matters = IsArrearsWithoutRevenue,
            Describe = seen => UnpaidWages(seen, Shares.OfAssets(seen.Value)),
        },
        new(Theme.Arrears, "1620", "revenue", isHigh: true)
        {
            Matters = seen => seen.Value >= 0.1 && seen.Amount >= MinArrears,
            Describe = seen => UnpaidTaxes(seen, Shares.OfRevenue(seen.Value)),
        },
        new(Theme.Arrears, "1620", "totalAssets", isHigh: true)
        {
            Matters = IsArrearsWithoutRevenue,
            Describe = seen => UnpaidTaxes(seen, Shares.OfAssets(seen.Value)),
        },
        new(Theme.Liquidity, "currentAssets", "currentLiabilities", isHigh: false)
        {
            // Any nearer to one, and the sentence would say "only 100%".
            Matters = seen => seen.Value < 0.99,
            Describe = seen =>
                Shortfall(seen, "weakness.currentRatio", "weakness.fewCurrentAssets", "weakness.noCurrentAssets"),
        },
        new(Theme.Liquidity, "cash", "currentLiabilities", isHigh: false)
        {
            Matters = seen => seen.Value < 0.03 && seen.Base >= 0.1 * seen.Figures[Item.TotalAssets],
            Describe = seen => Shortfall(seen, "weakness.cash", "weakness.littleCash", "weakness.noCash"),
        },
        new(Theme.Profit, "netProfit", "revenue", isHigh: false)
        {
            Matters = seen => seen.Value <= -0.01,
            Describe = seen => Loss(seen, Shares.OfRevenue(-seen.Value)),
        },
        new(Theme.Profit, "netProfit", "totalAssets", isHigh: false)
        {
            Matters = seen => seen.Value <= -0.01,
            Describe = seen => Loss(seen, Shares.OfAssets(-seen.Value)),
        },
        new(Theme.Profit, "retainedEarnings", "totalAssets", isHigh: false)
        {
            Matters = seen => seen.Value <= -0.1,
            Describe = seen => new Message(
                "weakness.deficit",
                ("amount", -seen.Amount),
                ("share", Shares.OfAssets(-seen.Value))
            ),
        },
        new(Theme.Activity, "revenue", "totalAssets", isHigh: false)
        {
            Matters = seen => seen.Value is > 0 and < 0.3,
            Describe = seen => Shortfall(seen, "weakness.turnover", "weakness.littleRevenue", "weakness.littleRevenue"),
        },
        new(Theme.Trend, "equity - start.equity", "totalAssets", isHigh: false)
        {
            Matters = seen => seen.Value <= -0.05,
            Describe = seen => new Message(
                "weakness.equityFell",
                ("from", seen.Figures[Item.Equity] - seen.Amount),
                ("to", seen.Figures[Item.Equity])
            ),
        },
        new(Theme.Trend, "totalLiabilities", "start.totalLiabilities", isHigh: true)
        {
            Matters = seen => seen.Value >= 1.3 && seen.ChangeToAssets >= 0.1,
            Describe = seen => new Message("weakness.debtGrew", ("from", seen.Base), ("to", seen.Amount)),
        },
        new(Theme.Trend, "totalAssets", "start.totalAssets", isHigh: false)
        {
            Matters = seen => seen.Value <= 0.75,
            Describe = seen => new Message("weakness.assetsShrank", ("from", seen.Base), ("to", seen.Amount)),
        },
        new(Theme.Trend, "cash", "start.cash", isHigh: false)
        {
            Matters = seen => seen.Value <= 0.3 && seen.ChangeToAssets <= -0.03,
            Describe = seen => new Message("weakness.cashFell", ("from", seen.Base), ("to", seen.Amount)),
        },
    ];

    private static bool IsArrearsWithoutRevenue(Observation seen) =>
        seen.Figures[Item.Revenue] <= 0 && seen.Value >= 0.05 && seen.Amount >= MinArrears;

    /// <summary>The key for a small share, for one too small to write, or for no amount at all.</summary>
    private static Message Shortfall(Observation seen, string small, string tiny, string none)
    {
        if (seen.Value < Shares.Least)
            return new Message(seen.Amount > 0 ? tiny : none, ("amount", seen.Amount), ("base", seen.Base));
        return new Message(small, ("amount", seen.Amount), ("base", seen.Base), ("share", seen.Value)).Below(seen);
    }

    private static Message Liabilities(Observation seen, Message share) =>
        new Message("weakness.liabilities", ("amount", seen.Amount), ("share", share)).Above(seen);

    private static Message UnpaidWages(Observation seen, Message share) =>
        new Message("weakness.wages", ("amount", seen.Amount), ("share", share));

    private static Message UnpaidTaxes(Observation seen, Message share) =>
        new Message("weakness.taxes", ("amount", seen.Amount), ("share", share));

    private static Message Loss(Observation seen, Message share) =>
        new Message("weakness.loss", ("amount", -seen.Amount), ("share", share)).BelowProfit(seen);
}
