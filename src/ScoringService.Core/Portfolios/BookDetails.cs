using ScoringService.Core.Books;
using ScoringService.Core.Text;

namespace ScoringService.Core.Portfolios;

/// <summary>Which of a list's optional details any of its loans has.</summary>
internal readonly record struct BookDetails(bool HasGroups, bool HasPledges, bool HasArrears)
{
    public static BookDetails Of(IEnumerable<BookLoan> loans) =>
        loans.Aggregate(default(BookDetails), (details, loan) => details.With(loan));

    public BookDetails With(BookLoan loan) =>
        new(
            HasGroups || loan.Group is not null,
            HasPledges || loan.Collateral.Count > 0,
            HasArrears || loan.DaysPastDue > 0
        );

    /// <summary>A column that was renamed or left out of the list would otherwise pass for good news.</summary>
    public IEnumerable<Message> LostSince(BookDetails before, DateOnly date)
    {
        if (before.HasGroups && !HasGroups)
            yield return new Message("risk.groupsLost", ("date", date)) { Code = "groupsLost" };
        if (before.HasPledges && !HasPledges)
            yield return new Message("risk.pledgesLost", ("date", date)) { Code = "pledgesLost" };
        if (before.HasArrears && !HasArrears)
            yield return new Message("risk.arrearsLost", ("date", date)) { Code = "arrearsLost" };
    }
}
