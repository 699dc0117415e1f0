using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>What a credit officer would count in a firm's favour.</summary>
internal static class Strengths
{
    public static IReadOnlyList<Indicator> All { get; } =
    [
        new(Theme.Debt, "equity", "totalAssets", isHigh: true)
        {
            RestsOnEquity = true,
            Matters = seen => seen.Value is >= 0.4 and <= 1,
            Describe = seen =>
                new Message("strength.equity", ("amount", seen.Amount), ("share", seen.Value)).Above(seen),
        },
        new(Theme.Liquidity, "currentAssets", "currentLiabilities", isHigh: true)
        {
            // A firm whose debts are all long-term may be insolvent and still have a fine current ratio.
            Matters = seen => seen.Value >= 1.5 && seen.IsSolvent,
            Describe = seen => new Message(
                "strength.currentRatio",
                ("amount", seen.Amount),
                ("debts", seen.Base),
                ("times", Shares.Times(seen.Value))
            ),
        },
        new(Theme.Liquidity, "cash", "totalLiabilities", isHigh: true)
        {
            Matters = seen => seen.Value >= 0.2 && seen.IsSolvent,
            Describe = seen =>
                seen.Value >= 1
                    ? new Message("strength.netCash", ("amount", seen.Amount), ("debts", seen.Base))
                    : new Message("strength.cash", ("amount", seen.Amount), ("share", seen.Value)).Above(seen),
        },
        new(Theme.Profit, "netProfit", "revenue", isHigh: true)
        {
            // A profit larger than revenue did not come from trading.
            Matters = seen => seen.Value is >= 0.03 and <= 1 && seen.Amount >= 0.01 * seen.Figures[Item.TotalAssets],
            Describe = seen =>
                new Message("strength.margin", ("amount", seen.Amount), ("share", seen.Value)).Above(seen),
        },
        new(Theme.Profit, "retainedEarnings", "totalAssets", isHigh: true)
        {
            RestsOnEquity = true,
            Matters = seen => seen.Value is >= 0.3 and <= 1 && seen.Figures[Item.NetProfit] > 0,
            Describe = seen =>
                new Message("strength.retained", ("amount", seen.Amount), ("share", seen.Value)).Above(seen),
        },
        new(Theme.Activity, "revenue", "totalAssets", isHigh: true)
        {
            // Turnover also soars when the assets are gone, or when the firm sells at a loss.
            Matters = seen => seen.Value is >= 1.2 and <= 20 && seen.IsSolvent && seen.Figures[Item.NetProfit] >= 0,
            Describe = seen => new Message(
                "strength.turnover",
                ("amount", seen.Amount),
                ("times", Shares.Times(seen.Value))
            ),
        },
        new(Theme.Trend, "equity - start.equity", "totalAssets", isHigh: true)
        {
            RestsOnEquity = true,
            Matters = seen => seen.Value >= 0.05 && seen.IsSolvent && seen.Figures[Item.NetProfit] > 0,
            Describe = seen => new Message(
                "strength.equityGrew",
                ("from", seen.Figures[Item.Equity] - seen.Amount),
                ("to", seen.Figures[Item.Equity])
            ),
        },
    ];
}
