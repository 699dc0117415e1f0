namespace ScoringService.Core.Resolution;

/// <summary>What stood in for a figure that the statement does not give.</summary>
[Flags]
internal enum Assumed : short
{
    Nothing = 0,
    ShortTermLoansOnly = 1,
    RevenueWithoutVat = 2,
    OperatingResult = 4,
    PreTaxAsSalesProfit = 8,
    PreTaxAsEbit = 16,
    WearAsDepreciation = 32,
    CostGrowthAsAdditions = 64,
    ClosingAsAverage = 128,
    NearestPriceLevel = 256,
    LastYearsGrowth = 512,
}
