using ScoringService.Storage.Databases;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Evaluations;

/// <summary>One kind of change to firms' evaluations, which the writer carries out.</summary>
internal interface IEvaluationChange<TResult>
{
    /// <summary>The firms that it may change.</summary>
    string[] Firms { get; }

    /// <summary>Loads the periods that it needs of them.</summary>
    Task LoadAsync(ChangeSet changes, CancellationToken cancellation);

    ValueTask<TResult> ApplyAsync(ChangeSet changes, CancellationToken cancellation);

    /// <summary>Writes what must be committed together with the evaluations, such as a job's progress.</summary>
    Task RecordAsync(WriteTransaction transaction, TResult result, CancellationToken cancellation) =>
        Task.CompletedTask;
}

/// <summary>
/// The one way that evaluations change: put, import, rescore, withdraw and undo. All of it happens under a lock and in
/// one transaction, so no revision is lost or doubled.
/// </summary>
public sealed class EvaluationWriter(DatabaseSession session, ModelSets modelSets, GradeMeter grades)
{
    internal async Task<TResult> WriteAsync<TResult>(
        IEvaluationChange<TResult> change,
        WriteOrigin origin,
        CancellationToken cancellation
    )
    {
        var scope = change.Firms switch
        {
            [] => WriteLock.None,
            [var only] => WriteLock.On(only),
            _ => WriteLock.All,
        };
        await using var transaction = await session.BeginWriteAsync(scope, cancellation);

        var changes = new ChangeSet(transaction, change.Firms, origin);
        await change.LoadAsync(changes, cancellation);
        var result = await change.ApplyAsync(changes, cancellation);
        FirmDetails.Retake(changes);
        var derivation = new Derivation(changes, changes.Models ?? modelSets.Current, origin.Caller);
        await derivation.DeriveYearsAsync(cancellation);
        await derivation.DeriveInterimsAsync(cancellation);
        await changes.SaveAsync(cancellation);
        var moves = LatestPeriodMoves.In(changes);
        await transaction.LogPeriodsAsync(moves, changes.Outcomes.Keys, modelSets.Current.Rater, cancellation);
        await change.RecordAsync(transaction, result, cancellation);
        await transaction.CommitAsync(cancellation);
        foreach (var revision in origin.DryRun is null ? changes.Added : [])
        {
            if (revision.Source != RevisionSource.Withdrawal)
                grades.CountStored(revision.Grade);
        }

        return result;
    }

    internal async Task<WriteResult[]> WriteAsync(
        IReadOnlyList<Filing> filings,
        WriteOrigin origin,
        CancellationToken cancellation
    ) => filings.Count == 0 ? [] : await WriteAsync(new FilingBatch(filings, origin), origin, cancellation);
}
