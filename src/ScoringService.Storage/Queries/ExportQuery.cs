using System.Runtime.CompilerServices;
using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Queries;

/// <summary>Which evaluations to export. Filters combine.</summary>
/// <param name="Year">Only this year.</param>
/// <param name="Import">Only the firms' years that this import wrote.</param>
/// <param name="Grades">Any of these. Empty for no such filter.</param>
/// <param name="ChangedSince">Only those revised or withdrawn from then on, or whose firm's outcome changed.</param>
public sealed record ExportFilter(int? Year, Guid? Import, IReadOnlyList<Grade> Grades, DateTime? ChangedSince)
{
    /// <summary>Only these firms. They are named, since a book could be replaced while the export runs.</summary>
    public IReadOnlyList<string>? Firms { get; init; }
}

/// <summary>
/// Reads the evaluations as they stood at one moment, in chunks. Revisions are only ever added, so that takes no long
/// transaction, and what is written meanwhile is left whole to the next export.
/// </summary>
public sealed class ExportQuery
{
    private const int ChunkSize = 1000;

    private readonly Database _database;
    private readonly RevisionReader _reader;
    private readonly TimeProvider _time;

    internal ExportQuery(Database database, RevisionReader reader, TimeProvider time)
    {
        _database = database;
        _reader = reader;
        _time = time;
    }

    /// <summary>
    /// A writer takes its time while it holds a lock, so all that is dated up to this moment is committed.
    /// </summary>
    public async Task<DateTime> SettleAsync(CancellationToken cancellation)
    {
        await using var transaction = await _database.BeginAsync(WriteLock.All, cancellation);
        return _time.Timestamp();
    }

    /// <summary><paramref name="moment"/> comes from <see cref="SettleAsync"/>.</summary>
    public async IAsyncEnumerable<Revision> ReadAsync(
        ExportFilter filter,
        DateTime moment,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        foreach (var pass in Passes(filter.ChangedSince))
        {
            RevisionRow? last = null;
            List<Revision> chunk;
            do
            {
                chunk = await _reader.ReadWithSurroundingsAsync(
                    db => pass(db, fromCode => Standing(db, filter, moment, fromCode), last).Take(ChunkSize),
                    cancellation
                );
                foreach (var revision in chunk.Where(revision => HasGrade(revision, filter)))
                    yield return revision;
                last = chunk.LastOrDefault()?.Row;
            } while (chunk.Count == ChunkSize);
        }
    }

    private static Pass[] Passes(DateTime? changedSince)
    {
        if (changedSince is not { } since)
            return [(_, standing, last) => ByCode(standing(last?.Edrpou ?? ""), last)];
        return
        [
            (db, standing, last) => ByCode(WithChangedOutcome(db, standing(last?.Edrpou ?? ""), since), last),
            (_, standing, last) => ByTime(standing(""), since, last),
        ];
    }

    private static IQueryable<RevisionRow> Standing(ScoringDb db, ExportFilter filter, DateTime moment, string fromCode)
    {
        // The planner does not carry the cursor into the joins below, and would read each from its start.
        var known = db.Revisions.Where(row => row.CreatedAt <= moment && row.Edrpou.CompareTo(fromCode) >= 0);
        var rows = known.Where(row =>
            !known.Any(later => later.Edrpou == row.Edrpou && later.Year == row.Year && later.Revision > row.Revision)
        );
        if ((short?)filter.Year is { } year)
            rows = rows.Where(row => row.Year == year);
        if (filter.Firms?.ToArray() is { } firms)
            rows = rows.Where(row => firms.Contains(row.Edrpou));
        if (filter.Import is { } import)
        {
            rows = rows.Where(row =>
                known.Any(own => own.Edrpou == row.Edrpou && own.Year == row.Year && own.ImportId == import)
            );
        }

        // A revision from before ratings gets its grade on reading.
        var grades = filter.Grades.Select(grade => (Grade?)grade).ToArray();
        return grades.Length == 0
            ? rows
            : rows.Where(row =>
                grades.Contains(row.Grade) || row.Rater == null || row.Source == RevisionSource.Withdrawal
            );
    }

    private static bool HasGrade(Revision revision, ExportFilter filter) =>
        filter.Grades.Count == 0
        || revision.Source == RevisionSource.Withdrawal
        || (revision.Scores.Grading.Grade is { } grade && filter.Grades.Contains(grade));

    /// <summary>An outcome changes the rating's status without a revision.</summary>
    private static IQueryable<RevisionRow> WithChangedOutcome(
        ScoringDb db,
        IQueryable<RevisionRow> rows,
        DateTime since
    )
    {
        var firms = db
            .Audit.Where(change => change.Subject == AuditSubject.Outcome && change.At >= since)
            .Select(change => change.SubjectId);
        return rows.Where(row => row.CreatedAt < since && firms.Contains(row.Edrpou));
    }

    private static IQueryable<RevisionRow> ByCode(IQueryable<RevisionRow> rows, RevisionRow? last)
    {
        var code = last?.Edrpou ?? "";
        var year = last?.Year ?? 0;
        return rows.Where(row => row.Source != RevisionSource.Withdrawal)
            .Where(row => row.Edrpou != code || row.Year > year)
            .OrderBy(row => row.Edrpou)
            .ThenBy(row => row.Year);
    }

    private static IQueryable<RevisionRow> ByTime(IQueryable<RevisionRow> rows, DateTime since, RevisionRow? last)
    {
        var time = last?.CreatedAt ?? since;
        var code = last?.Edrpou ?? "";
        var year = last?.Year ?? 0;
        return rows.Where(row => row.CreatedAt >= time)
            .Where(row =>
                row.CreatedAt > time || row.Edrpou.CompareTo(code) > 0 || (row.Edrpou == code && row.Year > year)
            )
            .OrderBy(row => row.CreatedAt)
            .ThenBy(row => row.Edrpou)
            .ThenBy(row => row.Year);
    }

    /// <summary>Narrows and orders the rows that stand from a code on, after the last one read.</summary>
    private delegate IQueryable<RevisionRow> Pass(
        ScoringDb db,
        Func<string, IQueryable<RevisionRow>> standing,
        RevisionRow? last
    );
}
