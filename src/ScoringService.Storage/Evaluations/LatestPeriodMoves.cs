using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Finds what a transaction has done to each firm's latest period, and why.</summary>
internal static class LatestPeriodMoves
{
    public static async Task<List<LatestPeriodMove>> InAsync(ChangeSet changes, CancellationToken cancellation)
    {
        var firms = changes.Added.ToLookup(row => row.Edrpou);
        var untouched = (await UntouchedPeriodsAsync(changes, firms, cancellation)).ToLookup(head => head.Edrpou);
        List<LatestPeriodMove> moves = [];
        foreach (var revisions in firms)
        {
            var before = untouched[revisions.Key].Aggregate(default(GradedPeriod), CurrentGrade.Later);
            var after = before;
            foreach (var row in revisions)
            {
                before = CurrentGrade.Later(before, GradedPeriod.Of(changes.ReplacedHeads[row.Key]));
                after = CurrentGrade.Later(after, GradedPeriod.Of(changes.Head(row.Key)));
            }

            var cause = CauseOf(changes, revisions, before, after);
            moves.Add(new(revisions.Key, before, after, cause) { IsNewFirm = changes.IsNew(revisions.Key) });
        }

        return moves;
    }

    /// <summary>An import usually writes the same periods of every firm, and those need not be read back.</summary>
    private static async Task<IEnumerable<GradedPeriod>> UntouchedPeriodsAsync(
        ChangeSet changes,
        ILookup<string, RevisionRow> firms,
        CancellationToken cancellation
    )
    {
        var touched = changes.ReplacedHeads;
        string[] known = [.. firms.Select(firm => firm.Key).Where(code => !changes.IsNew(code))];
        var periods = touched.Keys.Select(key => key.Period).Distinct();
        var ofAll = periods.Where(period => Array.TrueForAll(known, code => touched.ContainsKey((code, period))));
        var stored = await CurrentGrade.PeriodsAsync(changes.Db, known, except: ofAll, cancellation);
        return stored.Where(head => !touched.ContainsKey((head.Edrpou, head.Period)));
    }

    private static GradeCause CauseOf(
        ChangeSet changes,
        IEnumerable<RevisionRow> revisions,
        GradedPeriod? before,
        GradedPeriod? after
    )
    {
        if (before is null || after?.Period > before.Period)
            return GradeCause.Statement;
        if (after?.Period != before.Period)
            return GradeCause.Withdrawal;

        // A period that was only derived afresh moved because of the write that it inherits from.
        return revisions.Where(row => row.Source != RevisionSource.Rescore).MaxBy(row => row.Period) switch
        {
            null => GradeCause.Model,
            { Source: RevisionSource.Withdrawal or RevisionSource.Undo } => GradeCause.Withdrawal,
            var filed => changes.ReplacedHeads[filed.Key] is null ? GradeCause.Statement : GradeCause.Correction,
        };
    }
}
