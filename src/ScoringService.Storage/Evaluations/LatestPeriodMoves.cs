using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Finds what a transaction has done to each firm's latest period, and why.</summary>
internal static class LatestPeriodMoves
{
    public static List<LatestPeriodMove> In(ChangeSet changes)
    {
        var firms = changes.Added.ToLookup(row => row.Edrpou);
        var untouched = changes
            .StoredPeriods.Where(head => !changes.ReplacedHeads.ContainsKey((head.Edrpou, head.Period)))
            .ToLookup(head => head.Edrpou);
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
