using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>A date of a book that is closed.</summary>
public sealed record BookClosing(string Book, DateOnly AsOf, DateTime ClosedAt, string ClosedBy);

/// <summary>Freezes a book's results on a date. They are one row, stored with its audit entry or not at all.</summary>
public sealed class BookClosings(DatabaseSession session)
{
    /// <summary>Newest first.</summary>
    public async Task<List<BookClosing>> ListAsync(string book, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db
            .BookClosings.Where(row => row.BookId == book)
            .OrderByDescending(row => row.AsOf)
            .Select(row => new BookClosing(row.BookId, row.AsOf, row.ClosedAt, row.ClosedBy))
            .ToListAsync(cancellation);
    }

    public async Task<byte[]> ResultsAsync(BookClosing closing, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await Of(db, closing.Book, closing.AsOf).Select(row => row.Results).SingleAsync(cancellation);
    }

    /// <summary>
    /// Stores results that were worked out from a snapshot, unless the date is closed already. Gives null, and stores
    /// nothing, when that snapshot no longer stands for the date.
    /// </summary>
    public async Task<(BookClosing Closing, bool IsNew)?> CloseAsync(
        BookSnapshot snapshot,
        DateOnly asOf,
        byte[] results,
        string caller,
        CancellationToken cancellation
    )
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.All, cancellation);
        var (db, book) = (transaction.Db, snapshot.Book);
        var earlier = Of(db, book, asOf).Select(row => new BookClosing(book, asOf, row.ClosedAt, row.ClosedBy));
        if (await earlier.SingleOrDefaultAsync(cancellation) is { } closed)
            return (closed, false);
        var standing = await db
            .BookDates.Where(date => date.BookId == book && date.AsOf <= asOf)
            .OrderByDescending(date => date.AsOf)
            .FirstOrDefaultAsync(cancellation);
        if (standing?.SnapshotId != snapshot.Id)
            return null;

        db.Add(
            new BookClosingRow
            {
                BookId = book,
                AsOf = asOf,
                ClosedAt = transaction.Now,
                ClosedBy = caller,
                Results = results,
            }
        );
        await CommitAsync(transaction, book, asOf, closed: true, caller, cancellation);
        return (new BookClosing(book, asOf, transaction.Now, caller), true);
    }

    /// <summary>False when the date is not closed.</summary>
    public async Task<bool> ReopenAsync(string book, DateOnly asOf, string caller, CancellationToken cancellation)
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.All, cancellation);
        if (await Of(transaction.Db, book, asOf).ExecuteDeleteAsync(cancellation) == 0)
            return false;
        await CommitAsync(transaction, book, asOf, closed: false, caller, cancellation);
        return true;
    }

    private static IQueryable<BookClosingRow> Of(ScoringDb db, string book, DateOnly asOf) =>
        db.BookClosings.Where(row => row.BookId == book && row.AsOf == asOf);

    private static Task CommitAsync(
        WriteTransaction transaction,
        string book,
        DateOnly asOf,
        bool closed,
        string caller,
        CancellationToken cancellation
    )
    {
        var entry = new AuditRow(transaction.Now, caller, AuditSubject.Book, book, AuditAction.Changed);
        transaction.Db.Add(entry.Between(new { asOf, closed = !closed }, new { asOf, closed }));
        return transaction.CommitAsync(cancellation);
    }
}
