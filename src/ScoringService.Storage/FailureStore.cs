using System.Globalization;
using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Filings.Outcomes;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage;

/// <summary>What bankruptcies and defaults share. A firm may have several, one after another, and need not be stored.</summary>
public abstract class FailureStore
{
    private const int ChunkSize = 2000;

    private protected FailureStore(DatabaseSession session) => Session = session;

    public abstract FailureKind Kind { get; }

    private protected DatabaseSession Session { get; }

    private protected abstract AuditSubject Subject { get; }

    /// <summary>Adds to what is on record. Returns how many failures were new, and how many got another date or end.</summary>
    public async Task<(int Created, int Revised)> SaveAsync(
        IReadOnlyDictionary<Edrpou, List<FailureSpan>> spans,
        string caller,
        CancellationToken cancellation
    )
    {
        List<Change> changes = [];
        foreach (var chunk in spans.Chunk(ChunkSize))
        {
            await using var transaction = await Session.BeginWriteAsync(WriteLock.All, cancellation);
            var stored = await ReadAsync(transaction.Db, chunk, cancellation);
            var ofChunk = Plan(stored, chunk);
            await ApplyAsync(transaction, stored, ofChunk, caller, cancellation);
            changes.AddRange(ofChunk);
        }

        return Count(changes);
    }

    /// <summary>What <see cref="SaveAsync"/> would return.</summary>
    public async Task<(int Created, int Revised)> CountChangesAsync(
        IReadOnlyDictionary<Edrpou, List<FailureSpan>> spans,
        CancellationToken cancellation
    )
    {
        var db = await Session.ReadAsync(cancellation);
        var stored = await Rows(db).ToListAsync(cancellation);
        return Count(Plan(stored.ToLookup(row => row.Edrpou), spans));
    }

    /// <summary>By the firm's code and then by date, starting after the key <paramref name="after"/> or after a code.</summary>
    public async Task<List<RecordedFailure>> ListAsync(
        Edrpou? edrpou,
        string after,
        int count,
        CancellationToken cancellation
    )
    {
        var db = await Session.ReadAsync(cancellation);
        var code = edrpou?.ToString();
        var key = after.Split('-', 2);
        var lastCode = key[0];
        var lastDate =
            key is [_, var day] && DateOnly.TryParse(day, CultureInfo.InvariantCulture, out var date)
                ? date
                : DateOnly.MaxValue;
        var rows = await Rows(db)
            .Where(row => code == null || row.Edrpou == code)
            .Where(row => row.Edrpou.CompareTo(lastCode) > 0 || (row.Edrpou == lastCode && row.Date > lastDate))
            .OrderBy(row => row.Edrpou)
            .ThenBy(row => row.Date)
            .Take(count)
            .ToListAsync(cancellation);
        return rows.ConvertAll(row => new RecordedFailure(row.Edrpou, row.Span, row.RecordedBy, row.RecordedAt));
    }

    /// <summary>The firms whose failure had begun by a day and not yet ended, each with its date.</summary>
    public async Task<Dictionary<Edrpou, DateOnly>> InForceAsync(
        DateOnly asOf,
        string[]? only,
        CancellationToken cancellation
    )
    {
        var db = await Session.ReadAsync(cancellation);
        var rows = Outlasting(db, asOf).Where(row => row.Date <= asOf);
        return await EarliestAsync(only is null ? rows : rows.Where(row => only.Contains(row.Edrpou)), cancellation);
    }

    /// <summary>Each firm's first failure that had not ended by a year's end. It may have begun before, or after.</summary>
    public async Task<Dictionary<Edrpou, DateOnly>> FirstAfterAsync(int year, CancellationToken cancellation)
    {
        var db = await Session.ReadAsync(cancellation);
        return await EarliestAsync(Outlasting(db, new DateOnly(year, 12, 31)), cancellation);
    }

    /// <summary>By the year of the failure, earliest first.</summary>
    public async Task<List<OutcomeYear>> CountByYearAsync(CancellationToken cancellation)
    {
        var db = await Session.ReadAsync(cancellation);
        return await Rows(db)
            .Select(row => new { row.Date, IsFiled = db.Evaluations.Any(head => head.Edrpou == row.Edrpou) })
            .GroupBy(row => row.Date.Year)
            .OrderBy(year => year.Key)
            .Select(year => new OutcomeYear(year.Key, year.Count(), year.Count(row => row.IsFiled)))
            .ToListAsync(cancellation);
    }

    /// <summary>How many firms that filed for a year failed after it, up to and including a day.</summary>
    public async Task<int> CountFailuresAsync(int year, DateOnly lastDay, CancellationToken cancellation)
    {
        var db = await Session.ReadAsync(cancellation);
        var yearEnd = new DateOnly(year, 12, 31);
        return await Rows(db)
            .Where(row => row.Date > yearEnd && row.Date <= lastDay)
            .CountAsync(
                row => db.Evaluations.Any(head => head.Edrpou == row.Edrpou && head.Year == year),
                cancellation
            );
    }

    /// <summary>Null when none is stored.</summary>
    public async Task<DateOnly?> LatestDateAsync(CancellationToken cancellation)
    {
        var db = await Session.ReadAsync(cancellation);
        return await Rows(db).MaxAsync(row => (DateOnly?)row.Date, cancellation);
    }

