using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Portfolios;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Appraisals;

/// <summary>Adds up what related borrowers owe.</summary>
public sealed class GroupQuery(DatabaseSession session)
{
    /// <summary>In each book's latest list up to a date. A firm that one list puts in the group counts in all.</summary>
    public async Task<List<GroupLoans>> RunAsync(
        IReadOnlyList<string> groups,
        DateOnly asOf,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var dates = await db.BookDates.Where(date => date.AsOf <= asOf).ToListAsync(cancellation);
        var latest = dates.GroupBy(date => date.BookId, (_, own) => own.MaxBy(date => date.AsOf)!).ToList();
        var snapshots = latest.Select(date => date.SnapshotId).ToArray();
        var loans = db.Loans.Where(loan => snapshots.Contains(loan.SnapshotId));

        // Neither database compares Cyrillic names dependably without their case.
        var grouped = await loans
            .Where(loan => loan.GroupName != null)
            .Select(loan => new { loan.Edrpou, loan.GroupName })
            .ToListAsync(cancellation);
        var members = grouped
            .Where(loan => groups.Contains(loan.GroupName, LargeExposure.GroupNames))
            .Select(loan => loan.Edrpou)
            .Distinct()
            .ToArray();
        var owed = await loans.Where(loan => members.Contains(loan.Edrpou)).ToListAsync(cancellation);
        return
        [
            .. from date in latest
            join loan in owed on date.SnapshotId equals loan.SnapshotId into own
            where own.Any()
            orderby date.BookId
            select new GroupLoans(
                date.BookId,
                date.AsOf,
                own.DistinctBy(loan => loan.Edrpou).Count(),
                Kopecks.Sum(own.Select(loan => loan.Exposure))
            ),
        ];
    }
}
