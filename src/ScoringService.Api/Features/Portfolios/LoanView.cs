using System.Text.Json.Serialization;
using ScoringService.Core.Books;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>A page of a book's loans.</summary>
internal sealed record LoanList : BookHeading
{
    public LoanList(BookHeading heading)
        : base(heading) { }

    /// <summary>All the loans that pass the filters, on every page.</summary>
    public required RiskTotal Total { get; init; }

    /// <summary>The loans.</summary>
    public required IReadOnlyList<LoanView> Items { get; init; }

    /// <summary>Pass it as `cursor` for the next page. Null on the last.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public string? NextCursor { get; init; }
}

/// <summary>A loan and its risk. Amounts are in thousands of hryvnias, whatever its currency.</summary>
internal sealed class LoanView(BorrowerRisk borrower, LoanRisk loan, Language language)
{
    /// <summary>The borrower's code.</summary>
    public string Edrpou => borrower.Edrpou.ToString();

    /// <summary>Its stored name, or else the list's.</summary>
    public string? Name => borrower.Name;

    /// <summary>Its industry.</summary>
    public string? Kved => borrower.Kved;

    /// <summary>Its group of connected firms.</summary>
    public string? Group => borrower.Group;

    /// <summary>The contract's number. Absent in a list of borrowers.</summary>
    public string? Loan => loan.Terms.Loan;

    /// <summary>The currency that it was lent in.</summary>
    public string Currency => loan.Terms.Currency;

    /// <summary>What is owed. Absent if the list left it blank, and then it counts as zero.</summary>
    public decimal? Exposure => loan.Terms.Exposure;

    /// <summary>The part of the limit that can still be drawn.</summary>
    public decimal Undrawn => loan.Terms.Undrawn;

    /// <summary>Of this loan. The final grade goes by the borrower's worst.</summary>
    public int DaysPastDue => loan.Terms.DaysPastDue;

    /// <summary>Whether this loan is restructured.</summary>
    public bool Restructured => loan.Terms.Restructured;

    /// <summary>The bank's own class under Regulation 351.</summary>
    public int? RegulatoryClass => loan.Terms.RegulatoryClass;

    /// <summary>Its pledges, each at its whole value.</summary>
    public IReadOnlyList<BookPledge> Collateral => loan.Terms.Collateral;

    /// <summary>The model's grade.</summary>
    public FinalGrade Grade => borrower.Grade;

    /// <summary>The last day of the period that gave it, or else of the latest one.</summary>
    public DateOnly? PeriodEnd => borrower.Model.Source?.Period.End;

    /// <summary>The grade after any override, arrears and defaults.</summary>
    public FinalGrade FinalGrade => borrower.FinalGrade;

    /// <summary>
    /// The step that decided it: `model`, `override`, `pastDue`, `restructured`, `inBankruptcy`,
    /// `recordedDefault` or `pastDueDefault`. More may be added.
    /// </summary>
    public string DecidedBy => borrower.Final.DecidedBy;

    /// <summary>The same in words.</summary>
    public string Text => RiskWords.Explain(borrower).In(language);

    /// <summary>Within a year, from 0 to 1.</summary>
    public decimal DefaultProbability => borrower.Final.DefaultProbability;

    /// <summary>The exposure, and the policy's share of what is undrawn.</summary>
    public decimal ExposureAtDefault => loan.Loss.ExposureAtDefault;

    /// <summary>Its part of each pledge, at the policy's share for the kind.</summary>
    public decimal CountedCollateral => loan.Loss.Counted;

    /// <summary>The exposure at default less that, and not below 0.</summary>
    public decimal Unsecured => loan.Loss.Unsecured;

    /// <summary>A one-year estimate for management, and no allowance under IFRS 9.</summary>
    public decimal ExpectedLoss => loan.Loss.Expected;
}
