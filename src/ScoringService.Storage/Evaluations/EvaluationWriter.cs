using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// The one way that filings are written, for one statement or for thousands. Under a lock it reads what is
/// current, decides, and inserts, all in one transaction, so no revision is lost or doubled.
/// </summary>
internal sealed class EvaluationWriter(Database database, TimeProvider time)
{
    /// <summary>The latest year that can be stored.</summary>
    public int PresentYear => time.GetUtcNow().Year;

    /// <summary>
    /// A filing that inherits its opening balance must come in a later call than the year it inherits from.
    /// </summary>
    public async Task<WriteResult[]> WriteAsync(
        IReadOnlyList<Filing> filings,
        ModelSet models,
        WriteOrigin origin,
        bool withholdCorrections,
        CancellationToken cancellation
    )
    {
        if (filings.Count == 0)
            return [];
        var scope = filings is [var only] ? WriteLock.On(only.Edrpou) : WriteLock.All;
        await using var transaction = await database.BeginAsync(scope, cancellation);
        var now = time.Timestamp();
        var changes = new ChangeSet(transaction, origin.Caller, now);
        var batch = new FilingBatch(changes, origin, now, withholdCorrections);
        await batch.LoadAsync(transaction.Db, filings, cancellation);
        var results = filings.Select(batch.Decide).ToArray();
        if (origin.Rehearsed is null)
            await changes.CommitAsync(models, cancellation);
        return results;
    }
}
