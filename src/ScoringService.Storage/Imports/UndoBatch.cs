using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>Takes back what an import, already marked as undone, wrote for some firms.</summary>
internal sealed class UndoBatch(Guid import, string[] firms, RevisionReader reader) : IEvaluationChange<UndoResult>
{
    public string[] Firms => firms;

    public Task LoadAsync(ChangeSet changes, CancellationToken cancellation) =>
        changes.LoadEverythingAsync(cancellation);

    public async ValueTask<UndoResult> ApplyAsync(ChangeSet changes, CancellationToken cancellation)
    {
        var written = changes.Trails.Where(trail => trail.Has(import)).ToList();
        var standing = written.FindAll(trail => trail.StandsOn(import));
        var alreadyUndone = written.Count(trail => !trail.StandsOn(import) && trail.HasUndone(import));

        var restored = 0;
        foreach (var trail in standing)
        {
            if (trail.ToRestore() is not { } earlier)
            {
                changes.Add(trail.Withdrawal(import), head: null);
                continue;
            }

            var content = earlier with
            {
                Source = RevisionSource.Undo,
                UndoneImportId = import,
                Restores = earlier.Revision,
            };
            changes.Add(content, HeadOf(await reader.DecodeAsync(changes.Db, earlier, cancellation), trail));
            restored++;
        }

        // A correction with no name leaves the name that the import gave, so every firm is looked at.
        changes.HasRetracted = true;
        var changedSince = written.Count - standing.Count - alreadyUndone;
        return new UndoResult(restored, standing.Count - restored, alreadyUndone, changedSince);
    }

    private static EvaluationRow HeadOf(Revision revision, Trail trail)
    {
        var used = Fingerprint.Of(revision.Row.Statement);
        var isAsSent = revision.Row.Inherited == Inherited.Nothing;
        var ofItsKind = Enumerable
            .Reverse(trail.Filings)
            .TakeWhile(filing => StatementCodec.IsConsolidated(filing.Statement) == revision.Statement.Consolidated);
        return EvaluationRow.Of(revision.Row.Edrpou, revision.Scores) with
        {
            SentFingerprint = isAsSent ? used : Fingerprint.Of(StatementCodec.Encode(revision.AsSent)),
            UsedFingerprint = used,
            FiledOn = ofItsKind.FirstOrDefault(filing => filing.FiledOn is not null)?.FiledOn,
        };
    }
}
