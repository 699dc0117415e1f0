using ScoringService.Core.Text;
using static ScoringService.Core.Statements.Item;

namespace ScoringService.Core.Statements;

/// <summary>What each item is called and which lines it sums on each form.</summary>
internal static class Items
{
    public const int Count = (int)InflationPercent + 1;
    public const int BalanceCount = (int)MarketValueOfEquity + 1;

    private static readonly Info[] Table =
    [
        new(TotalAssets, "1300"),
        new(CurrentAssets, "1195"),
        new(NonCurrentAssets, "1095"),
        new(FixedAssets, "1010"),
        new(Inventories, "1100"),
        new(BiologicalAssets, "1110"),
        new(Cash, "1160 + 1165"),
        new(Receivables, "1120 + 1125 + 1130 + 1135 + 1140 + 1145 + 1155"),
        new(Equity, "1495"),
        new(RetainedEarnings, "1420"),
        new(LongTermLiabilities, "1595"),
        new(CurrentLiabilities, "1695"),
        new(TotalLiabilities, "1595 + 1695 + 1700"),
        new(Payables, "1610 + 1615 + 1620 + 1625 + 1630 + 1635 + 1640 + 1645 + 1650"),
        new(BankLoans, "1510 + 1600", "1600"),
        new(WorkingCapital, "1195 - 1695"),
        new(MarketValueOfEquity, null),
        new(Revenue, "2000"),
        new(GrossRevenue, "2000"),
        new(GrossProfit, "2090 - 2095", "2000 - 2050"),
        new(ProfitFromSales, "2090 - 2095 - 2130 - 2150", "2000 + 2120 - 2050 - 2180", "2290"),
        new(ProfitBeforeTax, "2290 - 2295", "2290"),
        new(Ebit, "2290 - 2295 + 2250", "2290"),
        new(NetProfit, "2350 - 2355", "2350"),
        new(TotalCosts, "2050 + 2130 + 2150 + 2180 + 2250 + 2255 + 2270", "2285"),
        new(Depreciation, "2515"),
        new(CashFlow, null),
        new(FixedAssetsAdded, null),
        new(InflationPercent, null),
    ];

    public static IEnumerable<Item> All => Table.Select(info => info.Item);

    public static bool IsBalance(this Item item) => (int)item < BalanceCount;

    public static LocalizedText Label(this Item item) => Table[(int)item].Label;

    /// <summary>Null for an item that no plain sum of lines gives.</summary>
    public static LineSum? Lines(this Item item, Form form) => Table[(int)item].ByForm[(int)form];

    /// <summary>For an item that no form has, the two that make it: the first, plus or minus the second.</summary>
    public static (Item First, int Sign, Item Second)? Parts(this Item item) =>
        item switch
        {
            WorkingCapital => (CurrentAssets, -1, CurrentLiabilities),
            CashFlow => (NetProfit, 1, Depreciation),
            _ => null,
        };

    private sealed class Info(Item item, string? full, string? small = null, string? micro = null)
    {
        public Item Item { get; } = item;

        public LocalizedText Label { get; } = Message.For(item).ToText();

        public LineSum?[] ByForm { get; } = [Sum(full), Sum(small ?? full), Sum(micro ?? small ?? full)];

        private static LineSum? Sum(string? text) => text is null ? null : new LineSum(text);
    }
}
