using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>The lists of firms that a bank lends to.</summary>
public sealed class BookStore(DatabaseSession session)
{
    /// <summary>In the order of their ids.</summary>
    public async Task<List<Book>> ListAsync(CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var rows = await db.Books.ToListAsync(cancellation);
        return [.. rows.Select(row => row.ToBook()).OrderBy(book => book.Id, StringComparer.OrdinalIgnoreCase)];
    }

    public async Task<Book?> FindAsync(string id, CancellationToken cancellation)
    {
        if (!Book.IsId(id))
            return null;
        var db = await session.ReadAsync(cancellation);
        var row = await db.Books.SingleOrDefaultAsync(book => book.Id == id, cancellation);
        return row?.ToBook();
    }

    /// <summary>In the order of their codes.</summary>
    public async Task<List<BookEntry>> EntriesAsync(Book book, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var rows = await db.EntriesOf(book.Id).OrderBy(row => row.Edrpou).ToListAsync(cancellation);
        return rows.ConvertAll(row => new BookEntry(row.Edrpou, Kopecks.ToThousands(row.Kopecks)));
    }

    /// <summary>
    /// Replaces the whole book, if its version passes the precondition. Exposures are in thousands of hryvnias, and are
    /// kept to the kopeck.
    /// </summary>
    public async Task<(Book? Book, WriteOutcome Outcome)> PutAsync(
        string id,
        IReadOnlyDictionary<Edrpou, decimal?> exposures,
        string caller,
        Func<long?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        List<BookEntryRow> entries =
        [
            .. exposures.Select(entry => new BookEntryRow
            {
                BookId = id,
                Edrpou = entry.Key.ToString(),
                Kopecks = Kopecks.FromThousands(entry.Value),
            }),
        ];
        await using var transaction = await session.BeginWriteAsync(WriteLock.All, cancellation);
        var db = transaction.Db;
        var stored = await db.Books.SingleOrDefaultAsync(book => book.Id == id, cancellation);
        if (precondition?.Invoke(stored?.ToBook().Version) == false)
            return (stored?.ToBook(), WriteOutcome.PreconditionFailed);

        var earlier = await db.EntriesOf(id).ToDictionaryAsync(entry => entry.Edrpou, cancellation);
        var change = Compare(earlier, entries);
        if (stored is not null && change is { Added: 0, Removed: 0, Changed: 0 })
            return (stored.ToBook(), WriteOutcome.Unchanged);

        var row = new BookRow
        {
            Id = id,
            Firms = entries.Count,
            Exposure = Kopecks.Sum(entries.Select(entry => entry.Kopecks)),

            // It is the version too, so it must move on even when a replica's clock is behind.
            UpdatedAt = stored?.UpdatedAt >= transaction.Now ? stored.UpdatedAt.AddMicroseconds(1) : transaction.Now,
            UpdatedBy = caller,
        };
        foreach (var entry in entries)
            entry.JoinedAt = earlier.TryGetValue(entry.Edrpou, out var kept) ? kept.JoinedAt : row.UpdatedAt;
        await RemoveAsync(db, id, cancellation);
        await transaction.InsertAsync(entries, cancellation);
        var action = stored is null ? AuditAction.Created : AuditAction.Changed;
        var audit = new AuditRow(transaction.Now, caller, AuditSubject.Book, id, action);
        db.AddRange(row, audit.Between(stored is null ? null : new { stored.Firms }, change));
        await transaction.CommitAsync(cancellation);
        return (row.ToBook(), stored is null ? WriteOutcome.Created : WriteOutcome.Revised);
    }

    /// <summary>Null when there is no such book. Its borrowers' statements stay.</summary>
    public async Task<WriteOutcome?> DeleteAsync(
        string id,
        string caller,
        Func<long?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        if (!Book.IsId(id))
            return null;
        await using var transaction = await session.BeginWriteAsync(WriteLock.All, cancellation);
        if (await transaction.Db.Books.SingleOrDefaultAsync(book => book.Id == id, cancellation) is not { } stored)
            return null;
        if (precondition?.Invoke(stored.ToBook().Version) == false)
            return WriteOutcome.PreconditionFailed;

        await RemoveAsync(transaction.Db, id, cancellation);
        var audit = new AuditRow(transaction.Now, caller, AuditSubject.Book, id, AuditAction.Withdrawn);
        transaction.Db.Add(audit.Between(new { stored.Firms }, after: null));
        await transaction.CommitAsync(cancellation);
        return WriteOutcome.Revised;
    }

    private static async Task RemoveAsync(ScoringDb db, string id, CancellationToken cancellation)
    {
        await db.EntriesOf(id).ExecuteDeleteAsync(cancellation);
        await db.Books.Where(book => book.Id == id).ExecuteDeleteAsync(cancellation);
    }

    private static BookChange Compare(Dictionary<string, BookEntryRow> before, List<BookEntryRow> after)
    {
        var kept = after.FindAll(entry => before.ContainsKey(entry.Edrpou));
        return new BookChange(
            after.Count,
            Added: after.Count - kept.Count,
            Removed: before.Count - kept.Count,
            Changed: kept.Count(entry => before[entry.Edrpou].Kopecks != entry.Kopecks)
        );
    }

    /// <summary>What the audit log shows. It counts borrowers, and holds no amounts.</summary>
    private sealed record BookChange(int Firms, int Added, int Removed, int Changed);
}
