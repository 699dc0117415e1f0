using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Borrowers.Pages;

public sealed class TrailReader(EvaluationStore evaluations, AuditLog audit, SharedState state)
{
    private const int PageSize = 20;
    private const int MaxChanges = 100;

    /// <summary>By default the latest period, from its newest revision down.</summary>
    public async Task<TrailView> ReadAsync(
        Enterprise firm,
        Period? period,
        int? upTo,
        bool mayReadAudit,
        CancellationToken cancellation
    )
    {
        var code = Edrpou.Parse(firm.Edrpou);
        var counts = await evaluations.CountRevisionsAsync(code, cancellation);
        var changes = mayReadAudit ? await ChangesAsync(firm, cancellation) : [];
        List<Period> periods = [.. counts.Keys.Order()];
        period ??= periods.Count > 0 ? periods[^1] : null;
        if (period is not { } shown || !counts.TryGetValue(shown, out var newest))
            return new TrailView(firm, periods, period, [], Standing: null, changes);

        // One more than a page, since the oldest on it is compared with the one before.
        var last = Math.Clamp(upTo ?? newest, 1, newest);
        var after = Math.Max(0, last - PageSize - 1);
        var revisions = await evaluations.TrailAsync(code, shown, after, last - after, cancellation);
        var scorer = new Scorer(state.Catalog, []) { Explain = false };
        var steps = revisions
            .Select(
                (revision, index) =>
                    new TrailStep(revision, revision.Evaluate(scorer).Rating, revisions.ElementAtOrDefault(index - 1))
            )
            .Reverse()
            .Take(PageSize);
        var stands = last == newest && revisions[^1].Source != RevisionSource.Withdrawal;
        return new TrailView(firm, periods, period, [.. steps], stands ? newest : null, changes) { Newest = newest };
    }

    private async Task<List<AuditEntry>> ChangesAsync(Enterprise firm, CancellationToken cancellation)
    {
        var changes = await audit.ListAsync(subjects: null, firm.Edrpou, before: null, MaxChanges, cancellation);
        return changes.FindAll(change =>
            change.Subject is AuditSubject.Enterprise or AuditSubject.Outcome or AuditSubject.Default
        );
    }
}
