using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

internal static class TrailQueries
{
    /// <summary>All the periods of these firms.</summary>
    public static Task<List<Trail>> LoadTrailsAsync(
        this ScoringDb db,
        string[] firms,
        CancellationToken cancellation
    ) => ReadAsync(db, db.AllRevisions.Where(row => firms.Contains(row.Edrpou)), forUndo: true, cancellation);

    /// <summary>The same without the statements and results, which is enough to tell what an undo would do.</summary>
    public static Task<List<Trail>> OutlineTrailsAsync(
        this ScoringDb db,
        string[] firms,
        CancellationToken cancellation
    ) => ReadAsync(db, Outlines(db.AllRevisions.Where(row => firms.Contains(row.Edrpou))), forUndo: true, cancellation);

    /// <summary>One period of these firms, with just enough to tell which filings hold.</summary>
    public static Task<List<Trail>> OutlinePeriodAsync(
        this ScoringDb db,
        Period period,
        string[] firms,
        CancellationToken cancellation
    )
    {
        var rows = db.RevisionsOf(period).Where(row => firms.Contains(row.Edrpou));
        return ReadAsync(db, Outlines(rows), forUndo: false, cancellation);
    }

    private static IQueryable<RevisionRow> Outlines(IQueryable<RevisionRow> rows) =>
        rows.Select(row => new RevisionRow
        {
            Edrpou = row.Edrpou,
            Year = row.Year,
            Months = row.Months,
            Revision = row.Revision,
            CreatedAt = row.CreatedAt,
            Source = row.Source,
            ImportId = row.ImportId,
            UndoneImportId = row.UndoneImportId,
            Restores = row.Restores,
            UploadSha256 = row.UploadSha256,
            FiledOn = row.FiledOn,
            Statement = Array.Empty<byte>(),
            Results = Array.Empty<byte>(),
        });

    private static async Task<List<Trail>> ReadAsync(
        ScoringDb db,
        IQueryable<RevisionRow> query,
        bool forUndo,
        CancellationToken cancellation
    )
    {
        var rows = await query.ToListAsync(cancellation);
        var marks = await MarksAsync(db, rows.Select(row => row.ImportId).OfType<Guid>(), cancellation);

        // Otherwise a repeat matters only where it may hold up the filing of an undone import.
        var firms = rows.Where(row => forUndo || marks.ContainsKey(row.ImportId.GetValueOrDefault()))
            .Select(row => row.Edrpou)
            .Distinct()
            .ToArray();
        var repeats =
            firms.Length == 0
                ? []
                : await db.Repeats.Where(row => firms.Contains(row.Edrpou)).ToListAsync(cancellation);
        foreach (var (import, mark) in await MarksAsync(db, repeats.Select(row => row.ImportId), cancellation))
            marks[import] = mark;

        var byPeriod = repeats.ToLookup(row => (row.Edrpou, new Period(row.Year, row.Months)));
        return [.. rows.GroupBy(row => row.Key).Select(period => new Trail(period, byPeriod[period.Key], marks))];
    }

    private static async Task<Dictionary<Guid, UndoMark>> MarksAsync(
        ScoringDb db,
        IEnumerable<Guid> imports,
        CancellationToken cancellation
    )
    {
        var ids = imports.Distinct().ToArray();
        if (ids.Length == 0)
            return [];
        return await db
            .Imports.Where(import => ids.Contains(import.Id) && import.UndoneAt != null)
            .Select(import => new UndoMark(import.Id, import.UndoneAt!.Value, import.UndoneThrough))
            .ToDictionaryAsync(mark => mark.Import, cancellation);
    }
}
