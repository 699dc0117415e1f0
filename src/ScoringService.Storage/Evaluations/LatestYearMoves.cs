using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Finds what a transaction has done to each firm's latest year, and why.</summary>
internal static class LatestYearMoves
{
    public static async Task<List<LatestYearMove>> InAsync(ChangeSet changes, CancellationToken cancellation)
    {
        var firms = changes.Added.ToLookup(row => row.Edrpou);
        var untouched = (await UntouchedYearsAsync(changes, firms, cancellation)).ToLookup(year => year.Edrpou);
        List<LatestYearMove> moves = [];
        foreach (var revisions in firms)
        {
            var before = untouched[revisions.Key].Aggregate(default(GradedYear), CurrentGrade.Later);
            var after = before;
            foreach (var row in revisions)
            {
                before = CurrentGrade.Later(before, GradedYear.Of(changes.ReplacedHeads[row.Key]));
                after = CurrentGrade.Later(after, GradedYear.Of(changes.Head(row.Key)));
            }

            var cause = CauseOf(changes, revisions, before, after);
            moves.Add(new(revisions.Key, before, after, cause) { IsNewFirm = changes.IsNew(revisions.Key) });
        }

        return moves;
    }

    /// <summary>An import usually writes the same years of every firm, and those need not be read back.</summary>
    private static async Task<IEnumerable<GradedYear>> UntouchedYearsAsync(
        ChangeSet changes,
        ILookup<string, RevisionRow> firms,
        CancellationToken cancellation
    )
    {
        var touched = changes.ReplacedHeads;
        string[] known = [.. firms.Select(firm => firm.Key).Where(code => !changes.IsNew(code))];
        var years = touched.Keys.Select(key => key.Year).Distinct();
        short[] ofAll = [.. years.Where(year => Array.TrueForAll(known, code => touched.ContainsKey((code, year))))];
        var stored = await CurrentGrade.YearsAsync(changes.Db, known, except: ofAll, cancellation);
        return stored.Where(year => !touched.ContainsKey((year.Edrpou, year.Year)));
    }

    private static GradeCause CauseOf(
        ChangeSet changes,
        IEnumerable<RevisionRow> revisions,
        GradedYear? before,
        GradedYear? after
    )
    {
        if (before is null || after?.Year > before.Year)
            return GradeCause.Statement;
        if (after?.Year != before.Year)
            return GradeCause.Withdrawal;

        // A year that was only derived afresh moved because of the write that it inherits from.
        return revisions.Where(row => row.Source != RevisionSource.Rescore).MaxBy(row => row.Year) switch
        {
            null => GradeCause.Model,
            { Source: RevisionSource.Withdrawal or RevisionSource.Undo } => GradeCause.Withdrawal,
            var filed => changes.ReplacedHeads[filed.Key] is null ? GradeCause.Statement : GradeCause.Correction,
        };
    }
}
