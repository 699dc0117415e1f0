using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Books;
using ScoringService.Core.Models;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Portfolios;

/// <summary>Reads what a book's final grades rest on, beside its own loans.</summary>
public sealed class BookFactsReader(DatabaseSession session)
{
    // A book with closed dates cannot be deleted, so the arrears in one that was given up must lapse.
    private const int DaysInUse = 180;

    /// <summary>The firms' names, industries and periods. A year from before ratings is rated now.</summary>
    public async Task<FirmRecords> FirmsAsync(
        IEnumerable<Edrpou> firms,
        ModelCatalog catalog,
        CancellationToken cancellation
    ) => await FirmRecordReader.ReadAsync(await session.ReadAsync(cancellation), firms, catalog.Rater, cancellation);

    /// <summary>
    /// The loans that are past due or restructured in the latest snapshot of every other book that is in use. For
    /// <paramref name="only"/> some firms they are those of every book, since a firm's page shows them all.
    /// </summary>
    public async Task<List<BookLoan>> TroubledLoansAsync(
        string? exceptBook,
        DateOnly asOf,
        string[]? only,
        CancellationToken cancellation
    )
    {
        var from = DateOnly.FromDayNumber(only is null ? Math.Max(0, asOf.DayNumber - DaysInUse) : 0);
        var db = await session.ReadAsync(cancellation);
        var dates = await db
            .BookDates.Where(date => date.BookId != exceptBook && date.AsOf >= from && date.AsOf <= asOf)
            .ToListAsync(cancellation);
        var latest = dates.GroupBy(date => date.BookId, (_, own) => own.MaxBy(date => date.AsOf)!.SnapshotId).ToArray();
        if (latest.Length == 0)
            return [];
        var loans = only is null ? db.Loans : db.Loans.Where(loan => only.Contains(loan.Edrpou));
        return await loans
            .Where(loan => latest.Contains(loan.SnapshotId) && (loan.DaysPastDue > 0 || loan.Restructured != 0))
            .Select(loan => loan.ToLoan(Array.Empty<BookPledge>()))
            .ToListAsync(cancellation);
    }

    /// <summary>A firm's loans in a snapshot, and those of other firms that share a pledge with them.</summary>
    public async Task<List<BookLoan>> LoansAroundAsync(
        BookSnapshot snapshot,
        Edrpou firm,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var code = firm.ToString();
        var (loans, pledges) = (db.LoansOf(snapshot.Id), db.PledgesOf(snapshot.Id));
        var ordinals = await loans
            .Where(loan => loan.Edrpou == code)
            .Select(loan => loan.Ordinal)
            .ToArrayAsync(cancellation);
        if (ordinals.Length == 0)
            return [];

        var own = await pledges.Where(pledge => ordinals.Contains(pledge.LoanOrdinal)).ToListAsync(cancellation);
        var ids = own.Select(pledge => pledge.Pledge).OfType<string>().ToArray();
        var shared = await pledges
            .Where(pledge => ids.Contains(pledge.Pledge) && !ordinals.Contains(pledge.LoanOrdinal))
            .ToListAsync(cancellation);
        var byLoan = own.Concat(shared).ToLookup(pledge => pledge.LoanOrdinal, pledge => pledge.ToPledge());
        int[] all = [.. ordinals.Union(byLoan.Select(loan => loan.Key))];
        var rows = await loans.Where(loan => all.Contains(loan.Ordinal)).ToListAsync(cancellation);
        return rows.ConvertAll(row => row.ToLoan([.. byLoan[row.Ordinal]]));
    }

    /// <summary>The revisions' statements, some hundreds at a time.</summary>
    public async IAsyncEnumerable<List<Statement>> StatementsAsync(
        IEnumerable<RevisionKey> keys,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        await foreach (var chunk in FirmRecordReader.StatementsAsync(db, keys, cancellation))
            yield return chunk;
    }
}
