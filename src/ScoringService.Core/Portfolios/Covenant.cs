using ScoringService.Core.Statements;

namespace ScoringService.Core.Portfolios;

/// <summary>What a covenant bounds. Databases hold these names.</summary>
internal enum CovenantMetric
{
    DebtServiceCover,
    NetDebtToEbitda,
    EquityToAssets,
    CurrentRatio,
    Grade,
}

/// <summary>A bound that a borrower undertakes to keep. A grade counts as its number, so more is worse.</summary>
internal readonly record struct Covenant(CovenantMetric Metric, double Bound)
{
    public bool IsMaximum => Metric is CovenantMetric.NetDebtToEbitda or CovenantMetric.Grade;

    /// <summary>The bound itself keeps it, though 0.1 + 0.2 may not be 0.3.</summary>
    public bool IsKeptBy(double value) => IsMaximum ? value <= Bound + 1e-9 : value >= Bound - 1e-9;
}

/// <summary>An approver's leave for a period's breach, as deep as it then was.</summary>
internal sealed record CovenantWaiver(CovenantMetric Metric, Period Period, double Value)
{
    /// <summary>A correction that deepens the breach is a new matter.</summary>
    public bool Covers(CovenantResult result) =>
        result.Covenant.Metric == Metric
        && result.Period == Period
        && new Covenant(Metric, Value).IsKeptBy(result.Value);
}

/// <summary>An approved appraisal's covenants. They bind the periods after its own that end by their last day.</summary>
internal sealed record AgreedCovenants(long Appraisal, Edrpou Firm, Period After, DateOnly Until)
{
    public required IReadOnlyList<Covenant> Covenants { get; init; }

    public IReadOnlyList<CovenantWaiver> Waivers { get; init; } = [];

    /// <summary>Of a firm's periods, those that are tested by a date.</summary>
    public List<GradedPeriod> TestedAmong(List<GradedPeriod> periods, DateOnly date) =>
        periods.FindAll(stored => stored.Period > After && stored.Period.End <= date && stored.Period.End <= Until);

    /// <summary>Whether the latest result that settles a covenant leaves it in breach.</summary>
    public bool Stands(CovenantResult result) => result.IsBreach && !Waivers.Any(waiver => waiver.Covers(result));
}
