using Microsoft.EntityFrameworkCore;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Portfolios;

/// <summary>
/// Tells whether any replica has changed anything since a moment. Every change adds a revision or an audit entry, and
/// neither is ever removed, so writers have nothing more to keep up.
/// </summary>
/// <param name="Since">No write that the stamp's snapshot could not see is dated before it.</param>
/// <param name="Revisions">How many are dated from then on.</param>
/// <param name="AuditEntries">The same of the audit log.</param>
/// <param name="LastAudit">It shows a change even when the writer's clock is wrong.</param>
internal sealed record ChangeStamp(DateTime Since, int Revisions, int AuditEntries, long? LastAudit)
{
    // A review of the watch list changes no figure, and people make many in a row.
    private static readonly AuditSubject[] Subjects = [.. Enum.GetValues<AuditSubject>().Except([AuditSubject.Review])];

    public static Task<ChangeStamp> TakeAsync(ScoringDb db, DateTime settledAt, CancellationToken cancellation) =>
        ReadAsync(db, settledAt, int.MaxValue, cancellation);

    public async Task<bool> HoldsAsync(ScoringDb db, CancellationToken cancellation) =>
        this == await ReadAsync(db, Since, Revisions + 1, cancellation);

    private static async Task<ChangeStamp> ReadAsync(
        ScoringDb db,
        DateTime since,
        int most,
        CancellationToken cancellation
    )
    {
        // The order, and naming every subject, make the planner take the indexes, however old its statistics are.
        var recent = db.AllRevisions.Select(row => row.CreatedAt).Where(at => at >= since).OrderBy(at => at);
        return new ChangeStamp(
            since,
            await recent.Take(most).CountAsync(cancellation),
            await db.Audit.CountAsync(row => Subjects.Contains(row.Subject) && row.At >= since, cancellation),
            await db.Audit.Where(row => row.Subject != AuditSubject.Review).MaxAsync(row => (long?)row.Id, cancellation)
        );
    }
}
