using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Policies;
using ScoringService.Core.Books;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Filings.Input;
using ScoringService.Storage;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

/// <summary>A firm's final grade, and its loans in each book that has some.</summary>
internal sealed record FirmRisk(
    BorrowerRisk Firm,
    IReadOnlyList<(BookSnapshot Snapshot, BorrowerRisk Risk)> Books,
    IReadOnlyList<Message> Notices,
    BookFacts Facts
);

/// <summary>A book's risk on a date, for the API and the pages. With no date it is that of the latest snapshot.</summary>
internal sealed class BookRiskService(
    DatabaseSession session,
    BookAssessor assessor,
    PortfolioViews views,
    BookStore books,
    BookClosings closings,
    WatchReviews reviews,
    BookFactsReader reader,
    CovenantMonitor covenants,
    PolicyService policies,
    SharedState state,
    HeavyWork queue,
    TimeProvider time
)
{
    /// <summary>Begins a snapshot of the database, which the answer's later reads share.</summary>
    public async Task<AssessedBook> AssessAsync(string id, DateOnly? asOf, CancellationToken cancellation) =>
        await AssessAsync(await BeginAsync(id, asOf, cancellation), cancellation);

    /// <summary>A date that is closed already stays as it was stored.</summary>
    public async Task<AssessedBook> CloseAsync(string id, DateOnly? asOf, Caller caller, CancellationToken cancellation)
    {
        var date = await BeginAsync(id, asOf, cancellation);
        if (date.AsOf > time.Today())
            throw Problem.Invalid("asOf", new Message("risk.closeFuture", ("date", date.AsOf)));
        var book = await AssessAsync(date, cancellation);
        if (date.Closing is not null)
            return book;

        book = await WithReviewsAsync(book, cancellation);
        await session.EndReadAsync();
        PortfolioCache.MakeRoomFor(book.Risk.Total.Loans);
        var results = await BackgroundWork.RunAsync(() => ClosedBookCodec.Encode(book));
        var (closing, isNew) = await closings.CloseAsync(date.Snapshot, date.AsOf, results, caller.Name, cancellation)
            ?? throw Problem.Conflict(new Message("risk.closeRaced"));
        return isNew ? book.Closed(closing.ClosedAt, closing.ClosedBy) : await AssessAsync(id, date.AsOf, cancellation);
    }

    /// <summary>For a report. A closed date keeps the reviews that it was closed with.</summary>
    public async Task<AssessedBook> WithReviewsAsync(AssessedBook book, CancellationToken cancellation)
    {
        if (book.Risk.ClosedAt is not null)
            return book;
        var holding = await WatchListService.HoldingAsync(reviews, book, cancellation);
        return book.Reviewed(
            holding.ToDictionary(
                pair => pair.Key.ToString(),
                pair => new ReportedReview(pair.Value.Note, pair.Value.ReviewedAt, pair.Value.ReviewedBy)
            )
        );
    }

    /// <summary>False when the date is not closed.</summary>
    public async Task<bool> ReopenAsync(string id, DateOnly asOf, Caller caller, CancellationToken cancellation) =>
        await books.FindAsync(id, cancellation) is null
            ? throw BookService.NoSuch(id)
            : await closings.ReopenAsync(id, asOf, caller.Name, cancellation);

    /// <summary>A closed date is stressed under the policy and on the statements that it was closed with.</summary>
    public async Task<StressResult> StressAsync(
        string id,
        StressTerms terms,
        Language language,
        CancellationToken cancellation
    )
    {
        await session.EndReadAsync();
        using var turn = await queue.TakeTurnAsync(cancellation);
        var book = await AssessAsync(id, terms.AsOf, cancellation);
        var policy = await policies.FindAsync(book.Risk.PolicyVersion, cancellation);
        PortfolioCache.MakeRoomFor(book.Risk.Total.Loans);
        var stress = new BookStress(book, terms, policy, state.Catalog.Rater);
        var graded = stress.Graded.ToDictionary(borrower => borrower.Edrpou);
        var keys =
            from borrower in graded.Values
            let source = borrower.Model.Source!
            select new RevisionKey(borrower.Edrpou, source.Period, source.Revision);
        void Regrade(Statement statement) => stress.Regrade(graded[statement.Edrpou!.Value], statement);
        await foreach (var statements in reader.StatementsAsync(keys, cancellation))
            await BackgroundWork.RunAsync(() => statements.ForEach(Regrade));

        await session.EndReadAsync();
        return await BackgroundWork.RunAsync(() => stress.Finish(language));
    }

    /// <summary>As of today. It reads only the firm's loans, and those that share their pledges.</summary>
    public async Task<FirmRisk> OfFirmAsync(Edrpou code, CancellationToken cancellation)
    {
        var (today, policy) = (time.Today(), policies.Current);
        var facts = await assessor.FactsAsync([code], today, policy, state.Catalog, cancellation);
        List<(BookSnapshot Snapshot, BorrowerRisk Risk)> lent = [];
        foreach (var book in await books.ListAsync(cancellation))
        {
            if (await books.FindSnapshotAsync(book.Id, today, cancellation) is not { } snapshot)
                continue;
            var loans = await reader.LoansAroundAsync(snapshot, code, cancellation);
            if (loans.Count > 0)
                lent.Add((snapshot, facts.Assess(loans).First(borrower => borrower.Edrpou == code)));
        }

        BookLoan[] all = [.. lent.SelectMany(book => book.Risk.Loans, (_, loan) => loan.Terms)];
        facts = await covenants.WithBreachesAsync(facts, all, code, cancellation);
        var graded = facts.Assess(code, all, new LoanLosses(all, policy));
        var risks = lent.SelectMany(book => book.Risk.Loans);
        return new FirmRisk(graded with { Loans = [.. risks] }, lent, BookWarnings.NoticesOf(policy), facts);
    }

    /// <summary>These firms' final grades today, by their codes, without their loans.</summary>
    public async Task<Dictionary<string, BorrowerRisk>> GradesAsync(
        IEnumerable<string> firms,
        CancellationToken cancellation
    )
    {
        Edrpou[] codes = [.. firms.Distinct().Select(code => Edrpou.Parse(code))];
        if (codes.Length == 0)
            return [];
        var facts = await assessor.FactsAsync(codes, time.Today(), policies.Current, state.Catalog, cancellation);
        var none = new LoanLosses([], facts.Policy);
        return codes.ToDictionary(code => $"{code}", code => facts.Assess(code, [], none));
    }

    private async Task<BookDate> BeginAsync(string id, DateOnly? asOf, CancellationToken cancellation)
    {
        await session.SettleAsync(cancellation);
        return await assessor.FindAsync(id, asOf, cancellation);
    }

    private Task<AssessedBook> AssessAsync(BookDate date, CancellationToken cancellation)
    {
        var policy = policies.Current;
        return views.GetAsync(
            (date.Snapshot.Id, date.AsOf, date.Closing, policy.Version),
            date.Snapshot.Loans,
            catalog => assessor.AssessAsync(date, policy, catalog),
            cancellation
        );
    }
}
