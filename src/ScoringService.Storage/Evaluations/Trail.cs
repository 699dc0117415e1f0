using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// Every revision of one firm's year. A PUT or an import brings a filing; a rescore or an undo only repeats one.
/// What should stand is the last filing that has been neither withdrawn nor undone.
/// </summary>
internal sealed class Trail
{
    private readonly List<RevisionRow> _rows = [];
    private readonly HashSet<Guid?> _undoneImports;

    private Trail(IEnumerable<RevisionRow> rows, HashSet<Guid?> undoneImports)
    {
        _undoneImports = undoneImports;
        foreach (var row in rows.OrderBy(row => row.Revision))
            Add(row);
    }

    public (string Edrpou, short Year) Key => Latest.Key;

    public RevisionRow Latest => _rows[^1];

    /// <summary>The revisions that brought a filing which was neither withdrawn nor undone, oldest first.</summary>
    public List<RevisionRow> Filings { get; } = [];

    /// <summary>The revisions that brought a filing which was later withdrawn by hand, oldest first.</summary>
    public List<RevisionRow> Withdrawn { get; } = [];

    public DateTime StartedAt => _rows[0].CreatedAt;

    /// <summary>All the years of these firms.</summary>
    public static Task<List<Trail>> LoadAsync(ScoringDb db, string[] firms, CancellationToken cancellation) =>
        ReadAsync(db, db.Revisions.Where(row => firms.Contains(row.Edrpou)), cancellation);

    /// <summary>One year of these firms, without the statements and results.</summary>
    public static Task<List<Trail>> OutlineAsync(
        ScoringDb db,
        short year,
        string[] firms,
        CancellationToken cancellation
    )
    {
        var outlines = db
            .Revisions.Where(row => row.Year == year && firms.Contains(row.Edrpou))
            .Select(row => new RevisionRow
            {
                Edrpou = row.Edrpou,
                Year = row.Year,
                Revision = row.Revision,
                Source = row.Source,
                ImportId = row.ImportId,
                UndoneImportId = row.UndoneImportId,
                UploadSha256 = row.UploadSha256,
                FiledOn = row.FiledOn,

                Statement = Array.Empty<byte>(),
                Results = Array.Empty<byte>(),
            });
        return ReadAsync(db, outlines, cancellation);
    }

    public void Add(RevisionRow row)
    {
        _rows.Add(row);
        if (row is { Source: RevisionSource.Withdrawal, UndoneImportId: null })
        {
            Withdrawn.AddRange(Filings);
            Filings.Clear();
        }
        else if (row.Source is RevisionSource.Put or RevisionSource.Import && !_undoneImports.Contains(row.ImportId))
        {
            Filings.Add(row);
        }
    }

    /// <summary>The content of a withdrawal. It repeats what stood, so that every revision has a statement.</summary>
    public RevisionRow Withdrawal(Guid? undoneImport) =>
        Latest with
        {
            Source = RevisionSource.Withdrawal,
            UndoneImportId = undoneImport,
            Restores = null,
        };

    /// <summary>True when the filing that stands was made by hand.</summary>
    public bool IsCorrectedByHand => Filings is [_, .., { Source: RevisionSource.Put }];

    /// <summary>What the corrections by hand have replaced, back to the last import.</summary>
    public IEnumerable<RevisionRow> ReplacedByHand() =>
        IsCorrectedByHand
            ? Filings[Math.Max(0, Filings.FindLastIndex(row => row.Source == RevisionSource.Import))..^1]
            : [];

    public bool Has(Guid import) => _rows.Exists(row => row.ImportId == import);

    /// <summary>Whether this import's filing stands, rescored or not.</summary>
    public bool StandsOn(Guid import) => OriginOf(Latest).ImportId == import;

    /// <summary>Whether an undo took this import's filing away, or passed over it on the way further back.</summary>
    public bool HasUndone(Guid import)
    {
        var written = _rows.FindLast(row => row.ImportId == import)!.Revision;
        return _rows.Exists(row =>
            row.Revision > written
            && row.UndoneImportId is not null
            && (row.Source == RevisionSource.Withdrawal || OriginOf(row).Revision < written)
        );
    }

    /// <summary>The last revision of the filing that should stand. Null when none should.</summary>
    public RevisionRow? ToRestore() =>
        Filings is [.., var filing] ? _rows.FindLast(row => OriginOf(row).Revision == filing.Revision) : null;

    private static async Task<List<Trail>> ReadAsync(
        ScoringDb db,
        IQueryable<RevisionRow> query,
        CancellationToken cancellation
    )
    {
        var rows = await query.ToListAsync(cancellation);
        if (rows.Count == 0)
            return [];
        var undone = await db
            .Imports.Where(import => import.UndoneAt != null)
            .Select(import => (Guid?)import.Id)
            .ToHashSetAsync(cancellation);
        return [.. rows.GroupBy(row => row.Key).Select(year => new Trail(year, undone))];
    }

    /// <summary>Revisions count from 1 with no gaps, so a number gives a place in the list.</summary>
    private RevisionRow OriginOf(RevisionRow row)
    {
        while (row.Source is RevisionSource.Rescore or RevisionSource.Undo)
            row = _rows[(row.Restores ?? row.Revision - 1) - 1];
        return row;
    }
}
