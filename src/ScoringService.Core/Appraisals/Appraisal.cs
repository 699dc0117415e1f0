using System.Diagnostics.CodeAnalysis;
using ScoringService.Core.Lending;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Scoring;

namespace ScoringService.Core.Appraisals;

/// <summary>Whether a request passes every test in the base case. One that cannot be tested is outside.</summary>
internal enum LoanVerdict
{
    Within,
    Outside,
}

/// <summary>A request for credit, set against a firm's statement. Amounts are thousands of hryvnias.</summary>
internal record Appraisal
{
    /// <summary>The version of the policy that it used.</summary>
    public required int PolicyVersion { get; init; }

    /// <summary>By the base case alone.</summary>
    public required LoanVerdict Verdict { get; init; }

    /// <summary>
    /// The name of the test that sets the capacity, unless the request fails only others. It may also
    /// be notRated, unknownFigures, noRevenue or amountLimit, and for a stored firm inBankruptcy, inDefault or
    /// statementTooOld. More may be added.
    /// </summary>
    public required string DecidedBy { get; init; }

    /// <summary>The verdict and its reason, in words.</summary>
    public string? Text { get; init; }

    /// <summary>Each bound with the firm's worst figure against it, the gravest first.</summary>
    public required IReadOnlyList<BoundTest> Tests { get; init; }

    /// <summary>The largest amount of the first new facility.</summary>
    public required Capacity Capacity { get; init; }

    /// <summary>For a request that is outside: the smallest believable changes that each make it pass.</summary>
    public required IReadOnlyList<LoanRemedy> Remedies { get; init; }

    /// <summary>The base case. Empty when the statement does not show EBITDA, debt, cash and interest.</summary>
    public required IReadOnlyList<ProjectedYear> Years { get; init; }

    /// <summary>The same years from worse inputs. Absent when there are none, or revenue is unknown.</summary>
    public StressCase? Stress { get; init; }

    /// <summary>The collateral, and the loss to expect on the new facilities.</summary>
    public required Security Security { get; init; }

    /// <summary>The statement's figures that the years start from.</summary>
    public required AppraisalBasis Basis { get; init; }

    /// <summary>The bounds that applied.</summary>
    public required CapacityBounds Bounds { get; init; }

    /// <summary>Those listed, in their order, and then the assumed ones.</summary>
    public required IReadOnlyList<ScheduledFacility> Facilities { get; init; }

    /// <summary>
    /// lowRate, longTerm, neverRepaid, dueTooSoon, restsOnAssumptions, failsUnderStress, uncollectedSales,
    /// unlistedDebt, hiddenDebt, lowInterest, notRenewed, unknownCurrency, looserThanPolicy and
    /// counterintuitive, and then the statement's own. A stored appraisal may also have finalGrade, covenantBroken,
    /// covenantUntestable, earlierCovenantBreached and weakGuarantor. More may be added.
    /// </summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }

    /// <summary>How each figure was worked out.</summary>
    public IReadOnlyList<string>? Notes { get; init; }
}

/// <summary>A bound, and how near the firm comes to it.</summary>
internal sealed record BoundTest
{
    /// <summary>equity, grade, debtServiceCover or netDebtToEbitda. More may be added.</summary>
    public required string Name { get; init; }

    /// <summary>False too when the figure is unknown.</summary>
    public required bool Passes { get; init; }

    /// <summary>The worst year, where 0 is the day of drawing. Absent for equity and the grade.</summary>
    public int? Year { get; init; }

    /// <summary>
    /// The figure in that year, or the equity after the loan. Absent when unknown or without meaning.
    /// </summary>
    public double? Value { get; init; }

    /// <summary>What it is held to.</summary>
    public double? Bound { get; init; }

    /// <summary>For the grade: the worst of those before and after the loans.</summary>
    public Grade? Grade { get; init; }

    /// <summary>The same in words.</summary>
    public string? Text { get; init; }
}

/// <summary>One change to the request. Post the request with these fields to see it pass.</summary>
internal sealed record LoanRemedy
{
    public const string SmallerAmount = "smallerAmount";
    public const string LongerTerm = "longerTerm";
    public const string MoreEquity = "moreEquity";

    /// <summary>smallerAmount, longerTerm or moreEquity. More may be added.</summary>
    public required string Type { get; init; }