    /// <summary>
    /// Corrects a failure that must still be as it was seen, or withdraws it when <paramref name="span"/> is null. A
    /// correction that would meet another of the firm's fails the precondition too. Null when the firm has none.
    /// </summary>
    public async Task<WriteOutcome?> ChangeAsync(
        Edrpou edrpou,
        FailureSpan seen,
        FailureSpan? span,
        string caller,
        CancellationToken cancellation
    )
    {
        var code = edrpou.ToString();
        await using var transaction = await Session.BeginWriteAsync(WriteLock.On(code), cancellation);
        var rows = await Rows(transaction.Db).Where(row => row.Edrpou == code).ToListAsync(cancellation);
        var known = rows.ConvertAll(row => row.Span);
        if (known.Count == 0)
            return null;
        if (span is { } same && known.Contains(same) && (same == seen || !known.Contains(seen)))
            return WriteOutcome.Unchanged;
        if (!known.Remove(seen) || (span is { } wanted && known.Exists(wanted.Meets)))
            return WriteOutcome.PreconditionFailed;

        await ApplyAsync(transaction, rows.ToLookup(row => row.Edrpou), [new(code, seen, span)], caller, cancellation);
        return WriteOutcome.Revised;
    }

    private protected abstract IQueryable<FailureRow> Rows(ScoringDb db);

    /// <summary>Replaces all that is stored for these firms.</summary>
    private protected abstract Task ReplaceAsync(
        WriteTransaction transaction,
        string[] codes,
        List<FailureRow> rows,
        CancellationToken cancellation
    );

    private static (int Created, int Revised) Count(List<Change> changes) =>
        (
            changes.Count(change => change.Before is null),
            changes.Count(change => change is { Before: not null, After: not null })
        );

    private static Task<Dictionary<Edrpou, DateOnly>> EarliestAsync(
        IQueryable<FailureRow> rows,
        CancellationToken cancellation
    ) =>
        rows.GroupBy(row => row.Edrpou, (code, all) => new { Code = code, Date = all.Min(row => row.Date) })
            .ToDictionaryAsync(firm => Edrpou.Parse(firm.Code), firm => firm.Date, cancellation);

    private static List<Change> Plan(
        ILookup<string, FailureRow> stored,
        IEnumerable<KeyValuePair<Edrpou, List<FailureSpan>>> spans
    )
    {
        List<Change> changes = [];
        foreach (var (firm, added) in spans)
        {
            var code = firm.ToString();
            var before = stored[code].Select(row => row.Span).OrderBy(span => span.Date).ToList();
            var after = added.Aggregate(before, (known, span) => span.AddTo(known));
            var gone = before.Except(after).ToList();
            foreach (var span in after.Except(before))
            {
                var index = gone.FindIndex(span.Meets);
                changes.Add(new Change(code, index < 0 ? null : gone[index], span));
                if (index >= 0)
                    gone.RemoveAt(index);
            }

            changes.AddRange(gone.Select(span => new Change(code, span, After: null)));
        }

        return changes;
    }

    private IQueryable<FailureRow> Outlasting(ScoringDb db, DateOnly day) =>
        Rows(db).Where(row => row.EndedOn == null || row.EndedOn > day);

    private async Task<ILookup<string, FailureRow>> ReadAsync(
        ScoringDb db,
        KeyValuePair<Edrpou, List<FailureSpan>>[] firms,
        CancellationToken cancellation
    )
    {
        var codes = Array.ConvertAll(firms, firm => firm.Key.ToString());
        var rows = await Rows(db).Where(row => codes.Contains(row.Edrpou)).ToListAsync(cancellation);
        return rows.ToLookup(row => row.Edrpou);
    }

    private async Task ApplyAsync(
        WriteTransaction transaction,
        ILookup<string, FailureRow> stored,
        List<Change> changes,
        string caller,
        CancellationToken cancellation
    )
    {
        var gone = changes.Select(change => (change.Code, change.Before)).ToHashSet();
        string[] codes = [.. changes.Select(change => change.Code).Distinct()];
        var rows = codes.SelectMany(code => stored[code]).Where(row => !gone.Contains((row.Edrpou, row.Span))).ToList();
        List<AuditRow> audit = [];
        foreach (var (code, before, after) in changes)
        {
            var action =
                before is null ? AuditAction.Created
                : after is null ? AuditAction.Withdrawn
                : AuditAction.Changed;
            audit.Add(
                new AuditRow(transaction.Now, caller, Subject, code, action).Between(State(before), State(after))
            );
            if (after is var (date, endedOn))
            {
                rows.Add(
                    new FailureRow
                    {
                        Edrpou = code,
                        Date = date,
                        EndedOn = endedOn,
                        RecordedBy = caller,
                        RecordedAt = transaction.Now,
                    }
                );
            }
        }

        await ReplaceAsync(transaction, codes, rows, cancellation);
        await transaction.InsertAsync(audit, cancellation);
        await transaction.CommitAsync(cancellation);
    }

    private Dictionary<string, DateOnly>? State(FailureSpan? span) =>
        span switch
        {
            null => null,
            (var date, null) => new() { ["date"] = date },
            var (date, end) => new() { ["date"] = date, [Kind.EndField()] = end.Value },
        };

    private sealed record Change(string Code, FailureSpan? Before, FailureSpan? After);
}
