using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Reads what is stored around revisions.</summary>
internal static class RevisionContexts
{
    /// <summary>Only a current revision has a context.</summary>
    public static async Task<Dictionary<RevisionRow, RevisionContext>> OfAsync(
        ScoringDb db,
        List<RevisionRow> rows,
        CancellationToken cancellation
    )
    {
        var codes = rows.Select(row => row.Edrpou).Distinct().ToArray();
        var years = rows.SelectMany(row => new[] { row.Year, (short)(row.Year - 1) }).Distinct().ToArray();
        var heads = db.Evaluations.Where(head => codes.Contains(head.Edrpou) && years.Contains(head.Year));
        var standing = await db.LatestOf(heads)
            .Select(row => new
            {
                row.Edrpou,
                row.Year,
                row.Revision,
                row.Statement,
            })
            .ToDictionaryAsync(row => (row.Edrpou, (int)row.Year), cancellation);
        var lostKveds = await LostKvedsAsync(db, rows, cancellation);

        Dictionary<RevisionRow, RevisionContext> found = new(ReferenceEqualityComparer.Instance);
        foreach (
            var row in rows.Where(row => standing.GetValueOrDefault((row.Edrpou, row.Year))?.Revision == row.Revision)
        )
        {
            var bytes = standing.GetValueOrDefault((row.Edrpou, row.Year - 1))?.Statement;
            var before = bytes is null ? null : StatementCodec.Decode(bytes, null);
            found[row] = new RevisionContext(
                before is { End.IsAllZero: false } ? before : null,
                lostKveds.Contains(row)
            );
        }

        return found;
    }

    /// <summary>A firm that merely moved to another industry keeps the old one in its earlier years.</summary>
    private static async Task<HashSet<RevisionRow>> LostKvedsAsync(
        ScoringDb db,
        List<RevisionRow> rows,
        CancellationToken cancellation
    )
    {
        var heirs = rows.FindAll(row => row.Inherited.HasFlag(Inherited.Kved));
        if (heirs.Count == 0)
            return [];
        var codes = heirs.Select(row => row.Edrpou).Distinct().ToArray();
        var retractions = await db
            .Revisions.Where(row => codes.Contains(row.Edrpou))
            .Where(row => row.Source == RevisionSource.Withdrawal || row.Source == RevisionSource.Undo)
            .Join(
                db.Enterprises,
                row => row.Edrpou,
                firm => firm.Edrpou,
                (row, firm) =>
                    new
                    {
                        firm.Edrpou,
                        firm.Kved,
                        row.CreatedAt,
                    }
            )
            .ToListAsync(cancellation);
        var byFirm = retractions.ToLookup(retraction => retraction.Edrpou);
        static string? KvedIn(RevisionRow row) => StatementCodec.Decode(row.Statement, null).Kved?.ToString();
        bool IsLost(RevisionRow row) =>
            byFirm[row.Edrpou].Any(later => later.CreatedAt > row.CreatedAt && later.Kved != KvedIn(row));
        return [.. heirs.Where(IsLost)];
    }
}
