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
        var stored = rows.Exists(row => row.Period.IsInterim) ? db.AllEvaluations : db.Evaluations;
        var heads = stored.Where(head => codes.Contains(head.Edrpou) && years.Contains(head.Year));
        var standing = await db.LatestOf(heads)
            .Select(row => new
            {
                row.Edrpou,
                row.Year,
                row.Months,
                row.Revision,
                row.Statement,
            })
            .ToDictionaryAsync(row => (row.Edrpou, new Period(row.Year, row.Months)), cancellation);
        var lostKveds = await LostKvedsAsync(db, rows, cancellation);

        Dictionary<RevisionRow, RevisionContext> found = new(ReferenceEqualityComparer.Instance);
        foreach (var row in rows.Where(row => standing.GetValueOrDefault(row.Key)?.Revision == row.Revision))
        {
            Statement? Standing(Period period) =>
                standing.TryGetValue((row.Edrpou, period), out var other)
                    ? StatementCodec.Decode(other.Statement, null)
                    : null;
            found[row] = Inheritance.ContextOf(row.Period, Standing, lostKveds.Contains(row));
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
            .AllRevisions.Where(row => codes.Contains(row.Edrpou))
            .Where(row => row.Source == RevisionSource.Withdrawal || row.Source == RevisionSource.Undo)
            .Join(
                db.Enterprises,
                row => row.Edrpou,
                firm => firm.Edrpou,
                (row, firm) =>
                    new
                    {
                        Firm = firm,
                        row.Months,
                        row.CreatedAt,
                    }
            )
            .ToListAsync(cancellation);
        var byFirm = retractions.ToLookup(retraction => retraction.Firm.Edrpou);
        static string? KvedIn(RevisionRow row) => StatementCodec.Decode(row.Statement, null).Kved?.ToString();
        bool IsLost(RevisionRow row) =>
            byFirm[row.Edrpou]
                .Any(later =>
                    later.CreatedAt > row.CreatedAt
                    && (row.Period.IsInterim || later.Months == 12)
                    && later.Firm.KvedFor(row.Period) != KvedIn(row)
                );
        return [.. heirs.Where(IsLost)];
    }
}
