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

    public async Task<RescoreResult> RunAsync(int? year, Edrpou? firm, string caller, CancellationToken cancellation)
    {
        var edrpou = firm?.ToString();
        var models = modelSets.Current;
        var origin = new WriteOrigin(caller, RevisionSource.Rescore);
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
            total += chunk.Count;
            revised += results.Count(result => result.Outcome == WriteOutcome.Revised);
            last = chunk[^1].Row;
        }
    }

    private static IQueryable<RevisionRow> NextChunk(ScoringDb db, int? year, string? edrpou, RevisionRow? last)
    {
        var lastCode = last?.Edrpou ?? "";
        var lastYear = last?.Year ?? 0;
        var heads = db
            .Evaluations.Where(head => (year == null || head.Year == year) && (edrpou == null || head.Edrpou == edrpou))
            .Where(head => head.Edrpou.CompareTo(lastCode) >= 0 && (head.Edrpou != lastCode || head.Year > lastYear))
            .OrderBy(head => head.Edrpou)
            .ThenBy(head => head.Year)
            .Take(ChunkSize);
        return db.LatestOf(heads).OrderBy(row => row.Edrpou).ThenBy(row => row.Year);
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
