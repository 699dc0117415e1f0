using ScoringService.Core.Statements;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Evaluations;

/// <summary>Takes one period away, by adding a revision that says so. The result is null when it is not stored.</summary>
internal sealed class PeriodWithdrawal(string edrpou, Period period, Func<int?, bool>? precondition)
    : IEvaluationChange<WriteResult?>
{
    public string[] Firms => [edrpou];

    public Task LoadAsync(ChangeSet changes, CancellationToken cancellation) =>
        changes.LoadEverythingAsync(cancellation);

    public ValueTask<WriteResult?> ApplyAsync(ChangeSet changes, CancellationToken cancellation)
    {
        if (changes.Head((edrpou, period)) is not { } head)
            return new(result: null);
        if (precondition?.Invoke(head.Revision) == false)
            return new(new WriteResult(WriteOutcome.PreconditionFailed, head.Revision));

        changes.Add(changes.TrailOf((edrpou, period))!.Withdrawal(undoneImport: null), head: null);
        changes.HasRetracted = true;
        return new(new WriteResult(WriteOutcome.Revised, head.Revision + 1));
    }
}
