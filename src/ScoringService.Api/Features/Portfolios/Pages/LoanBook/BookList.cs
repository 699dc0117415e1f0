using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

internal enum ListOrder
{
    Exposure,
    Unsecured,
    Loss,
}

/// <summary>A borrower, or one of its loans.</summary>
internal readonly record struct ListRow(BorrowerRisk Borrower, LoanRisk? Loan = null)
{
    public decimal this[ListOrder column] =>
        column switch
        {
            ListOrder.Exposure => Loan?.Exposure ?? Borrower.Exposure,
            ListOrder.Unsecured => Loan?.Loss.Unsecured ?? Borrower.Loans.Sum(loan => loan.Loss.Unsecured),
            _ => Loan?.Loss.Expected ?? Borrower.ExpectedLoss,
        };
}

/// <summary>Which of a book's rows to list, in which order. A key of a breakdown may be several, with commas.</summary>
internal readonly record struct BookListQuery(string? By, string? Key, string? Sort, int? Page)
{
    public ListOrder? Order => QueryParameters.Choice<ListOrder>("sort", Sort);

    /// <summary>The same list at another page.</summary>
    public (string, object?)[] At(int page) => [("by", By), ("key", Key), ("sort", Sort), ("page", page)];
}

/// <summary>One page of a book's borrowers or loans, and the total of them all.</summary>
public sealed class BookList
{
    internal BookList(LoanBookView book, BookListQuery query, ListFilter filter, bool isOfLoans)
    {
        (Book, Query, Title, IsOfLoans) = (book, query, filter.Title, isOfLoans);
        var sum = new RiskSum();
        List<ListRow> rows = [];
        foreach (var borrower in book.Book.Borrowers)
        {
            if (isOfLoans)
            {
                foreach (var loan in borrower.Loans.Where(loan => filter.Keeps(borrower, loan)))
                {
                    rows.Add(new ListRow(borrower, loan));
                    sum.Add(loan, withBorrower: false);
                }
            }
            else if (Array.Exists(borrower.Loans, loan => filter.Keeps(borrower, loan)))
            {
                rows.Add(new ListRow(borrower));
                sum.Add(borrower);
            }
        }

        var order = query.Order ?? ListOrder.Exposure;
        Total = sum.Total;
        Page = ListPage.Of(query.Page, rows.Count);
        Rows = [.. rows.OrderByDescending(row => row[order]).Take(Page.Rows)];
    }

    public LoanBookView Book { get; }

    /// <summary>Null for the whole book.</summary>
    public Message? Title { get; }

    public bool IsOfLoans { get; }

    public ListPage Page { get; }

    internal BookListQuery Query { get; }

    internal RiskTotal Total { get; }

    internal List<ListRow> Rows { get; }
}
