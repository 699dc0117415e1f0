using ScoringService.Api.Features.Books;
using ScoringService.Core.Books;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Storage;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>A date of a book: the snapshot that stands for it, and its closing if it has one.</summary>
internal sealed record BookDate(DateOnly AsOf, BookSnapshot Snapshot, BookClosing? Closing)
{
    /// <summary>The date that its change is counted from.</summary>
    public BookDate? Before { get; init; }
}

/// <summary>Gathers what is in force on a book's date, and has it assessed. A closed date is read as stored.</summary>
internal sealed class BookAssessor(
    BookStore books,
    BookClosings closings,
    BookFactsReader reader,
    OutcomeStore outcomes,
    DefaultStore defaults
)
{
    /// <summary>With no date it is the latest snapshot's.</summary>
    public async Task<BookDate> FindAsync(string id, DateOnly? asOf, CancellationToken cancellation)
    {
        var snapshots = await books.DatesAsync(id, cancellation);
        if (snapshots.Count == 0)
            throw BookService.NoSuch(id);
        var date = asOf ?? snapshots[0].AsOf;
        var snapshot = snapshots.Find(snapshot => snapshot.AsOf <= date)
            ?? throw Problem.NotFound(
                new Message("risk.noSnapshot", ("id", id), ("date", date), ("first", snapshots[^1].AsOf))
            );
        var closed = await closings.ListAsync(id, cancellation);
        var found = new BookDate(date, snapshot, closed.Find(closing => closing.AsOf == date));
        if (snapshots.Find(other => other.AsOf < snapshot.AsOf) is not { } earlier)
            return found;

        // A list of Friday the 28th may have been closed as of the 30th, and those are the figures that were reported.
        var reported = closed.Find(closing => closing.AsOf >= earlier.AsOf && closing.AsOf < snapshot.AsOf);
        return found with { Before = new BookDate(reported?.AsOf ?? earlier.AsOf, earlier, reported) };
    }

    /// <summary>Other requests may be waiting for it, so it cannot be cancelled.</summary>
    public async Task<AssessedBook> AssessAsync(BookDate date, Policy policy, ModelCatalog catalog)
    {
        if (date.Closing is { } closing)
            return await OpenAsync(closing);

        var snapshot = date.Snapshot;
        var loans = await books.LoansAsync(snapshot, CancellationToken.None);
        var (firms, earlier) = await ReadFirmsAndEarlierAsync(date.Before, loans, policy, catalog);
        var heading = new BookHeading
        {
            Book = snapshot.Book,
            AsOf = date.AsOf,
            SnapshotDate = snapshot.AsOf,
            PolicyVersion = policy.Version,
        };
        var warnings = snapshot.Warnings.Select(warning =>
            Message.Verbatim(new LocalizedText(warning.English, warning.Ukrainian), warning.Code)
        );
        var facts = await FactsAsync(snapshot.Book, date.AsOf, policy, firms, CancellationToken.None);
        return AssessedBook.Of(heading, loans, facts, earlier, warnings);
    }

    public async Task<BookFacts> FactsAsync(
        string? book,
        DateOnly asOf,
        Policy policy,
        FirmRecords firms,
        CancellationToken cancellation
    )
    {
        var cureFrom = DateOnly.FromDayNumber(Math.Max(0, asOf.DayNumber - policy.CureDays));
        var troubled = await reader.TroubledLoansAsync(book, asOf, cancellation);
        return new BookFacts(asOf, policy, firms)
        {
            Bankruptcies = await outcomes.InForceAsync(asOf, cancellation),
            Defaults = await defaults.InForceAsync(asOf, cancellation),
            LongPastDue = await books.PastDueAsync(policy.PastDue.DefaultOverDays, cureFrom, asOf, cancellation),
            TroubledLoans = troubled.ToLookup(loan => loan.Edrpou),
        };
    }

    private async Task<AssessedBook> OpenAsync(BookClosing closing) =>
        ClosedBookCodec
            .Decode(await closings.ResultsAsync(closing, CancellationToken.None))
            .Closed(closing.ClosedAt, closing.ClosedBy);

    /// <summary>The two dates mostly have the same firms, so those are read once.</summary>
    private async Task<(FirmRecords, EarlierBook?)> ReadFirmsAndEarlierAsync(
        BookDate? before,
        List<BookLoan> loans,
        Policy policy,
        ModelCatalog catalog
    )
    {
        var none = CancellationToken.None;
        var codes = loans.Select(loan => loan.Edrpou);
        if (before is not { Closing: null })
        {
            var closed = before is null ? null : EarlierBook.Of(await OpenAsync(before.Closing!));
            return (await reader.FirmsAsync(codes, catalog, none), closed);
        }

        var earlier = await books.LoansAsync(before.Snapshot, none);
        var firms = await reader.FirmsAsync(codes.Concat(earlier.Select(loan => loan.Edrpou)), catalog, none);
        var facts = await FactsAsync(before.Snapshot.Book, before.AsOf, policy, firms, none);
        return (firms, new EarlierBook(before.AsOf, policy.Version, facts.Assess(earlier)));
    }
}
