using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// Gives a new revision to each period that inherited from what a transaction has changed, or could now inherit from
/// it. Years go first, since an interim also reads the opening balance that its last full year inherited. Nothing else
/// that is inherited passes on, so these two steps are enough.
/// </summary>
internal sealed class Derivation(ChangeSet changes, ModelSet models, string caller)
{
    private static readonly int[] InterimMonths = [3, 6, 9];
    private static readonly int SpareCores = Math.Clamp(Environment.ProcessorCount - 1, 1, 16);

    private HashSet<(string Edrpou, Period Period)> LostKveds => field ??= [.. WithLostKved()];

    public Task DeriveYearsAsync(CancellationToken cancellation) =>
        DeriveAsync(Affected(areInterims: false), cancellation);

    public Task DeriveInterimsAsync(CancellationToken cancellation) =>
        changes.StoredPeriods.Any(head => head.Period.IsInterim) || changes.Added.Any(row => row.Period.IsInterim)
            ? DeriveAsync(Affected(areInterims: true), cancellation)
            : Task.CompletedTask;

    private async Task DeriveAsync(HashSet<(string Edrpou, Period Period)> affected, CancellationToken cancellation)
    {
        await changes.LoadHeadsAsync(affected, cancellation);
        var due = affected.Where(key => changes.Head(key) is not null).ToList();
        if (due.Count == 0)
            return;

        var rows = await changes.LoadStandingAsync(due, cancellation);
        await changes.LoadStatementsAsync(due.SelectMany(Inheritance.SourcesOf), cancellation);

        Filing? Derive(RevisionRow row)
        {
            var statement = StatementCodec.Decode(row.Statement, Edrpou.Parse(row.Edrpou));
            var context = changes.ContextOf(row.Key, statement.Consolidated, LostKveds.Contains(row.Key));
            var outdated = context.Outdated(statement, row.Inherited);
            return outdated == Inherited.Nothing ? null : Filing.Again(row, statement, outdated, models, context);
        }

        // Other writes are waiting for the lock, so scoring goes on while the database takes the rows so far.
        var derived =
            rows.Count < FilingBatch.MinInParallel
                ? rows.Select(Derive)
                : rows.AsParallel().AsOrdered().WithDegreeOfParallelism(SpareCores).Select(Derive);
        var scoring = Task.Run(() => derived.OfType<Filing>().ToList(), cancellation);
        await Task.WhenAll(scoring, changes.SaveAsync(cancellation));
        var filings = await scoring;
        await new FilingBatch(filings, new WriteOrigin(caller, RevisionSource.Rescore)).ApplyAsync(
            changes,
            cancellation
        );
    }

    /// <summary>A period written later has inherited already, unless an undo put it back as it once was.</summary>
    private HashSet<(string Edrpou, Period Period)> Affected(bool areInterims)
    {
        HashSet<(string Edrpou, Period Period)> keys = [];
        foreach (var row in changes.Added)
        {
            var next = row.Year + 1;
            if (row.Period.IsInterim == areInterims && row.Source != RevisionSource.Rescore)
            {
                if (row.Source == RevisionSource.Undo)
                    keys.Add(row.Key);
                else if (row.Source != RevisionSource.Withdrawal)
                    keys.Remove(row.Key);
                keys.Add((row.Edrpou, new Period(next, row.Months)));
            }
            else if (areInterims && !row.Period.IsInterim)
            {
                foreach (var months in InterimMonths)
                    keys.Add((row.Edrpou, new Period(next, months)));
            }
        }

        keys.UnionWith(LostKveds.Where(key => key.Period.IsInterim == areInterims));
        return keys;
    }

    /// <summary>The periods whose inherited KVED went with a filing that has just been taken back.</summary>
    private IEnumerable<(string Edrpou, Period Period)> WithLostKved()
    {
        var retracted = changes.Added.Where(row => row.Source is RevisionSource.Withdrawal or RevisionSource.Undo);
        var periods = retracted.ToLookup(row => row.Edrpou, row => row.Period);
        bool HasLost(RevisionRow row) =>
            row.Inherited.HasFlag(Inherited.Kved)
            && periods[row.Edrpou].Any(period => row.Period.IsInterim || !period.IsInterim)
            && !periods[row.Edrpou].Contains(row.Period)
            && StatementCodec.Decode(row.Statement, null).Kved?.ToString()
                != changes.Firm(row.Edrpou)!.KvedFor(row.Period);
        return changes.Trails.Where(trail => HasLost(trail.Latest)).Select(trail => trail.Key);
    }
}
