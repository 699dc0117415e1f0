using ScoringService.Core.Lending;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>Picks some of a book's loans, for the API's list and for the screen's.</summary>
internal sealed class LoanFilter(Func<BorrowerRisk, LoanRisk, bool> keeps)
{
    public static LoanFilter All { get; } = new((_, _) => true);

    public static LoanFilter OfBorrowers(Func<BorrowerRisk, bool> keeps) => new((borrower, _) => keeps(borrower));

    public static LoanFilter OfGroup(string name) =>
        OfBorrowers(borrower => LargeExposure.GroupNames.Equals(borrower.Group, name));

    public static LoanFilter OfChange(ChangeKind kind) => OfBorrowers(borrower => borrower.Change == kind);

    public static LoanFilter OfRows(Breakdown breakdown, IEnumerable<string> keys)
    {
        var wanted = keys.ToHashSet(StringComparer.OrdinalIgnoreCase);
        return new((borrower, loan) => wanted.Contains(breakdown.KeyOf(borrower, loan)));
    }

    public LoanFilter And(LoanFilter? other) =>
        other is null ? this : new((borrower, loan) => keeps(borrower, loan) && other.Keeps(borrower, loan));

    /// <summary>In the book's order, so a borrower's loans stand together.</summary>
    public IEnumerable<ListRow> LoansIn(AssessedBook book)
    {
        foreach (var borrower in book.Borrowers)
        {
            foreach (var loan in borrower.Loans)
            {
                if (keeps(borrower, loan))
                    yield return new ListRow(borrower, loan);
            }
        }
    }

    /// <summary>Those that have such a loan, each with all of its own.</summary>
    public IEnumerable<ListRow> BorrowersIn(AssessedBook book) =>
        from borrower in book.Borrowers
        where Array.Exists(borrower.Loans, loan => keeps(borrower, loan))
        select new ListRow(borrower);

    private bool Keeps(BorrowerRisk borrower, LoanRisk loan) => keeps(borrower, loan);
}

/// <summary>What a book's loans can be sorted by, from the greatest.</summary>
internal enum LoanSort
{
    Exposure,
    ExpectedLoss,
    Unsecured,
    DaysPastDue,
}

/// <summary>A borrower, or one of its loans.</summary>
internal readonly record struct ListRow(BorrowerRisk Borrower, LoanRisk? Loan = null)
{
    public decimal this[LoanSort column] =>
        column switch
        {
            LoanSort.Exposure => Loan?.Exposure ?? Borrower.Exposure,
            LoanSort.ExpectedLoss => Loan?.Loss.Expected ?? Borrower.ExpectedLoss,
            LoanSort.Unsecured => Loan?.Loss.Unsecured ?? Borrower.Loans.Sum(loan => loan.Loss.Unsecured),
            _ => Loan?.Terms.DaysPastDue ?? Borrower.Conduct.DaysPastDue,
        };

    /// <summary>For a cursor: a whole number that is least where the figure is greatest, to the kopeck.</summary>
    public long RankBy(LoanSort column) => long.MaxValue - long.CreateSaturating(this[column] / Money.Kopeck);

    /// <summary>A borrower's rows must stand together, or it is counted again.</summary>
    public static RiskTotal TotalOf(IEnumerable<ListRow> rows)
    {
        var sum = new RiskSum();
        BorrowerRisk? counted = null;
        foreach (var (borrower, loan) in rows)
        {
            if (loan is null)
                sum.Add(borrower);
            else
                sum.Add(loan, withBorrower: !ReferenceEquals(borrower, counted));
            counted = borrower;
        }

        return sum.Total;
    }
}
