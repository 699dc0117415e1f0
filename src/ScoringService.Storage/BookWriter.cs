using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Books;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Stores and removes a book's dates, each in one transaction, and keeps its borrowers those of the date that it shows.</summary>
public sealed class BookWriter(DatabaseSession session)
{
    /// <summary>
    /// Adds a date or replaces it, if the book's version passes the precondition. Amounts are kept to the kopeck.
    /// </summary>
    public async Task<(Book? Book, WriteOutcome Outcome)> PutAsync(
        string id,
        SnapshotContent content,
        string caller,
        Func<long?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        var (loans, pledges) = RowsOf(content.Loans);
        var entries = EntriesOf(id, loans);
        var rates = JsonSerializer.Serialize(new SortedDictionary<string, decimal>(content.Rates.ToDictionary()));
        var warnings = JsonSerializer.Serialize(content.Warnings);

        await using var transaction = await session.BeginWriteAsync(WriteLock.All, cancellation);
        var db = transaction.Db;
        var stored = await db.Books.SingleOrDefaultAsync(book => book.Id == id, cancellation);
        if (precondition?.Invoke(stored?.ToBook().Version) == false)
            return (stored?.ToBook(), WriteOutcome.PreconditionFailed);

        var asOf = content.AsOf;
        if (await db.BookClosings.AnyAsync(row => row.BookId == id && row.AsOf == asOf, cancellation))
            return (stored!.ToBook(), WriteOutcome.Closed);
        var replaced = await db.SnapshotsOf(id).SingleOrDefaultAsync(row => row.AsOf == asOf, cancellation);

        // The borrowers follow a correction of their own date, or they would be those of a list that no date has.
        var isShown =
            content.IsAlwaysShown
            || stored?.AsOf == asOf
            || !await db.BookDates.AnyAsync(row => row.BookId == id && row.AsOf > asOf, cancellation);
        var isSame =
            replaced is not null
            && (replaced.Rates, replaced.Warnings, replaced.Loans) == (rates, warnings, loans.Count)
            && await HoldsAsync(db, replaced.Id, loans, pledges, cancellation);
        if (isSame && (!isShown || stored!.AsOf == asOf))
            return (stored!.ToBook(), WriteOutcome.Unchanged);

        var snapshot = new SnapshotRow
        {
            BookId = id,
            AsOf = asOf,
            Loans = loans.Count,
            Firms = entries.Count,
            Exposure = Kopecks.Sum(entries.Select(entry => entry.Kopecks)),
            Rates = rates,
            Warnings = warnings,
            UploadedAt = transaction.Now,
            UploadedBy = caller,
        };
        if (!isSame)
            await InsertAsync(transaction, snapshot, loans, pledges, cancellation);

        var shown = isShown ? new Borrowers(asOf, entries) : null;
        var (book, change) = await ShowAsync(transaction, id, stored, shown, caller, cancellation);
        var action = stored is null ? AuditAction.Created : AuditAction.Changed;
        var audit = new AuditRow(transaction.Now, caller, AuditSubject.Book, id, action);
        db.Add(audit.Between(stored is null ? null : new { stored.Firms }, change with { AsOf = asOf }));
        await transaction.CommitAsync(cancellation);
        return (book.ToBook(), stored is null ? WriteOutcome.Created : WriteOutcome.Revised);
    }

