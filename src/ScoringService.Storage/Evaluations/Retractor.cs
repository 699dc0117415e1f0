using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Takes filings back by adding revisions, under the same locks as the writer.</summary>
internal sealed class Retractor(Database database, RevisionReader reader, TimeProvider time)
{
    /// <summary>Null when the year is not stored.</summary>
    public async Task<WriteOutcome?> WithdrawAsync(
        string edrpou,
        short year,
        string caller,
        Func<int?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        await using var transaction = await database.BeginAsync(WriteLock.On(edrpou), cancellation);
        var now = time.Timestamp();
        var changes = new ChangeSet(transaction, caller, now);
        await changes.LoadAsync([edrpou], [year], cancellation);
        if (changes.Head((edrpou, year)) is not { } head)
            return null;
        if (precondition?.Invoke(head.Revision) == false)
            return WriteOutcome.PreconditionFailed;

        var trails = await Trail.LoadAsync(transaction.Db, [edrpou], cancellation);
        var withdrawn = trails.Single(trail => trail.Key.Year == year);
        changes.Add(Following(withdrawn, restored: null, caller, now, undoneImport: null), head: null);
        RetakeDetails(changes, edrpou, trails.Where(trail => trail != withdrawn), now);
        await changes.CommitAsync(newModels: null, cancellation);
        return WriteOutcome.Revised;
    }

    /// <summary>Undoes what an import, already marked as undone, wrote for these firms.</summary>
    public async Task<UndoResult> UndoAsync(Guid import, string[] firms, string caller, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(WriteLock.All, cancellation);
        var now = time.Timestamp();
        var trails = await Trail.LoadAsync(transaction.Db, firms, cancellation);
        var written = trails.FindAll(trail => trail.Has(import));
        var standing = written.FindAll(trail => trail.StandsOn(import));
        var changes = new ChangeSet(transaction, caller, now);
        await changes.LoadAsync(firms, [.. standing.Select(trail => trail.Key.Year).Distinct()], cancellation);

        var restored = 0;
        foreach (var trail in standing)
        {
            var earlier = trail.ToRestore();
            var revision = Following(trail, earlier, caller, now, import);
            var head = earlier is null
                ? null
                : HeadOf(await reader.DecodeAsync(transaction.Db, revision, cancellation), trail);
            changes.Add(revision, head);
            if (earlier is not null)
                restored++;
        }

        // A correction with no name leaves the name that the import gave, so every firm is looked at.
        foreach (var years in trails.GroupBy(trail => trail.Key.Edrpou))
            RetakeDetails(changes, years.Key, years, now);
        await changes.CommitAsync(newModels: null, cancellation);

        var alreadyUndone = written.Count(trail => !trail.StandsOn(import) && trail.HasUndone(import));
        var changedSince = written.Count - standing.Count - alreadyUndone;
        return new UndoResult(restored, standing.Count - restored, alreadyUndone, changedSince);
    }

    /// <summary>A withdrawal repeats what stood, so that every revision of a trail has a statement.</summary>
    private static RevisionRow Following(
        Trail trail,
        RevisionRow? restored,
        string caller,
        DateTime now,
        Guid? undoneImport
    ) =>
        (restored ?? trail.Latest) with
        {
            Revision = trail.Latest.Revision + 1,
            CreatedAt = now,
            CreatedBy = caller,
            Source = restored is null ? RevisionSource.Withdrawal : RevisionSource.Undo,
            ImportId = null,
            UndoneImportId = undoneImport,
            Restores = restored?.Revision,
        };

    private static EvaluationRow HeadOf(Revision revision, Trail trail)
    {
        var row = revision.Row;
        var scores = revision.Scores;
        var used = Fingerprint.Of(row.Statement);
        var sent = revision.Without(row.Inherited);
        return new EvaluationRow
        {
            Edrpou = row.Edrpou,
            Year = row.Year,
            Revision = row.Revision,
            SentFingerprint = row.Inherited == Inherited.Nothing ? used : Fingerprint.Of(StatementCodec.Encode(sent)),
            UsedFingerprint = used,
            Division = Filing.DivisionOf(revision.Statement.Kved),
            Risk = row.Risk,
            Probability = scores.BankruptcyProbability,
            Assets = Filing.AssetsOf(scores.Figures),
            Ratios = Filing.RatiosOf(scores.Figures),
            Grade = row.Rater is null ? null : (short?)row.Grade ?? EvaluationRow.NoGrade,
            Rater = row.Rater,
            RaterVersion = row.RaterVersion,
            ProbabilityVersion = Array.FindLast(scores.Models, model => model.Id == ModelCatalog.CourtModelId)?.Version,
            FiledOn = trail.Filings.FindLast(filing => filing.FiledOn is not null)?.FiledOn,
        };
    }

    private static void RetakeDetails(ChangeSet changes, string edrpou, IEnumerable<Trail> years, DateTime now)
    {
        var latestFirst = years.SelectMany(trail => trail.Filings).OrderByDescending(row => (row.Year, row.Revision));
        var firm = changes.Firm(edrpou)!;
        if (firm.RetakeDetails(latestFirst.Select(DetailsIn), now))
            changes.Keep(firm);
    }

    private static (string? Name, Kved? Kved, short Year) DetailsIn(RevisionRow row)
    {
        var statement = StatementCodec.Decode(row.Statement, null);
        return (statement.Name, row.Inherited.HasFlag(Inherited.Kved) ? null : statement.Kved, row.Year);
    }
}