    /// <summary>smallerAmount: the first new facility's amount.</summary>
    public decimal? Amount { get; init; }

    /// <summary>smallerAmount: what is left of `assumptions.addedEbitda`, if there was any.</summary>
    public decimal? AddedEbitda { get; init; }

    /// <summary>longerTerm: the first new facility's term.</summary>
    public int? TermMonths { get; init; }

    /// <summary>moreEquity: the whole of `assumptions.newEquity`, rounded up to four digits.</summary>
    public decimal? NewEquity { get; init; }

    /// <summary>The same in words.</summary>
    public string? Text { get; init; }
}

/// <summary>The years under stress.</summary>
/// <param name="Shocks">The stress that applied.</param>
/// <param name="Ebitda">The statement's EBITDA after the fall in revenue.</param>
/// <param name="Years">As in the base case.</param>
internal sealed record StressCase(LoanStress Shocks, decimal Ebitda, IReadOnlyList<ProjectedYear> Years);

/// <summary>What stands behind the new facilities, which are taken as fully drawn.</summary>
internal sealed record Security
{
    /// <summary>The collateral's market value.</summary>
    public required decimal Value { get; init; }

    /// <summary>That value at the policy's shares.</summary>
    public required decimal Counted { get; init; }

    /// <summary>The exposure over the market value, as a fraction. Absent with no collateral.</summary>
    public double? LoanToValue { get; init; }

    /// <summary>The sum of the new facilities.</summary>
    public required decimal ExposureAtDefault { get; init; }

    /// <summary>The exposure less what counts, and not below 0.</summary>
    public required decimal Unsecured { get; init; }

    /// <summary>The policy's, for a year, at the firm's grade before the loan.</summary>
    public required decimal DefaultProbability { get; init; }

    /// <summary>True while that probability is the shipped wartime stand-in, which is not a default rate.</summary>
    public required bool StandIn { get; init; }

    /// <summary>A one-year estimate for management, and not an allowance under IFRS 9.</summary>
    public required decimal ExpectedLoss { get; init; }

    /// <summary>What the expected loss is and is not, in words.</summary>
    public string? Text { get; init; }
}

/// <summary>A firm before the loan. Flows are yearly, and an unknown figure is absent.</summary>
internal sealed record AppraisalBasis
{
    /// <summary>The statement's year.</summary>
    public required int Year { get; init; }

    /// <summary>The months that the statement covers.</summary>
    public required int Months { get; init; }

    /// <summary>The whole months since the period ended. Absent if it has not.</summary>
    public int? AgeMonths { get; init; }

    /// <summary>An evaluation's `basis`: `trailing` or `scaled`. Absent for a year.</summary>
    public string? Flows { get; init; }

    /// <summary>The statement's grade.</summary>
    public Grade? Grade { get; init; }

    /// <summary>Net revenue.</summary>
    public decimal? Revenue { get; init; }

    /// <summary>From operations.</summary>
    public decimal? Ebitda { get; init; }

    /// <summary>Not below 0.</summary>
    public required decimal IncomeTax { get; init; }

    /// <summary>The growth of receivables, when they exceed half of revenue.</summary>
    public required decimal Uncollected { get; init; }

    /// <summary>Lines 1100, 1110, 1125 and 1130, less 1615 and 1635, and not below 0.</summary>
    public required decimal WorkingCapital { get; init; }

    /// <summary>The most revolving debt that is renewed.</summary>
    public required decimal Room { get; init; }

    /// <summary>As the analysis has it.</summary>
    public decimal? Debt { get; init; }

    /// <summary>Finance costs.</summary>
    public decimal? Interest { get; init; }

    /// <summary>Cash and current investments.</summary>
    public decimal? Cash { get; init; }

    /// <summary>Equity.</summary>
    public decimal? Equity { get; init; }
}

/// <summary>A facility with its payments.</summary>
internal sealed record ScheduledFacility : Facility
{
    public ScheduledFacility() { }

    [SetsRequiredMembers]
    public ScheduledFacility(Facility facility)
        : base(facility) { }

    /// <summary>True for a part of the statement's debt that was not listed.</summary>
    public bool Assumed { get; init; }

    /// <summary>
    /// A row a month, to the end of its term. A revolving facility runs through all the years, and one that is
    /// repaid by another has no rows.
    /// </summary>
    public IReadOnlyList<Instalment> Schedule { get; init; } = [];
}
