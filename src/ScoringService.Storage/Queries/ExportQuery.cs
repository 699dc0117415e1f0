using System.Runtime.CompilerServices;
using ScoringService.Core.Models;
using ScoringService.Filings.Phrases;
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
    /// <summary>Only this book's borrowers.</summary>
    public Book? Book { get; init; }

    /// <summary>Otherwise it has years alone.</summary>
    public bool HasInterims { get; init; }
}

/// <summary>Reads the current revisions in chunks, all from the session's one snapshot.</summary>
public sealed class ExportQuery(DatabaseSession session, RevisionReader reader, BookStore books)
{
    private const int ChunkSize = 1000;

    public IAsyncEnumerable<Revision> ReadAsync(ExportFilter filter, CancellationToken cancellation) =>
        ReadChunksAsync(filter, reader.ReadInContextAsync, revision => revision.Row, cancellation)
            .SelectMany(chunk => chunk.Where(revision => HasGrade(revision.Row, () => revision, filter)));

    /// <summary>The same revisions, without what is stored around them.</summary>
    public IAsyncEnumerable<List<NamedRevision>> ReadNamedAsync(ExportFilter filter, CancellationToken cancellation) =>
        ReadChunksAsync(filter, reader.ReadNamedAsync, revision => revision.Row, cancellation)
            .Select(chunk => chunk.FindAll(revision => HasGrade(revision.Row, revision.Decode, filter)));

    private async IAsyncEnumerable<List<T>> ReadChunksAsync<T>(
        ExportFilter filter,
        Func<Func<ScoringDb, IQueryable<RevisionRow>>, CancellationToken, Task<List<T>>> read,
        Func<T, RevisionRow> rowOf,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var entries = filter.Book is null ? null : await books.EntriesAsync(filter.Book, cancellation);
        var firms = entries?.Select(entry => entry.Edrpou).ToArray();
        IQueryable<RevisionRow> From(ScoringDb db, RevisionRow? last) => Current(db, filter, firms, last?.Edrpou ?? "");

        Func<ScoringDb, RevisionRow?, IQueryable<RevisionRow>>[] passes = filter.ChangedSince is { } since
            ?
            [
                (db, last) => ByCode(WithChangedOutcome(db, From(db, last), since), last),
                (db, last) => ByTime(From(db, last: null), since, last),
            ]
            : [(db, last) => ByCode(From(db, last), last)];

        foreach (var nextAfter in passes)
        {
            RevisionRow? last = null;
            List<T> chunk;
            do
            {
                chunk = await read(db => nextAfter(db, last).Take(ChunkSize), cancellation);
                yield return chunk;
                last = chunk is [.., var final] ? rowOf(final) : null;
            } while (chunk.Count == ChunkSize);
        }

        // A workbook is only sent now, which may take long.
        await session.EndReadAsync();
    }

    /// <summary>Each period's last revision, withdrawals included, starting at the given EDRPOU.</summary>
    private static IQueryable<RevisionRow> Current(ScoringDb db, ExportFilter filter, string[]? firms, string fromCode)
    {
        // The planner does not carry the cursor into the joins below, and would read each from its start.
        var known = (filter.HasInterims ? db.AllRevisions : db.Revisions).Where(row =>
            row.Edrpou.CompareTo(fromCode) >= 0
        );
        var rows = known.Where(row =>
            !known.Any(later =>
                later.Edrpou == row.Edrpou
                && later.Year == row.Year
                && later.Months == row.Months
                && later.Revision > row.Revision
            )
        );
        if ((short?)filter.Year is { } year)
            rows = rows.Where(row => row.Year == year);
        if (firms is not null)
            rows = rows.Where(row => firms.Contains(row.Edrpou));
        if (filter.Import is { } import)
        {
            rows = rows.Where(row =>
                known.Any(own =>
                    own.Edrpou == row.Edrpou
                    && own.Year == row.Year
                    && own.Months == row.Months
                    && own.ImportId == import
                )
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

    /// <summary>The query has filtered the recorded grades already.</summary>
    private static bool HasGrade(RevisionRow row, Func<Revision> decode, ExportFilter filter) =>
        filter.Grades.Count == 0
        || row.Rater is not null
        || row.Source == RevisionSource.Withdrawal
        || (decode().Scores.Grading.Grade is { } grade && filter.Grades.Contains(grade));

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
        var period = last?.Period.Ordinal ?? 0;
        return rows.Where(row => row.Source != RevisionSource.Withdrawal)
            .Where(row => row.Edrpou != code || row.Year * 12 + row.Months > period)
            .OrderBy(row => row.Edrpou)
            .ThenBy(row => row.Year)
            .ThenBy(row => row.Months);
    }

    private static IQueryable<RevisionRow> ByTime(IQueryable<RevisionRow> rows, DateTime since, RevisionRow? last)
    {
        var time = last?.CreatedAt ?? since;
        var code = last?.Edrpou ?? "";
        var period = last?.Period.Ordinal ?? 0;
        return rows.Where(row => row.CreatedAt >= time)
            .Where(row =>
                row.CreatedAt > time
                || row.Edrpou.CompareTo(code) > 0
                || (row.Edrpou == code && row.Year * 12 + row.Months > period)
            )
            .OrderBy(row => row.CreatedAt)
            .ThenBy(row => row.Edrpou)
            .ThenBy(row => row.Year)
            .ThenBy(row => row.Months);
    }
}
