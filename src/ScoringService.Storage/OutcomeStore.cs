using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>When firms failed, and the stored filings to set beside that.</summary>
public sealed class OutcomeStore(DatabaseSession session)
{
    private const int ChunkSize = 2000;

    /// <summary>
    /// Keeps the earliest date of each firm. Returns how many firms were new, and how many got an earlier date.
    /// </summary>
    public async Task<(int Created, int Revised)> SaveAsync(
        IReadOnlyDictionary<Edrpou, DateOnly> dates,
        string caller,
        CancellationToken cancellation
    )
    {
        var created = 0;
        var revised = 0;
        foreach (var chunk in dates.Chunk(ChunkSize))
        {
            var changes = await SaveChunkAsync(
                chunk.ToDictionary(pair => pair.Key.ToString(), pair => pair.Value),
                caller,
                cancellation
            );
            created += changes.Count(change => change.Action == AuditAction.Created);
            revised += changes.Count(change => change.Action == AuditAction.Changed);
        }

        return (created, revised);
    }

    /// <summary>What <see cref="SaveAsync"/> would return.</summary>
    public async Task<(int Created, int Revised)> CountChangesAsync(
        IReadOnlyDictionary<Edrpou, DateOnly> dates,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var stored = await db.Outcomes.ToDictionaryAsync(row => row.Edrpou, row => row.Date, cancellation);
        return (
            dates.Count(pair => !stored.ContainsKey(pair.Key.ToString())),
            dates.Count(pair => stored.TryGetValue(pair.Key.ToString(), out var known) && pair.Value < known)
        );
    }

    /// <summary>In the order of the firms' codes, starting after <paramref name="after"/>.</summary>
    public async Task<List<RecordedOutcome>> ListAsync(
        Edrpou? edrpou,
        string after,
        int count,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var code = edrpou?.ToString();
        return await db
            .Outcomes.Where(row => row.Edrpou.CompareTo(after) > 0 && (code == null || row.Edrpou == code))
            .OrderBy(row => row.Edrpou)
            .Take(count)
            .Select(row => new RecordedOutcome(row.Edrpou, row.Date, row.RecordedBy, row.RecordedAt))
            .ToListAsync(cancellation);
    }

    /// <summary>The firms that were in bankruptcy on a day, each with the date that its case began.</summary>
    public async Task<Dictionary<Edrpou, DateOnly>> InForceAsync(DateOnly asOf, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var closedSince = db
            .ClosedOutcomes.Where(row => row.ClosedOn > asOf)
            .Select(row => new { row.Edrpou, row.Date });
        return await db
            .Outcomes.Select(row => new { row.Edrpou, row.Date })
            .Concat(closedSince)
            .Where(row => row.Date <= asOf)
            .GroupBy(row => row.Edrpou, (code, rows) => new { Code = code, Since = rows.Min(row => row.Date) })
            .ToDictionaryAsync(firm => Edrpou.Parse(firm.Code), firm => firm.Since, cancellation);
    }

    /// <summary>By the year of the failure, earliest first.</summary>
    public async Task<List<OutcomeYear>> CountByYearAsync(CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db
            .Outcomes.Select(row => new { row.Date, IsFiled = db.Evaluations.Any(head => head.Edrpou == row.Edrpou) })
            .GroupBy(row => row.Date.Year)
            .OrderBy(year => year.Key)
            .Select(year => new OutcomeYear(year.Key, year.Count(), year.Count(row => row.IsFiled)))
            .ToListAsync(cancellation);
    }

    /// <summary>How many firms that filed for a year failed after it, up to and including a day.</summary>
    public async Task<int> CountFailuresAsync(int year, DateOnly lastDay, CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        var yearEnd = new DateOnly(year, 12, 31);
        return await db
            .Outcomes.Where(row => row.Date > yearEnd && row.Date <= lastDay)
            .CountAsync(
                row => db.Evaluations.Any(head => head.Edrpou == row.Edrpou && head.Year == year),
                cancellation
            );
    }

    /// <summary>Null when no outcome is stored.</summary>
    public async Task<DateOnly?> LatestDateAsync(CancellationToken cancellation)
    {
        var db = await session.ReadAsync(cancellation);
        return await db.Outcomes.MaxAsync(row => (DateOnly?)row.Date, cancellation);
    }

