namespace ScoringService.Core.Appraisals;

/// <summary>
/// What sets a capacity. The first four are its bounds. A firm with `noRevenue` can borrow nothing, and one that is
/// `notRated` or has `unknownFigures` has no capacity to state. `amountLimit` is the most that a statement can hold.
/// </summary>
internal enum CapacityLimit
{
    Equity,
    Grade,
    DebtServiceCover,
    NetDebtToEbitda,
    NoRevenue,
    NotRated,
    UnknownFigures,
    AmountLimit,
}

/// <summary>The largest new loan that passes every test.</summary>
internal sealed record Capacity
{
    /// <summary>
    /// In thousands of hryvnias, rounded down to four digits. Zero when not even one thousand keeps the bounds, and
    /// absent when it cannot be worked out.
    /// </summary>
    public decimal? Amount { get; init; }

    /// <summary>The bound that a larger loan breaks, or why there is no amount.</summary>
    public required CapacityLimit LimitedBy { get; init; }

    /// <summary>
    /// True when an amount rests on a rough rating, on part of a year, or on income other than sales, or exceeds
    /// the firm's assets; when current liabilities exceed current assets by more than EBITDA; when finance costs
    /// suggest debt on other lines; or when it rests on assumptions, on an unlikely rate or term, on a line for fixed
    /// assets that is never repaid, or on cash that comes in after the loan is due.
    /// </summary>
    public required bool Rough { get; init; }

    /// <summary>The same in words.</summary>
    public string? Text { get; init; }
}
