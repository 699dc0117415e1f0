using ScoringService.Storage.Records;

namespace ScoringService.Storage.Evaluations;

/// <summary>Takes one year away, by adding a revision that says so. The result is null when it is not stored.</summary>
internal sealed class YearWithdrawal(string edrpou, short year, Func<int?, bool>? precondition)
    : IEvaluationChange<WriteOutcome?>
{
    public string[] Firms => [edrpou];

    public Task LoadAsync(ChangeSet changes, CancellationToken cancellation) =>
        changes.LoadEverythingAsync(cancellation);

    public ValueTask<WriteOutcome?> ApplyAsync(ChangeSet changes, CancellationToken cancellation)
    {
        if (changes.Head((edrpou, year)) is not { } head)
            return new(result: null);
        if (precondition?.Invoke(head.Revision) == false)
            return new(WriteOutcome.PreconditionFailed);

        changes.Add(changes.TrailOf((edrpou, year))!.Withdrawal(undoneImport: null), head: null);
        changes.HasRetracted = true;
        return new(WriteOutcome.Revised);
    }
}