    /// <summary>
    /// Gives a firm's outcome another date, or withdraws it when that is null. With <paramref name="seen"/>, it must
    /// still have that date. The result is null when the firm has no outcome.
    /// </summary>
    public async Task<WriteOutcome?> ChangeAsync(
        Edrpou edrpou,
        DateOnly? date,
        DateOnly? seen,
        string caller,
        CancellationToken cancellation
    )
    {
        var code = edrpou.ToString();
        await using var transaction = await session.BeginWriteAsync(WriteLock.On(code), cancellation);
        var outcomes = transaction.Db.Outcomes.AsTracking();
        if (await outcomes.SingleOrDefaultAsync(row => row.Edrpou == code, cancellation) is not { } row)
            return null;
        if (row.Date == date)
            return WriteOutcome.Unchanged;
        if (seen is not null && row.Date != seen)
            return WriteOutcome.PreconditionFailed;

        var action = date is null ? AuditAction.Withdrawn : AuditAction.Changed;
        var change = new AuditRow(transaction.Now, caller, AuditSubject.Outcome, code, action);
        transaction.Db.Add(change.Between(new { row.Date }, date is null ? null : new { Date = date.Value }));
        if (date is { } corrected)
        {
            (row.Date, row.RecordedBy, row.RecordedAt) = (corrected, caller, transaction.Now);
        }
        else
        {
            transaction.Db.Remove(row);
            await transaction.LogOutcomesAsync([code], areBankrupt: false, cancellation);
        }

        await transaction.CommitAsync(cancellation);
        return WriteOutcome.Revised;
    }

    /// <summary>
    /// Every stored statement of a year, or those of a book, with the date its firm failed. Archived firms are
    /// included, since failed ones often are archived.
    /// </summary>
    public async IAsyncEnumerable<(Statement Statement, DateOnly? FailedOn)> ReadYearAsync(
        int year,
        Book? book,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        var dates = await db.Outcomes.ToDictionaryAsync(row => row.Edrpou, row => (DateOnly?)row.Date, cancellation);
        var heads = db.Evaluations.Where(head => head.Year == year);
        if (book is { Id: var id })
            heads = db.EntriesOf(id).Join(heads, entry => entry.Edrpou, head => head.Edrpou, (_, head) => head);
        var rows = db.LatestOf(heads).OrderBy(row => row.Edrpou).Select(row => new { row.Edrpou, row.Statement });
        await foreach (var row in rows.AsAsyncEnumerable().WithCancellation(cancellation))
        {
            var statement = StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou));
            yield return (statement, dates.GetValueOrDefault(row.Edrpou));
        }
    }

    private async Task<List<AuditRow>> SaveChunkAsync(
        Dictionary<string, DateOnly> dates,
        string caller,
        CancellationToken cancellation
    )
    {
        await using var transaction = await session.BeginWriteAsync(WriteLock.All, cancellation);
        var now = transaction.Now;
        var codes = dates.Keys.ToArray();
        var stored = await transaction
            .Db.Outcomes.AsTracking()
            .Where(row => codes.Contains(row.Edrpou))
            .ToDictionaryAsync(row => row.Edrpou, cancellation);
        List<AuditRow> changes = [];
        foreach (var (code, date) in dates)
        {
            var row = stored.GetValueOrDefault(code);
            if (row?.Date <= date)
                continue;

            var action = row is null ? AuditAction.Created : AuditAction.Changed;
            var change = new AuditRow(now, caller, AuditSubject.Outcome, code, action);
            changes.Add(change.Between(row is null ? null : new { row.Date }, new { Date = date }));
            row ??= transaction.Db.Add(new OutcomeRow { Edrpou = code }).Entity;
            row.Date = date;
            row.RecordedBy = caller;
            row.RecordedAt = now;
        }

        await transaction.InsertAsync(changes, cancellation);
        await transaction.LogOutcomesAsync([.. codes.Except(stored.Keys)], areBankrupt: true, cancellation);
        await transaction.CommitAsync(cancellation);
        return changes;
    }
}
