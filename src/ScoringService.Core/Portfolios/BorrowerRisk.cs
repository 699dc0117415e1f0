using ScoringService.Core.Books;
using ScoringService.Core.Policies;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Portfolios;

/// <summary>A loan, and what it is expected to lose.</summary>
internal sealed record LoanRisk(BookLoan Terms, CreditLoss Loss)
{
    /// <summary>A blank one counts as zero.</summary>
    public decimal Exposure => Terms.Exposure ?? 0;
}

/// <summary>A borrower in a book on a date. A closed date keeps every property that can be set, under its name.</summary>
internal sealed record BorrowerRisk
{
    public required Edrpou Edrpou { get; init; }

    /// <summary>The stored one, or else the list's.</summary>
    public string? Name { get; init; }

    public string? Kved { get; init; }

    /// <summary>The letter of its KVED's section.</summary>
    public string? Section { get; init; }

    public string? Group { get; init; }

    public required ModelGrade Model { get; init; }

    public required Conduct Conduct { get; init; }

    public required FinalGrading Final { get; init; }

    /// <summary>On the date that the book's change is counted from. Null if it was not in the book then.</summary>
    public FinalGrade? FinalGradeBefore { get; init; }

    public required LoanRisk[] Loans { get; init; }

    /// <summary>Of its covenants, neither mended nor waived. Null when there are none.</summary>
    public CovenantResult[]? Breaches { get; init; }

    /// <summary>The model's.</summary>
    public FinalGrade Grade => (FinalGrade?)Model.Grade ?? FinalGrade.Unrated;

    public FinalGrade FinalGrade => Final.Grade;

    /// <summary>The worst of its loans'.</summary>
    public int? RegulatoryClass => Loans.Max(loan => loan.Terms.RegulatoryClass);

    public decimal Exposure => Loans.Sum(loan => loan.Exposure);

    public decimal ExpectedLoss => Loans.Sum(loan => loan.Loss.Expected);

    public RiskTotal Total => new RiskSum().Add(this).Total;

    /// <summary>It means nothing in a book with no earlier date.</summary>
    public ChangeKind Change =>
        FinalGradeBefore switch
        {
            null => ChangeKind.New,
            { } before when FinalGrade.IsWorseThan(before) => ChangeKind.Downgraded,
            { } before when before.IsWorseThan(FinalGrade) => ChangeKind.Upgraded,
            _ => ChangeKind.Other,
        };
}

/// <summary>The part of a book's change that a borrower who is still in it belongs to.</summary>
internal enum ChangeKind
{
    New,
    Upgraded,
    Downgraded,
    Other,
}
