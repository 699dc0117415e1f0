using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>A person's mark on an entry of a book's watch list, for the reasons that it had on a date.</summary>
public sealed record WatchReview(DateOnly AsOf, string ReasonKey, string? Note, DateTime ReviewedAt, string ReviewedBy);

/// <summary>Keeps those marks, and audits each that is made or taken back.</summary>
public sealed class WatchReviews(DatabaseSession session)
{
    /// <summary>Each firm's latest mark up to a date.</summary>
    public async Task<Dictionary<Edrpou, WatchReview>> LatestAsync(
        string book,
        DateOnly asOf,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        Dictionary<Edrpou, WatchReview> latest = [];
        var rows = db.WatchReviews.Where(row => row.BookId == book && row.AsOf <= asOf).OrderBy(row => row.AsOf);
        foreach (var row in await rows.ToListAsync(cancellation))
            latest[Edrpou.Parse(row.Edrpou)] = ToReview(row);
        return latest;
    }

    /// <summary>
    /// Of firms that are past due in a book on a date, those that one of its snapshots since their own earlier date
    /// showed with no arrears.
    /// </summary>
    public async Task<List<Edrpou>> CaughtUpAsync(
        string book,
        IReadOnlyDictionary<Edrpou, DateOnly> since,
        DateOnly asOf,
        CancellationToken cancellation
    )
    {
        if (since.Count == 0)
            return [];
        var db = await session.ReadAsync(cancellation);
        var first = since.Values.Min();
        var dates = await db
            .BookDates.Where(date => date.BookId == book && date.AsOf > first && date.AsOf < asOf)
            .ToListAsync(cancellation);
        var snapshots = dates.Select(date => date.SnapshotId).ToArray();
        var codes = since.Keys.Select(code => code.ToString()).ToArray();
        var pastDue = await db
            .Loans.Where(loan => snapshots.Contains(loan.SnapshotId) && loan.DaysPastDue > 0)
            .Where(loan => codes.Contains(loan.Edrpou))
            .Select(loan => ValueTuple.Create(loan.SnapshotId, Edrpou.Parse(loan.Edrpou)))
            .ToHashSetAsync(cancellation);
        return
        [
            .. from firm in since
            where dates.Exists(date => date.AsOf > firm.Value && !pastDue.Contains((date.SnapshotId, firm.Key)))
            select firm.Key,
        ];
    }

    /// <summary>Replaces the firm's mark of that date. Null when the book is gone.</summary>
    public async Task<WatchReview?> SaveAsync(
        string book,
        Edrpou firm,
        DateOnly asOf,
        string reasonKey,
        string? note,
        string caller,
        CancellationToken cancellation
    )
    {
        var code = firm.ToString();
        await using var transaction = await session.BeginWriteAsync(WriteLock.On(code), cancellation);
        var db = transaction.Db;
        if (!await db.Books.AnyAsync(row => row.Id == book, cancellation))
            return null;
        var ofDate = Of(db, book, code).Where(row => row.AsOf == asOf);
        var replaced = await ofDate.SingleOrDefaultAsync(cancellation);
        await ofDate.ExecuteDeleteAsync(cancellation);
        var row = new WatchReviewRow
        {
            BookId = book,
            Edrpou = code,
            AsOf = asOf,
            ReasonKey = reasonKey,
            Note = note,
            ReviewedAt = transaction.Now,
            ReviewedBy = caller,
        };
        db.Add(row);
        var action = replaced is null ? AuditAction.Created : AuditAction.Changed;
        db.Add(
            new AuditRow(transaction.Now, caller, AuditSubject.Review, code, action).Between(
                State(replaced),
                State(row)
            )
        );
        await transaction.CommitAsync(cancellation);
        return ToReview(row);
    }

    /// <summary>Takes away the marks up to a date that were made for these reasons.</summary>
    public async Task RemoveAsync(
        string book,
        Edrpou firm,
        DateOnly asOf,
        string reasonKey,
        string caller,
        CancellationToken cancellation
    )
    {
        var code = firm.ToString();
        await using var transaction = await session.BeginWriteAsync(WriteLock.On(code), cancellation);
        var marks = Of(transaction.Db, book, code).Where(row => row.AsOf <= asOf && row.ReasonKey == reasonKey);
        var entry = new AuditRow(transaction.Now, caller, AuditSubject.Review, code, AuditAction.Withdrawn);
        foreach (var mark in await marks.OrderBy(row => row.AsOf).ToListAsync(cancellation))
            transaction.Db.Add(entry.Between(State(mark), after: null));
        await marks.ExecuteDeleteAsync(cancellation);
        await transaction.CommitAsync(cancellation);
    }

    private static IQueryable<WatchReviewRow> Of(ScoringDb db, string book, string code) =>
        db.WatchReviews.Where(row => row.BookId == book && row.Edrpou == code);

    private static AuditedReview? State(WatchReviewRow? row) =>
        row is null ? null : new(row.BookId, row.AsOf, row.ReasonKey, row.Note);

    private static WatchReview ToReview(WatchReviewRow row) =>
        new(row.AsOf, row.ReasonKey, row.Note, row.ReviewedAt, row.ReviewedBy);

    private sealed record AuditedReview(string Book, DateOnly AsOf, string ReasonKey, string? Note);
}