    /// <summary>
    /// Removes one date, or every date without one. A book goes with its last date, and its borrowers' statements stay.
    /// Null when there is no such book or date.
    /// </summary>
    public async Task<WriteOutcome?> DeleteAsync(
        string id,
        DateOnly? asOf,
        string caller,
        Func<long?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        if (!Book.IsId(id))
            return null;
        await using var transaction = await session.BeginWriteAsync(WriteLock.All, cancellation);
        var db = transaction.Db;
        var stored = await db.Books.SingleOrDefaultAsync(book => book.Id == id, cancellation);
        var dates = db.BookDates.Where(row => row.BookId == id && (asOf == null || row.AsOf == asOf));
        if (stored is null || (asOf is not null && !await dates.AnyAsync(cancellation)))
            return null;
        if (precondition?.Invoke(stored.ToBook().Version) == false)
            return WriteOutcome.PreconditionFailed;
        if (await db.BookClosings.AnyAsync(row => row.BookId == id && (asOf == null || row.AsOf == asOf), cancellation))
            return WriteOutcome.Closed;

        var snapshots = db.Snapshots.Where(row => row.BookId == id && (asOf == null || row.AsOf == asOf));
        var ids = await snapshots.Select(row => row.Id).ToArrayAsync(cancellation);
        await db.Pledges.Where(row => ids.Contains(row.SnapshotId)).ExecuteDeleteAsync(cancellation);
        await db.Loans.Where(row => ids.Contains(row.SnapshotId)).ExecuteDeleteAsync(cancellation);
        await snapshots.ExecuteDeleteAsync(cancellation);
        await dates.ExecuteDeleteAsync(cancellation);
        await db
            .WatchReviews.Where(row => row.BookId == id && (asOf == null || row.AsOf == asOf))
            .ExecuteDeleteAsync(cancellation);

        var audit = new AuditRow(transaction.Now, caller, AuditSubject.Book, id, AuditAction.Withdrawn);
        if (await db.SnapshotsOf(id).OrderByDescending(row => row.AsOf).FirstOrDefaultAsync(cancellation) is { } latest)
        {
            var shown =
                stored.AsOf == asOf
                    ? new Borrowers(latest.AsOf, EntriesOf(id, await db.LoansOf(latest.Id).ToListAsync(cancellation)))
                    : null;
            var (_, change) = await ShowAsync(transaction, id, stored, shown, caller, cancellation);
            audit = audit with { Action = AuditAction.Changed };
            db.Add(audit.Between(new { stored.Firms }, change with { RemovedDate = asOf }));
        }
        else
        {
            await db.EntriesOf(id).ExecuteDeleteAsync(cancellation);
            await db.Books.Where(book => book.Id == id).ExecuteDeleteAsync(cancellation);
            db.Add(audit.Between(new { stored.Firms }, after: null));
        }

        await transaction.CommitAsync(cancellation);
        return WriteOutcome.Revised;
    }

    /// <summary>Sorted, so that the same loans in another order are no change.</summary>
    private static (List<LoanRow> Loans, List<PledgeRow> Pledges) RowsOf(IReadOnlyList<BookLoan> all)
    {
        List<LoanRow> loans = new(all.Count);
        List<PledgeRow> pledges = [];
        var sorted = all.OrderBy(loan => loan.Edrpou.ToString(), StringComparer.Ordinal)
            .ThenBy(loan => loan.Loan, StringComparer.Ordinal);
        foreach (var (ordinal, loan) in sorted.Index())
        {
            loans.Add(LoanRow.Of(loan, ordinal));
            for (var index = 0; index < loan.Collateral.Count; index++)
                pledges.Add(PledgeRow.Of(loan.Collateral[index], ordinal, index));
        }

        return (loans, pledges);
    }

    private static List<BookEntryRow> EntriesOf(string id, List<LoanRow> loans) =>
        [
            .. loans
                .GroupBy(loan => loan.Edrpou)
                .Select(firm => new BookEntryRow
                {
                    BookId = id,
                    Edrpou = firm.Key,
                    Name = firm.First().Name,
                    Kopecks = firm.Any(loan => loan.Exposure is not null) ? firm.Sum(loan => loan.Exposure) : null,
                }),
        ];

