using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

/// <summary>Which of a book's rows to list, in which order. A key of a breakdown may be several, with commas.</summary>
internal readonly record struct BookListQuery(string? By, string? Key, string? Sort, int? Page)
{
    public LoanSort? Order => QueryParameters.Choice<LoanSort>("sort", Sort);

    /// <summary>The same list at another page.</summary>
    public (string, object?)[] At(int page) => [("by", By), ("key", Key), ("sort", Sort), ("page", page)];
}

/// <summary>One page of a book's borrowers or loans, and the total of them all.</summary>
public sealed class BookList
{
    internal BookList(LoanBookView book, BookListQuery query, ListFilter filter, bool isOfLoans)
    {
        (Book, Query, Title, IsOfLoans) = (book, query, filter.Title, isOfLoans);
        List<ListRow> rows = [.. isOfLoans ? filter.Loans.LoansIn(book.Book) : filter.Loans.BorrowersIn(book.Book)];
        var order = query.Order ?? LoanSort.Exposure;
        Total = ListRow.TotalOf(rows);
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
