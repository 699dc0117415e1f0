using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Books;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>Reads the books of loans, and their dates.</summary>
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

    /// <summary>The borrowers of the date that it shows, in the order of their codes.</summary>
    public async Task<List<BookEntry>> EntriesAsync(Book book, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var rows = await db.EntriesOf(book.Id).OrderBy(row => row.Edrpou).ToListAsync(cancellation);
        return rows.ConvertAll(row => new BookEntry(row.Edrpou, Kopecks.ToThousands(row.Kopecks)));
    }

    /// <summary>Newest first.</summary>
    public async Task<List<BookSnapshot>> DatesAsync(string id, CancellationToken cancellation)
    {
        if (!Book.IsId(id))
            return [];
        var db = await session.ReadAsync(cancellation);
        return await DescribeAsync(db, id, db.SnapshotsOf(id).OrderByDescending(row => row.AsOf), cancellation);
    }

    /// <summary>Each book's latest, by the book's id. They do not say whether they are closed.</summary>
    public async Task<Dictionary<string, BookSnapshot>> LatestDatesAsync(CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db
            .BookDates.Where(date => !db.BookDates.Any(later => later.BookId == date.BookId && later.AsOf > date.AsOf))
            .Join(db.Snapshots, date => date.SnapshotId, row => row.Id, (_, row) => row)
            .ToDictionaryAsync(row => row.BookId, row => row.ToSnapshot(), cancellation);
    }

    /// <summary>The date that each book's borrowers and totals are of, by its id. They do not say whether they are closed.</summary>
    public async Task<Dictionary<string, BookSnapshot>> ShownDatesAsync(CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db
            .BookDates.Where(date => db.Books.Any(book => book.Id == date.BookId && book.AsOf == date.AsOf))
            .Join(db.Snapshots, date => date.SnapshotId, row => row.Id, (_, row) => row)
            .ToDictionaryAsync(row => row.BookId, row => row.ToSnapshot(), cancellation);
    }

    /// <summary>The latest on or before a date, or the latest of all.</summary>
    public async Task<BookSnapshot?> FindSnapshotAsync(string id, DateOnly? asOf, CancellationToken cancellation)
    {
        if (!Book.IsId(id))
            return null;
        var db = await session.ReadAsync(cancellation);
        var earlier = db.SnapshotsOf(id).Where(row => asOf == null || row.AsOf <= asOf);
        var found = await DescribeAsync(db, id, earlier.OrderByDescending(row => row.AsOf).Take(1), cancellation);
        return found.FirstOrDefault();
    }

    /// <summary>In the order of their borrowers' codes, and then of their own numbers.</summary>
    public async Task<List<BookLoan>> LoansAsync(BookSnapshot snapshot, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var pledges = new BookPledge[]?[snapshot.Loans];
        Dictionary<string, string> kinds = [];
        await foreach (var row in db.PledgesOf(snapshot.Id).AsAsyncEnumerable().WithCancellation(cancellation))
        {
            // A book has few kinds, and stays in memory.
            var kind = kinds.TryAdd(row.Kind, row.Kind) ? row.Kind : kinds[row.Kind];
            pledges[row.LoanOrdinal] = [.. pledges[row.LoanOrdinal] ?? [], row.ToPledge() with { Kind = kind }];
        }

        List<BookLoan> loans = new(snapshot.Loans);
        await foreach (var row in db.LoansOf(snapshot.Id).AsAsyncEnumerable().WithCancellation(cancellation))
            loans.Add(row.ToLoan(pledges[row.Ordinal] ?? []));
        return loans;
    }

    /// <summary>Which optional details any of a snapshot's loans has.</summary>
    public async Task<(bool Groups, bool Pledges, bool Arrears)> DetailsAsync(
        BookSnapshot snapshot,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var loans = db.Loans.Where(row => row.SnapshotId == snapshot.Id);
        return (
            await loans.AnyAsync(row => row.GroupName != null, cancellation),
            await db.Pledges.AnyAsync(row => row.SnapshotId == snapshot.Id, cancellation),
            await loans.AnyAsync(row => row.DaysPastDue > 0, cancellation)
        );
    }

    /// <summary>
    /// The firms that any book had more than so many days past due between two dates, each with the last such date.
    /// </summary>
    public async Task<Dictionary<Edrpou, DateOnly>> PastDueAsync(
        int overDays,
        DateOnly from,
        DateOnly to,
        string[]? only,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var found = db.ArrearsOver(overDays);
        return await (only is null ? found : found.Where(arrears => only.Contains(arrears.Edrpou)))
            .Where(arrears => arrears.AsOf >= from && arrears.AsOf <= to)
            .GroupBy(arrears => arrears.Edrpou, (code, all) => new { Code = code, Last = all.Max(one => one.AsOf) })
            .ToDictionaryAsync(firm => Edrpou.Parse(firm.Code), firm => firm.Last, cancellation);
    }

    private static async Task<List<BookSnapshot>> DescribeAsync(
        ScoringDb db,
        string id,
        IQueryable<SnapshotRow> snapshots,
        CancellationToken cancellation
    )
    {
        var closed = await db
            .BookClosings.Where(row => row.BookId == id)
            .Select(row => new
            {
                row.AsOf,
                row.ClosedAt,
                row.ClosedBy,
            })
            .ToDictionaryAsync(row => row.AsOf, cancellation);
        return (await snapshots.ToListAsync(cancellation)).ConvertAll(row =>
            closed.TryGetValue(row.AsOf, out var closing)
                ? row.ToSnapshot() with
                {
                    ClosedAt = closing.ClosedAt,
                    ClosedBy = closing.ClosedBy,
                }
                : row.ToSnapshot()
        );
    }
}
