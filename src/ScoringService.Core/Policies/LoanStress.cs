namespace ScoringService.Core.Policies;

/// <summary>The bad year that a loan is tested against.</summary>
internal sealed record LoanStress
{
    /// <summary>By how many percent revenue falls.</summary>
    public decimal RevenueFallPercent { get; init; } = 20;

    /// <summary>
    /// The percentage of the cost of sales that falls with revenue, if the firm made a gross profit. The rest, such
    /// as wages and depreciation, stays.
    /// </summary>
    public decimal VariableCostPercent { get; init; } = 90;

    /// <summary>By how many percentage points every rate rises.</summary>
    public decimal RateRisePoints { get; init; } = 5;

    /// <summary>By how many percent a debt in another currency grows.</summary>
    public decimal DevaluationPercent { get; init; } = 20;
}
