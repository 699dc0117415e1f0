using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Decisions;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Appraisals;

/// <summary>The stored appraisals. Each is inserted under its firm's lock, with its audit entry.</summary>
public sealed class AppraisalStore(DatabaseSession session)
{
    /// <summary>
    /// The same author's repeat of a pending one gives that one. Null when the one that it replaces has been replaced
    /// by another.
    /// </summary>
    public async Task<(long Id, bool IsNew)?> AddAsync(
        AppraisalFacts facts,
        AppraisalDocuments documents,
        string author,
        CancellationToken cancellation
    )
    {
        var (code, replaces) = (facts.Edrpou.ToString(), facts.Replaces);
        await using var transaction = await session.BeginWriteAsync(WriteLock.On(code), cancellation);
        var db = transaction.Db;
        var repeated = await db.AppraisalsThatAre(AppraisalStatus.Pending)
            .Where(row => row.Edrpou == code && row.CreatedBy == author && row.Fingerprint == documents.Fingerprint)
            .MaxAsync(row => (long?)row.Id, cancellation);
        if (repeated is { } id)
            return (id, false);
        if (replaces is not null && await db.Appraisals.AnyAsync(row => row.Replaces == replaces, cancellation))
            return null;

        var origin = await db.Appraisals.Where(row => row.Id == replaces).MaxAsync(row => row.Origin, cancellation);
        var added = AppraisalRow.Of(facts, documents.Fingerprint, transaction.Now, author) with
        {
            Origin = origin ?? replaces,
        };
        db.Add(added);
        await db.SaveChangesAsync(cancellation);
        db.Add(new AppraisalDocumentRow(added.Id, documents.Record, documents.Memo));
        var entry = new AuditRow(transaction.Now, author, AuditSubject.Appraisal, code, AuditAction.Created);
        var state = new
        {
            added.Id,
            added.Replaces,
            added.Amount,
            added.TermMonths,
            added.FinalGrade,
            Verdict = added.IsWithin ? "within" : "outside",
        };
        db.Add(entry.Between(null, state));
        await transaction.CommitAsync(cancellation);
        return (added.Id, true);
    }

    /// <summary>Null when it was replaced while it was pending.</summary>
    public Task<DecisionResult?> DecideAsync(
        AppraisalEntry appraisal,
        Verdict verdict,
        CancellationToken cancellation
    ) => DecideAsync(appraisal, verdict, isMoot: false, cancellation);

    /// <summary>Rejects a pending one whose firm is being removed, whoever sent it.</summary>
    public Task DismissAsync(AppraisalEntry appraisal, string reason, string caller, CancellationToken cancellation) =>
        DecideAsync(appraisal, new Verdict(false, reason, caller), isMoot: true, cancellation);

    public async Task<AppraisalEntry?> FindAsync(long id, CancellationToken cancellation) =>
        await FindAsync(await session.ReadAsync(cancellation), id, cancellation);

    /// <summary>Newest first, starting below the id <paramref name="before"/>.</summary>
    public async Task<List<AppraisalEntry>> ListAsync(
        AppraisalFilter filter,
        long? before,
        int count,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var code = filter.Firm?.ToString();
        var rows = db.AppraisalsThatAre(filter.Status)
            .Where(row => (code == null || row.Edrpou == code) && (before == null || row.Id < before));
        if (filter.Ids is { } ids)
            rows = rows.Where(row => ids.Contains(row.Id));
        return await db.EntriesOf(rows.OrderByDescending(row => row.Id).Take(count)).ToListAsync(cancellation);
    }

    /// <summary>Oldest first, starting above the id <paramref name="after"/>.</summary>
    public async Task<List<AppraisalEntry>> PendingAsync(long? after, int count, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var rows = db.AppraisalsThatAre(AppraisalStatus.Pending).Where(row => after == null || row.Id > after);
        return await db.EntriesOf(rows.OrderBy(row => row.Id).Take(count)).ToListAsync(cancellation);
    }

    public async Task<byte[]> RecordAsync(AppraisalEntry appraisal, CancellationToken cancellation) =>
        await (await DocumentsAsync(appraisal, cancellation)).Select(row => row.Record).SingleAsync(cancellation);

    public async Task<byte[]> MemoAsync(AppraisalEntry appraisal, CancellationToken cancellation) =>
        await (await DocumentsAsync(appraisal, cancellation)).Select(row => row.Memo).SingleAsync(cancellation);

    private async Task<DecisionResult?> DecideAsync(
        AppraisalEntry appraisal,
        Verdict verdict,
        bool isMoot,
        CancellationToken cancellation
    )
    {
        var code = appraisal.Facts.Edrpou.ToString();
        await using var transaction = await session.BeginWriteAsync(WriteLock.On(code), cancellation);
        if (await FindAsync(transaction.Db, appraisal.Id, cancellation) is { Decision: null, ReplacedBy: not null })
            return null;

        var item = new DecisionItem(DecisionKind.Appraisal, appraisal.Id, code, appraisal.CreatedBy)
        {
            IsMoot = isMoot,
        };
        var result = await transaction.DecideAsync(item, verdict, cancellation);
        if (result.Outcome == DecisionOutcome.Taken)
            await transaction.CommitAsync(cancellation);
        return result;
    }

    private static Task<AppraisalEntry?> FindAsync(ScoringDb db, long id, CancellationToken cancellation) =>
        db.EntriesOf(db.Appraisals.Where(row => row.Id == id)).SingleOrDefaultAsync(cancellation);

    private async Task<IQueryable<AppraisalDocumentRow>> DocumentsAsync(
        AppraisalEntry appraisal,
        CancellationToken cancellation
    ) => (await session.ReadAsync(cancellation)).AppraisalDocuments.Where(row => row.AppraisalId == appraisal.Id);
}
