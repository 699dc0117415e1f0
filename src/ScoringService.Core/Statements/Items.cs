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
        new(TotalAssets, "total assets", "активи", "1300"),
        new(CurrentAssets, "current assets", "оборотні активи", "1195"),
        new(NonCurrentAssets, "non-current assets", "необоротні активи", "1095"),
        new(FixedAssets, "fixed assets", "основні засоби", "1010"),
        new(Inventories, "inventories", "запаси", "1100"),
        new(BiologicalAssets, "current biological assets", "поточні біологічні активи", "1110"),
        new(Cash, "cash and current investments", "гроші та поточні фінансові інвестиції", "1160 + 1165"),
        new(Receivables, "receivables", "дебіторська заборгованість", "1120 + 1125 + 1130 + 1135 + 1140 + 1145 + 1155"),
        new(Equity, "equity", "власний капітал", "1495"),
        new(RetainedEarnings, "retained earnings", "нерозподілений прибуток", "1420"),
        new(LongTermLiabilities, "long-term liabilities", "довгострокові зобов’язання", "1595"),
        new(CurrentLiabilities, "current liabilities", "поточні зобов’язання", "1695"),
        new(TotalLiabilities, "total liabilities", "зобов’язання", "1595 + 1695 + 1700"),
        new(
            Payables,
            "payables",
            "кредиторська заборгованість",
            "1610 + 1615 + 1620 + 1625 + 1630 + 1635 + 1640 + 1645 + 1650"
        ),
        new(BankLoans, "bank loans", "кредити банків", "1510 + 1600", "1600"),
        new(WorkingCapital, "working capital", "робочий капітал", "1195 - 1695"),
        new(MarketValueOfEquity, "market value of equity", "ринкова вартість власного капіталу", null),
        new(Revenue, "revenue", "чистий дохід від реалізації", "2000"),
        new(GrossRevenue, "revenue with VAT", "виручка з ПДВ", "2000"),
        new(GrossProfit, "gross profit", "валовий прибуток", "2090 - 2095", "2000 - 2050"),
        new(
            ProfitFromSales,
            "profit from sales",
            "прибуток від реалізації",
            "2090 - 2095 - 2130 - 2150",
            "2000 + 2120 - 2050 - 2180",
            "2290"
        ),
        new(ProfitBeforeTax, "profit before tax", "прибуток до оподаткування", "2290 - 2295", "2290"),
        new(Ebit, "EBIT", "прибуток до сплати відсотків і податків (EBIT)", "2290 - 2295 + 2250", "2290"),
        new(NetProfit, "net profit", "чистий прибуток", "2350 - 2355", "2350"),
        new(TotalCosts, "total costs", "сукупні витрати", "2050 + 2130 + 2150 + 2180 + 2250 + 2255 + 2270", "2285"),
        new(Depreciation, "depreciation", "амортизація", "2515"),
        new(CashFlow, "cash flow", "грошовий потік", null),
        new(FixedAssetsAdded, "fixed assets added", "приріст основних засобів", null),
        new(InflationPercent, "inflation for the year", "інфляція за рік", null),
    ];

    public static IEnumerable<Item> All => Table.Select(info => info.Item);

    public static bool IsBalance(this Item item) => (int)item < BalanceCount;

    public static LocalizedText Label(this Item item) => Table[(int)item].Label;

    /// <summary>Null for an item that no plain sum of lines gives.</summary>
    public static LineSum? Lines(this Item item, Form form) => Table[(int)item].ByForm[(int)form];

    private sealed class Info(
        Item item,
        string english,
        string ukrainian,
        string? full,
        string? small = null,
        string? micro = null
    )
    {
        public Item Item { get; } = item;

        public LocalizedText Label { get; } = new(english, ukrainian);

        public LineSum?[] ByForm { get; } =
        [.. new[] { full, small ?? full, micro ?? small ?? full }.Select(sum => sum is null ? null : new LineSum(sum))];
    }
}
