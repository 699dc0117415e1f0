using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;

namespace ScoringService.Core.Appraisals;

/// <summary>What a firm asks for, what it owes and pledges, and what is assumed of it.</summary>
internal record AppraisalTerms
{
    public const int MaxFacilities = 30;
    public const int MaxPledges = 30;

    /// <summary>
    /// Up to 30, of which at least one is new. The capacity and the remedies are those of the first new one. The
    /// statement's debt that is not listed as existing is assumed.
    /// </summary>
    public required IReadOnlyList<Facility> Facilities { get; init; }

    /// <summary>
    /// Up to 30 pledges for the new facilities. They bear on the expected loss, and not on the verdict.
    /// </summary>
    public IReadOnlyList<Pledge>? Collateral { get; init; }

    /// <summary>By default the firm stays as it is.</summary>
    public Forecast? Assumptions { get; init; }

    /// <summary>Bounds in place of the policy's.</summary>
    public OwnBounds? Bounds { get; init; }

    /// <summary>A stress in place of the policy's.</summary>
    public OwnStress? Stress { get; init; }

    internal IEnumerable<Facility> New => Facilities.Where(facility => !facility.Existing);

    /// <summary>Until every listed facility has ended. A line that the firm has already is never meant to.</summary>
    internal int Years =>
        Facilities
            .Where(facility => facility.RepaidBy is null && !(facility.Existing && facility.IsRevolving))
            .Max(facility => (facility.TermMonths + 11) / 12);

    /// <summary>The existing debt that a new facility pays off.</summary>
    internal decimal RepaidBy(Facility loan) =>
        loan.Name is null ? 0 : Facilities.Where(old => old.RepaidBy == loan.Name).Sum(old => old.Amount);
}

/// <summary>What a firm must still meet after a loan. A bound that is left out is the policy's.</summary>
internal sealed record OwnBounds
{
    /// <summary>
    /// The least cash available for each hryvnia of a year's interest and principal. It ships as 1.2.
    /// </summary>
    public double? MinDebtServiceCover { get; init; }

    /// <summary>The most net debt for each hryvnia of EBITDA. It ships as 4.</summary>
    public double? MaxNetDebtToEbitda { get; init; }

    /// <summary>Equity must stay above this, in thousands of hryvnias. It ships as 0.</summary>
    public decimal? MinEquity { get; init; }

    /// <summary>The worst grade allowed. It ships as C.</summary>
    public Grade? WorstGrade { get; init; }

    public CapacityBounds Over(CapacityBounds policy) =>
        new()
        {
            MinDebtServiceCover = MinDebtServiceCover ?? policy.MinDebtServiceCover,
            MaxNetDebtToEbitda = MaxNetDebtToEbitda ?? policy.MaxNetDebtToEbitda,
            MinEquity = MinEquity ?? policy.MinEquity,
            WorstGrade = WorstGrade ?? policy.WorstGrade,
        };
}

/// <summary>The bad times that a loan is tested against. A figure that is left out is the policy's.</summary>
internal sealed record OwnStress
{
    /// <summary>By how many percent revenue falls. It ships as 20.</summary>
    public decimal? RevenueFallPercent { get; init; }

    /// <summary>The percentage of the cost of sales that falls with it, given a gross profit. It ships as 90.</summary>
    public decimal? VariableCostPercent { get; init; }

    /// <summary>By how many percentage points every rate rises. It ships as 5.</summary>
    public decimal? RateRisePoints { get; init; }

    /// <summary>By how many percent a debt in another currency grows. It ships as 20.</summary>
    public decimal? DevaluationPercent { get; init; }

    public LoanStress Over(LoanStress policy) =>
        new()
        {
            RevenueFallPercent = RevenueFallPercent ?? policy.RevenueFallPercent,
            VariableCostPercent = VariableCostPercent ?? policy.VariableCostPercent,
            RateRisePoints = RateRisePoints ?? policy.RateRisePoints,
            DevaluationPercent = DevaluationPercent ?? policy.DevaluationPercent,
        };
}
