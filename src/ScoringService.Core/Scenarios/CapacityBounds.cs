using ScoringService.Core.Analysis;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Scenarios;

/// <summary>What a firm must still meet after a loan.</summary>
internal sealed record CapacityBounds
{
    /// <summary>The least EBITDA for each hryvnia of a year's interest and principal. The default is 1.2.</summary>
    public double MinDebtServiceCover { get; init; } = 1.2;

    /// <summary>The most net debt for each hryvnia of EBITDA. The default is 4.</summary>
    public double MaxNetDebtToEbitda { get; init; } = 4;

    /// <summary>Equity must stay above this, in thousands of hryvnias. The default is 0.</summary>
    public decimal MinEquity { get; init; }

    /// <summary>The worst grade allowed. The default is C.</summary>
    public Grade WorstGrade { get; init; } = Grade.C;

    /// <summary>The bounds that known figures break, the gravest first.</summary>
    public IEnumerable<CapacityLimit> BrokenBy(FinancialPosition position)
    {
        if (position.Figures[Item.Equity] <= (double)MinEquity)
            yield return CapacityLimit.Equity;
        if (position.Grade > WorstGrade)
            yield return CapacityLimit.Grade;

        var service = DebtService.Of(position.Debt, prose: null);
        if (service.Ebitda <= 0 || service.DebtServiceCover < MinDebtServiceCover)
            yield return CapacityLimit.DebtServiceCover;
        if (service is { Ebitda: <= 0, NetDebt: > 0 } || service.NetDebtToEbitda > MaxNetDebtToEbitda)
            yield return CapacityLimit.NetDebtToEbitda;
    }
}
