using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

/// <summary>One page of a book's watch list: all of it, those with one reason, or those not yet reviewed.</summary>
public sealed class WatchListView
{
    public const string ByReason = "reason";
    public const string Unreviewed = "unreviewed";

    internal WatchListView(
        LoanBookView book,
        BookListQuery query,
        Dictionary<Edrpou, WatchReview> reviews,
        TypedForm form
    )
    {
        (Book, Query, Reviews, Form) = (book, query, reviews, form);
        var filter =
            query.By == Unreviewed
                ? new WatchFilter(Cause: null, IsReviewed: false)
                : new WatchFilter(QueryParameters.Choice<WatchCause>("key", query.Key), IsReviewed: null);
        IEnumerable<WatchEntry> entries = filter.EntriesIn(book.Book, reviews);

        Page = ListPage.Of(query.Page, entries.Count());
        if (query.Order is { } order)
            entries = entries.OrderByDescending(entry => new ListRow(entry.Borrower)[order]);
        Entries = [.. entries.Take(Page.Rows)];
    }

    public LoanBookView Book { get; }

    public ListPage Page { get; }

    /// <summary>A review that was refused, whose note is shown again.</summary>
    public TypedForm Form { get; }

    internal BookListQuery Query { get; }

    internal Dictionary<Edrpou, WatchReview> Reviews { get; }

    internal List<WatchEntry> Entries { get; }
}
