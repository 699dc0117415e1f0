using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>Picks entries of a book's watch list, for the API and for the screen. Null leaves a choice open.</summary>
internal sealed record WatchFilter(WatchCause? Cause, bool? IsReviewed)
{
    public List<WatchEntry> EntriesIn(AssessedBook book, Dictionary<Edrpou, WatchReview> reviews) =>
        [
            .. from entry in book.Watched
            where Cause is null || entry.Causes.Contains(Cause.Value)
            where IsReviewed is null || IsReviewed == reviews.ContainsKey(entry.Borrower.Edrpou)
            select entry,
        ];
}
