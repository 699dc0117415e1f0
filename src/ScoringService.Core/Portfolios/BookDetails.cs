namespace ScoringService.Core.Portfolios;

/// <summary>Which of a list's optional details any of its loans has.</summary>
internal readonly record struct BookDetails(bool HasGroups, bool HasPledges, bool HasArrears)
{
    public BookDetails With(BorrowerRisk borrower) =>
        new(
            HasGroups || borrower.Group is not null,
            HasPledges || Array.Exists(borrower.Loans, loan => loan.Terms.Collateral.Count > 0),
            HasArrears || Array.Exists(borrower.Loans, loan => loan.Terms.DaysPastDue > 0)
        );
}
