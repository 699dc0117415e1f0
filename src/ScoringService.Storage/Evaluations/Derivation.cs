using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// Gives a new revision to each year that inherited from what a transaction has changed, or could now inherit from it.
/// A year passes on only its own closing balance, so one step is enough.
/// </summary>
internal static class Derivation
{
    private const int MinInParallel = 100;

    public static async Task ApplyAsync(
        ChangeSet changes,
        ModelSet models,
        string caller,
        CancellationToken cancellation
    )
    {
        var withLostKved = WithLostKved(changes).ToHashSet();
        var due = AfterChangedYears(changes).Union(withLostKved).Where(key => changes.Head(key) is not null).ToList();
        if (due.Count == 0)
            return;

        var rows = await changes.LoadStandingAsync(due, cancellation);
        foreach (var year in due.GroupBy(key => (short)(key.Year - 1), key => key.Edrpou))
            await changes.LoadStatementsAsync(year.Key, [.. year], cancellation);

        Filing? Derive(RevisionRow row)
        {
            var statement = StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou));
            var before = changes.StatementOf((row.Edrpou, (short)(row.Year - 1)), statement.Consolidated);
            var context = new RevisionContext(
                before is { End.IsAllZero: false } ? before : null,
                withLostKved.Contains(row.Key)
            );
            var outdated = context.Outdated(statement, row.Inherited);
            return outdated == Inherited.Nothing
                ? null
                : Filing.Again(row, statement, outdated, models, context.ClosingBefore(statement));
        }

        // Other writes are waiting for the lock, so scoring goes on while the database takes the rows so far.
        var derived = rows.Count < MinInParallel ? rows.Select(Derive) : rows.AsParallel().AsOrdered().Select(Derive);
        var scoring = Task.Run(() => derived.OfType<Filing>().ToList(), cancellation);
        await Task.WhenAll(scoring, changes.SaveAsync(cancellation));
        var filings = await scoring;
        await new FilingBatch(filings, new WriteOrigin(caller, RevisionSource.Rescore)).ApplyAsync(
            changes,
            cancellation
        );
    }

    /// <summary>A year written later has inherited already, unless an undo put it back as it once was.</summary>
    private static HashSet<(string Edrpou, short Year)> AfterChangedYears(ChangeSet changes)
    {
        HashSet<(string Edrpou, short Year)> keys = [];
        foreach (var row in changes.Added.Where(row => row.Source != RevisionSource.Rescore))
        {
            if (row.Source == RevisionSource.Undo)
                keys.Add(row.Key);
            else if (row.Source != RevisionSource.Withdrawal)
                keys.Remove(row.Key);
            keys.Add((row.Edrpou, (short)(row.Year + 1)));
        }

        return keys;
    }

    /// <summary>The years whose inherited KVED went with a filing that has just been taken back.</summary>
    private static IEnumerable<(string Edrpou, short Year)> WithLostKved(ChangeSet changes)
    {
        var retracted = changes.Added.Where(row => row.Source is RevisionSource.Withdrawal or RevisionSource.Undo);
        var years = retracted.ToLookup(row => row.Edrpou, row => row.Year);
        bool HasLost(RevisionRow row) =>
            row.Inherited.HasFlag(Inherited.Kved)
            && years.Contains(row.Edrpou)
            && !years[row.Edrpou].Contains(row.Year)
            && StatementCodec.Decode(row.Statement, null).Kved?.ToString() != changes.Firm(row.Edrpou)!.Kved;
        return changes.Trails.Where(trail => HasLost(trail.Latest)).Select(trail => trail.Key);
    }
}
