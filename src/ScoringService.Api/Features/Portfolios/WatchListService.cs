using FluentValidation;
using ScoringService.Api.Features.Books;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>A review of an entry of the watch list.</summary>
internal sealed record ReviewRequest
{
    public const int MaxNoteLength = 1000;

    /// <summary>What was found or decided, in up to 1,000 characters.</summary>
    public string? Note { get; init; }

    /// <summary>The entry's `reasonKey` as it was read. If the reasons have changed since, the answer is a 409.</summary>
    public string? ReasonKey { get; init; }
}

internal sealed class ReviewRequestValidator : AbstractValidator<ReviewRequest>
{
    public ReviewRequestValidator() => RuleFor(review => review.Note).MaximumLength(ReviewRequest.MaxNoteLength);
}

/// <summary>The marks that people put on a book's watch list.</summary>
internal sealed class WatchListService(BookRiskService risks, WatchReviews reviews)
{
    public Task<Dictionary<Edrpou, WatchReview>> ReviewsAsync(AssessedBook book, CancellationToken cancellation) =>
        HoldingAsync(reviews, book, cancellation);

    /// <summary>Those that still hold. Arrears that were paid and came again are a new reason.</summary>
    public static async Task<Dictionary<Edrpou, WatchReview>> HoldingAsync(
        WatchReviews reviews,
        AssessedBook book,
        CancellationToken cancellation
    )
    {
        var (id, asOf) = (book.Risk.Book, book.Risk.AsOf);
        var latest = await reviews.LatestAsync(id, asOf, cancellation);
        Dictionary<Edrpou, WatchReview> holding = [];
        Dictionary<Edrpou, DateOnly> pastDue = [];
        foreach (var entry in book.Watched)
        {
            var code = entry.Borrower.Edrpou;
            if (!latest.TryGetValue(code, out var review) || review.ReasonKey != entry.ReasonKey)
                continue;
            holding[code] = review;
            if (Array.Exists(entry.Borrower.Loans, loan => loan.Terms.DaysPastDue > 0))
                pastDue[code] = review.AsOf;
        }

        foreach (var code in await reviews.CaughtUpAsync(id, pastDue, asOf, cancellation))
            holding.Remove(code);
        return holding;
    }

    public async Task<(WatchEntry Entry, WatchReview Review)> ReviewAsync(
        string id,
        DateOnly? asOf,
        Edrpou code,
        ReviewRequest request,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var (entry, date) = await FindAsync(id, asOf, code, cancellation);
        if (request.ReasonKey is { } seen && seen != entry.ReasonKey)
            throw Problem.Conflict(new Message("risk.reasonChanged", ("code", code)));
        var note = string.IsNullOrWhiteSpace(request.Note) ? null : request.Note.Trim();
        var review = await reviews.SaveAsync(id, code, date, entry.ReasonKey, note, caller.Name, cancellation);
        return (entry, review ?? throw BookService.NoSuch(id));
    }

    /// <summary>An entry with no mark stays so.</summary>
    public async Task UnreviewAsync(
        string id,
        DateOnly? asOf,
        Edrpou code,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var (entry, date) = await FindAsync(id, asOf, code, cancellation);
        await reviews.RemoveAsync(id, code, date, entry.ReasonKey, caller.Name, cancellation);
    }

    /// <summary>A mark is dated by the snapshot, so that it shows on every day for which those loans stand.</summary>
    private async Task<(WatchEntry Entry, DateOnly Date)> FindAsync(
        string id,
        DateOnly? asOf,
        Edrpou code,
        CancellationToken cancellation
    )
    {
        var book = await risks.AssessAsync(id, asOf, cancellation);
        var entry = book.Watched.FirstOrDefault(entry => entry.Borrower.Edrpou == code)
            ?? throw Problem.NotFound(new Message("risk.notWatched", ("code", code), ("date", book.Risk.AsOf)));
        return (entry, book.Risk.SnapshotDate);
    }
}
