using ScoringService.Api.Features.Books;
using ScoringService.Core.Books;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Storage;
using ScoringService.Storage.Overrides;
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
    CovenantMonitor covenants,
    OutcomeStore outcomes,
    DefaultStore defaults,
    OverrideStore overrides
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
        var warnings = snapshot.Warnings.Select(warning => warning.ToMessage());
        var facts = await FactsAsync(snapshot.Book, date.AsOf, policy, firms, only: null, CancellationToken.None);
        facts = await covenants.WithBreachesAsync(facts, loans, firm: null, CancellationToken.None);
        return AssessedBook.Of(heading, loans, facts, earlier, warnings);
    }

    /// <summary>Of these firms alone, in every book.</summary>
    public async Task<BookFacts> FactsAsync(
        IReadOnlyList<Edrpou> codes,
        DateOnly asOf,
        Policy policy,
        ModelCatalog catalog,
        CancellationToken cancellation
    )
    {
        var firms = await reader.FirmsAsync(codes, catalog, cancellation);
        return await FactsAsync(book: null, asOf, policy, firms, [.. codes.Select(code => $"{code}")], cancellation);
    }

    private async Task<BookFacts> FactsAsync(
        string? book,
        DateOnly asOf,
        Policy policy,
        FirmRecords firms,
        string[]? only,
        CancellationToken cancellation
    )
    {
        var cureFrom = DateOnly.FromDayNumber(Math.Max(0, asOf.DayNumber - policy.CureDays));
        var troubled = await reader.TroubledLoansAsync(book, asOf, only, cancellation);
        return new BookFacts(asOf, policy, firms)
        {
            Overrides = await OverridesAsync(asOf, only, cancellation),
            Bankruptcies = await outcomes.InForceAsync(asOf, only, cancellation),
            Defaults = await defaults.InForceAsync(asOf, only, cancellation),
            LongPastDue = await books.PastDueAsync(policy.PastDue.DefaultOverDays, cureFrom, asOf, only, cancellation),
            TroubledLoans = troubled.ToLookup(loan => loan.Edrpou),
        };
    }

    private async Task<Dictionary<Edrpou, GradeOverride>> OverridesAsync(
        DateOnly asOf,
        string[]? only,
        CancellationToken cancellation
    )
    {
        // A few people make all of them, and a book stays in memory.
        Dictionary<string, string> authors = [];
        string Shared(string author) => authors.TryAdd(author, author) ? author : authors[author];

        Dictionary<Edrpou, GradeOverride> found = [];
        await foreach (var one in overrides.InForceAsync(asOf, only, cancellation))
        {
            found[Edrpou.Parse(one.Edrpou)] = new GradeOverride(one.Grade, one.ModelGrade)
            {
                Id = one.Id,
                Until = one.Until,
                Reason = one.Reason,
                CreatedBy = Shared(one.CreatedBy),
                ApprovedBy = Shared(one.Decision!.DecidedBy),
                ApprovedOn = KyivCalendar.DateAt(one.Decision.DecidedAt),
                SelfDecided = one.Decision.SelfDecided,
            };
        }

        return found;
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
        var facts = await FactsAsync(before.Snapshot.Book, before.AsOf, policy, firms, only: null, none);
        return (firms, new EarlierBook(before.AsOf, policy.Version, facts.Assess(earlier)));
    }
}
