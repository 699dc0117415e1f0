namespace ScoringService.Core.Statements;

/// <summary>
/// A figure that models use, summed from lines or given by name. The numbers are stored, so they never change.
/// </summary>
public enum Item
{
    TotalAssets = 0,
    CurrentAssets = 1,
    NonCurrentAssets = 2,
    FixedAssets = 3,
    Inventories = 4,
    BiologicalAssets = 5,
    Cash = 6,
    Receivables = 7,
    Equity = 8,
    RetainedEarnings = 9,
    LongTermLiabilities = 10,
    CurrentLiabilities = 11,
    TotalLiabilities = 12,
    Payables = 13,
    BankLoans = 14,
    WorkingCapital = 15,
    MarketValueOfEquity = 16,
    Revenue = 17,
    GrossRevenue = 18,
    GrossProfit = 19,
    ProfitFromSales = 20,
    ProfitBeforeTax = 21,
    Ebit = 22,
    NetProfit = 23,
    TotalCosts = 24,
    Depreciation = 25,
    CashFlow = 26,
    FixedAssetsAdded = 27,
    InflationPercent = 28,
}
