using ScoringService.Core.Models;
using ScoringService.Core.Revisions;
using ScoringService.Core.Statements;
using ScoringService.Filings.Phrases;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>
/// Adds a revision to each evaluation that lacks a current model or rating, or scores or inherits differently.
/// </summary>
public sealed class Rescorer(
    DatabaseSession session,
    RevisionReader reader,
    EvaluationWriter writer,
    ModelSets modelSets
)
{
    private const int ChunkSize = 2000;

    /// <summary>Interims are always brought up to date, but are counted only if <paramref name="countsInterims"/>.</summary>
    public async Task<RescoreResult> RunAsync(
        int? year,
        Edrpou? firm,
        string caller,
        CancellationToken cancellation,
        bool countsInterims = false
    )
    {
        var edrpou = firm?.ToString();
        var models = modelSets.Current;
        var origin = new WriteOrigin(caller, RevisionSource.Rescore);
        bool Counts(Period period) => countsInterims || !period.IsInterim;
        var total = 0;
        var revised = 0;
        RevisionRow? last = null;
        while (true)
        {
            var chunk = await reader.ReadInContextAsync(db => NextChunk(db, year, edrpou, last), cancellation);
            await session.EndReadAsync();
            if (chunk.Count == 0)
                return new RescoreResult(total, revised, total - revised);

            var outdated = chunk
                .Where(stored => IsOutdated(stored, models))
                .Select(stored => Filing.Again(stored.Row, stored.Statement, stored.Recorded.Outdated, models))
                .ToList();
            var results = await writer.WriteAsync(outdated, origin, cancellation);
            total += chunk.Count(stored => Counts(stored.Period));
            revised += outdated
                .Zip(results)
                .Count(write => write.Second.Outcome == WriteOutcome.Revised && Counts(write.First.Period));
            last = chunk[^1].Row;
        }
    }

    private static IQueryable<RevisionRow> NextChunk(ScoringDb db, int? year, string? edrpou, RevisionRow? last)
    {
        var lastCode = last?.Edrpou ?? "";
        var lastPeriod = last?.Period.Ordinal ?? 0;
        var heads = db
            .AllEvaluations.Where(head =>
                (year == null || head.Year == year) && (edrpou == null || head.Edrpou == edrpou)
            )
            .Where(head =>
                head.Edrpou.CompareTo(lastCode) >= 0
                && (head.Edrpou != lastCode || head.Year * 12 + head.Months > lastPeriod)
            )
            .OrderBy(head => head.Edrpou)
            .ThenBy(head => head.Year)
            .ThenBy(head => head.Months)
            .Take(ChunkSize);
        return db.LatestOf(heads).OrderBy(row => row.Edrpou).ThenBy(row => row.Year).ThenBy(row => row.Months);
    }

    private static bool IsReproduced(Revision stored, Model model)
    {
        var index = Array.IndexOf(stored.Scores.Models, model);
        return index >= 0 && stored.Scores.Outcomes[index].Matches(model.Score(stored.Scores.Figures));
    }

    private static bool IsOutdated(Revision stored, ModelSet models) =>
        stored.Recorded.Outdated != Inherited.Nothing
        || !stored.Recorded.HasCurrentRating
        || !stored.Recorded.HasCurrentVote
        || !models.Models.All(model => IsReproduced(stored, model));
}
