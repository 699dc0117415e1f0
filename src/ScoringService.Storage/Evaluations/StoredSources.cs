using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// What some filings would inherit from, read with no lock, so that they are scored while an earlier chunk is written.
/// Their own write checks that the same revisions still stand.
/// </summary>
public sealed class StoredSources
{
    /// <summary>For more keys at once, the planner may scan a whole table.</summary>
    public const int MaxFirms = 500;

    private readonly Dictionary<(string Edrpou, Period Period), (int Revision, byte[] Statement)> _standing = [];

    internal static async Task<StoredSources> ReadAsync(Database database, IEnumerable<(string Edrpou, Period Period)> heirs)
    {
        StoredSources sources = new();
        foreach (var keys in heirs.SelectMany(Inheritance.SourcesOf).GroupBy(key => (short)key.Period.Year))
        {
            string[] codes = [.. keys.Select(key => key.Edrpou).Distinct()];
            short[] ordinals = [.. keys.Select(key => (short)key.Period.Ordinal).Distinct()];
            var year = keys.Key;
            await using var db = database.Open();
            var heads = db.AllEvaluations.Where(head =>
                codes.Contains(head.Edrpou)
                && head.Year == year
                && ordinals.Contains((short)(head.Year * 12 + head.Months))
            );
            var rows = db.LatestOf(heads).Select(row => new { row.Edrpou, row.Months, row.Revision, row.Statement });
            foreach (var row in await rows.ToListAsync())
                sources._standing[(row.Edrpou, new Period(year, row.Months))] = (row.Revision, row.Statement);
        }

        return sources;
    }

    /// <summary>Zero when nothing stood.</summary>
    internal int RevisionOf((string Edrpou, Period Period) key) => _standing.GetValueOrDefault(key).Revision;

    internal RevisionContext ContextOf((string Edrpou, Period Period) key, bool isConsolidated) =>
        Inheritance.ContextOf(
            key.Period,
            source => StatementCodec.DecodeOfKind(_standing.GetValueOrDefault((key.Edrpou, source)).Statement, isConsolidated)
        );
}