    private static async Task<bool> HoldsAsync(
        ScoringDb db,
        long snapshot,
        List<LoanRow> loans,
        List<PledgeRow> pledges,
        CancellationToken cancellation
    )
    {
        Assign(snapshot, loans, pledges);
        return await db.LoansOf(snapshot)
                .AsAsyncEnumerable()
                .SequenceEqualAsync(loans.ToAsyncEnumerable(), cancellationToken: cancellation)
            && await db.PledgesOf(snapshot)
                .AsAsyncEnumerable()
                .SequenceEqualAsync(pledges.ToAsyncEnumerable(), cancellationToken: cancellation);
    }

    private static void Assign(long snapshot, List<LoanRow> loans, List<PledgeRow> pledges)
    {
        loans.ForEach(loan => loan.SnapshotId = snapshot);
        pledges.ForEach(pledge => pledge.SnapshotId = snapshot);
    }

    private static async Task InsertAsync(
        WriteTransaction transaction,
        SnapshotRow snapshot,
        List<LoanRow> loans,
        List<PledgeRow> pledges,
        CancellationToken cancellation
    )
    {
        var db = transaction.Db;
        db.Add(snapshot);
        await db.SaveChangesAsync(cancellation);
        Assign(snapshot.Id, loans, pledges);
        await transaction.InsertAsync(loans, cancellation);
        await transaction.InsertAsync(pledges, cancellation);
        await db
            .BookDates.Where(row => row.BookId == snapshot.BookId && row.AsOf == snapshot.AsOf)
            .ExecuteDeleteAsync(cancellation);
        db.Add(new BookDateRow(snapshot.BookId, snapshot.AsOf, snapshot.Id));
    }

    /// <summary>Moves the book's version on. Its borrowers become these, or stay as they are without any.</summary>
    private static async Task<(BookRow Book, BookChange Change)> ShowAsync(
        WriteTransaction transaction,
        string id,
        BookRow? stored,
        Borrowers? shown,
        string caller,
        CancellationToken cancellation
    )
    {
        var db = transaction.Db;
        var entries = shown?.Entries;
        var book = new BookRow
        {
            Id = id,
            AsOf = shown?.AsOf ?? stored!.AsOf,
            Firms = entries?.Count ?? stored!.Firms,
            Exposure = entries is null ? stored!.Exposure : Kopecks.Sum(entries.Select(entry => entry.Kopecks)),

            // It is the version too, so it must move on even when a replica's clock is behind.
            UpdatedAt = stored?.UpdatedAt >= transaction.Now ? stored.UpdatedAt.AddMicroseconds(1) : transaction.Now,
            UpdatedBy = caller,
        };
        var change = new BookChange(book.Firms, Added: 0, Removed: 0, Changed: 0);
        if (entries is not null)
        {
            var earlier = await db.EntriesOf(id).ToDictionaryAsync(entry => entry.Edrpou, cancellation);
            var kept = entries.FindAll(entry => earlier.ContainsKey(entry.Edrpou));
            change = new BookChange(
                entries.Count,
                Added: entries.Count - kept.Count,
                Removed: earlier.Count - kept.Count,
                Changed: kept.Count(entry => earlier[entry.Edrpou].Kopecks != entry.Kopecks)
            );
            foreach (var entry in entries)
                entry.JoinedAt = earlier.TryGetValue(entry.Edrpou, out var before) ? before.JoinedAt : book.UpdatedAt;
            await db.EntriesOf(id).ExecuteDeleteAsync(cancellation);
            await transaction.InsertAsync(entries, cancellation);
        }

        await db.Books.Where(row => row.Id == id).ExecuteDeleteAsync(cancellation);
        db.Add(book);
        return (book, change);
    }

    private sealed record Borrowers(DateOnly AsOf, List<BookEntryRow> Entries);

    /// <summary>What the audit log shows. It counts the shown date's borrowers, and holds no amounts.</summary>
    private sealed record BookChange(int Firms, int Added, int Removed, int Changed)
    {
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public DateOnly? AsOf { get; init; }

        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public DateOnly? RemovedDate { get; init; }
    }
}
