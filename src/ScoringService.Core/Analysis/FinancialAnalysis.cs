using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Analysis;

/// <summary>
/// The figures, ratios and textbook diagnostics of one statement. None of it counts towards the rating. Amounts are
/// thousands of hryvnias, and what is unknown is absent.
/// </summary>
public sealed record FinancialAnalysis
{
    /// <summary>The enterprise's code, when the statement gives one.</summary>
    public string? Edrpou { get; init; }

    /// <summary>The enterprise's name, when the statement gives one.</summary>
    public string? Name { get; init; }

    /// <summary>The statement's year.</summary>
    public required int Year { get; init; }

    /// <summary>The months that the statement covers.</summary>
    public required int Months { get; init; }

    /// <summary>
    /// As in an evaluation. On the `trailing` basis, ratios and debt service are of the last twelve months, and a
    /// ratio's `previous` is the last full year's. `figures` and `signals` are always of the period's own months.
    /// </summary>
    public string? Basis { get; init; }

    /// <summary>On the `trailing` basis, the main figures of the last twelve months, against the last full year.</summary>
    public KeyFigures? TrailingFigures { get; init; }

    /// <summary>The form that the statement was read as.</summary>
    public required Form Form { get; init; }

    /// <summary>True when the statement is of the enterprise's group. It is absent for the enterprise's own.</summary>
    public bool? Consolidated { get; init; }

    /// <summary>What is known of the year before, and so which changes could be looked for.</summary>
    public required YearBefore YearBefore { get; init; }

    /// <summary>The main figures. Flows are the period's own, not scaled to a year.</summary>
    public required KeyFigures Figures { get; init; }

    /// <summary>Receivable, inventory and payable days, and operating cash flow.</summary>
    public CashCycle? CashCycle { get; init; }

    /// <summary>The 24 ratios, group by group, on closing balances. A part-year's flows are scaled to a year.</summary>
    public required IReadOnlyList<RatioResult> Ratios { get; init; }

    /// <summary>
    /// The firms that the percentiles compare with. Absent for a firm that is dormant, out of the rating's scope or
    /// implausible.
    /// </summary>
    public IndustryGroup? Industry { get; init; }

    /// <summary>Sharp changes and warning signs, the gravest first.</summary>
    public required IReadOnlyList<Signal> Signals { get; init; }

    /// <summary>How well earnings carry the debt.</summary>
    public required DebtService DebtService { get; init; }

    /// <summary>Which sources pay for the inventories.</summary>
    public required FinancialStability Stability { get; init; }

    /// <summary>Assets by how soon they turn into cash, against liabilities by how soon they fall due.</summary>
    public required BalanceLiquidity Liquidity { get; init; }

    /// <summary>The stage of insolvency, as textbooks teach it. It has no legal effect.</summary>
    public required Solvency Solvency { get; init; }

    /// <summary>Beaver's indicators beside his groups of firms.</summary>
    public required Beaver Beaver { get; init; }

    /// <summary>What stood in for figures that the ratios need and the statement does not give.</summary>
    public required IReadOnlyList<Assumption> Assumptions { get; init; }

    /// <summary>Faults of the statement.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }
}

/// <summary>What is known of the year before.</summary>
/// <param name="Balance">Whether there is an opening balance to compare with.</param>
/// <param name="Income">Whether there is an income statement of the same period a year earlier.</param>
/// <param name="Text">Which changes could not be looked for. Absent when both are known.</param>
public sealed record YearBefore(bool Balance, bool Income, string? Text);
