using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// The revisions that some filings will need, read with no lock while an earlier chunk is written. A revision never
/// changes, so their own write need only check that the same numbers still stand.
/// </summary>
public sealed class ReadAhead
{
    /// <summary>For more keys at once, the planner may scan a whole table.</summary>
    public const int MaxFilings = 500;

    private readonly Dictionary<(string Edrpou, Period Period), RevisionRow> _rows = [];

    internal IEnumerable<RevisionRow> Rows => _rows.Values;

    internal static async Task<ReadAhead> ForAsync(IEnumerable<Filing> filings, DatabaseSession session)
    {
        ReadAhead ahead = new();
        var db = await session.ReadAsync(CancellationToken.None);
        foreach (var keys in filings.SelectMany(KeysFor).GroupBy(key => (short)key.Period.Year))
        {
            string[] codes = [.. keys.Select(key => key.Edrpou).Distinct()];
            short[] ordinals = [.. keys.Select(key => (short)key.Period.Ordinal).Distinct()];
            var year = keys.Key;
            var heads = db.AllEvaluations.Where(head =>
                codes.Contains(head.Edrpou)
                && head.Year == year
                && ordinals.Contains((short)(head.Year * 12 + head.Months))
            );
            foreach (var row in await db.LatestOf(heads).ToListAsync())
                ahead._rows[row.Key] = row;
        }

        return ahead;
    }

    internal int? RevisionOf((string Edrpou, Period Period) key) => _rows.GetValueOrDefault(key)?.Revision;

    internal RevisionContext ContextOf((string Edrpou, Period Period) key, bool isConsolidated) =>
        Inheritance.ContextOf(key.Period, source =>
            StatementCodec.DecodeOfKind(_rows.GetValueOrDefault((key.Edrpou, source))?.Statement, isConsolidated)
        );

    /// <summary>A filing that was put off and inherits nothing is a correction, whose next year may inherit from it.</summary>
    private static (string Edrpou, Period Period)[] KeysFor(Filing filing) =>
        filing.NeedsContext
            ? Inheritance.SourcesOf(filing.Key)
            : [filing.Key, (filing.Edrpou, Period.OfYear(filing.Period.Year + 1))];
}
