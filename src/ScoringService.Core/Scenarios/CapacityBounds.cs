using ScoringService.Core.Models;

namespace ScoringService.Core.Scenarios;

/// <summary>What a firm must still meet after a loan.</summary>
internal sealed record CapacityBounds
{
    /// <summary>
    /// The least cash available for each hryvnia of a year's interest and principal. The default is 1.2.
    /// </summary>
    public double MinDebtServiceCover { get; init; } = 1.2;

    /// <summary>The most net debt for each hryvnia of EBITDA. The default is 4.</summary>
    public double MaxNetDebtToEbitda { get; init; } = 4;

    /// <summary>Equity must stay above this, in thousands of hryvnias. The default is 0.</summary>
    public decimal MinEquity { get; init; }

    /// <summary>The worst grade allowed. The default is C.</summary>
    public Grade WorstGrade { get; init; } = Grade.C;
}
