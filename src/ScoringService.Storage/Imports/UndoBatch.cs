using Microsoft.EntityFrameworkCore;
using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>Takes back what an import sent for the next few firms, which come in the order of their codes.</summary>
internal sealed class UndoBatch(Guid import, string[] firms, RevisionReader reader)
    : IEvaluationChange<List<UndoEffect>>
{
    public string[] Firms => firms;

    public Task LoadAsync(ChangeSet changes, CancellationToken cancellation) =>
        changes.LoadEverythingAsync(cancellation);

    public async ValueTask<List<UndoEffect>> ApplyAsync(ChangeSet changes, CancellationToken cancellation)
    {
        List<UndoEffect> effects = [];
        foreach (var trail in changes.Trails.Where(trail => trail.Has(import)))
        {
            var effect = trail.TakeBack(import);
            effects.Add(effect);
            if (effect == UndoEffect.Withdrawn)
                changes.Add(trail.Withdrawal(import), head: null);
            else if (effect == UndoEffect.Restored || ShowsLostDate(trail))
                await RestoreAsync(changes, trail, cancellation);
            else if (trail.HasDateFrom(import))
                Redate(changes, trail);
        }

        // A correction with no name leaves the name that the import gave, so every firm is looked at.
        changes.HasRetracted = true;
        return effects;
    }

    public Task RecordAsync(WriteTransaction transaction, List<UndoEffect> result, CancellationToken cancellation)
    {
        var last = firms[^1];
        return transaction
            .Db.Imports.Where(row => row.Id == import && row.UndoneThrough!.CompareTo(last) < 0)
            .ExecuteUpdateAsync(row => row.SetProperty(marked => marked.UndoneThrough, last), cancellation);
    }

    /// <summary>True when the figures stay by another import, but under the date that the undone one gave.</summary>
    private static bool ShowsLostDate(Trail trail) =>
        trail.Filings is [.., var standing] && standing.FiledOn != trail.Latest.FiledOn;

    private static void Redate(ChangeSet changes, Trail trail)
    {
        if (changes.Head(trail.Key) is { } head && head.FiledOn != trail.FiledOn())
            changes.Keep(head with { FiledOn = trail.FiledOn() });
    }

    private async Task RestoreAsync(ChangeSet changes, Trail trail, CancellationToken cancellation)
    {
        var earlier = trail.ToRestore();
        var revision = await reader.DecodeAsync(changes.Db, earlier, cancellation);
        var used = Fingerprint.Of(revision.Statement.AsShown(earlier.Statement));
        var isAsSent = earlier.Inherited == Inherited.Nothing;
        var head = EvaluationRow.Of(earlier.Edrpou, revision.Scores) with
        {
            SentFingerprint = isAsSent ? used : Fingerprint.Of(StatementCodec.Encode(revision.AsSent)),
            UsedFingerprint = used,
            FiledOn = trail.FiledOn(),
        };
        var content = earlier with
        {
            Source = RevisionSource.Undo,
            UndoneImportId = import,
            Restores = earlier.Revision,
        };
        changes.Add(content, head);
    }
}
