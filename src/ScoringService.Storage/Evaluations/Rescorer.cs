using ScoringService.Core.Models;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>Walks the evaluations in chunks, and revises those that are not up to date with a set of models.</summary>
internal sealed class Rescorer(RevisionReader reader, EvaluationWriter writer, ModelSet models)
{
    private const int ChunkSize = 2000;

    public async Task<RescoreResult> RunAsync(int? year, string? edrpou, string caller, CancellationToken cancellation)
    {
        var origin = new WriteOrigin(caller, RevisionSource.Rescore);
        var total = 0;
        var revised = 0;
        RevisionRow? last = null;
        while (true)
        {
            var chunk = await reader.ReadWithSurroundingsAsync(db => NextChunk(db, year, edrpou, last), cancellation);
            if (chunk.Count == 0)
                return new RescoreResult(total, revised, total - revised);

            var outdated = chunk.Where(IsOutdated).Select(Refile).ToList();
            var results = await writer.WriteAsync(outdated, models, origin, withholdCorrections: false, cancellation);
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

    private bool IsOutdated(Revision stored) =>
        stored.Outdated != Inherited.Nothing
        || !stored.HasCurrentRating
        || !stored.HasCurrentVote
        || !models.Models.All(model => IsReproduced(stored, model));

    /// <summary>An evaluation corrected since it was read fails the precondition, and is up to date already.</summary>
    private Filing Refile(Revision stored) =>
        new(stored.Without(stored.Outdated), models, isSettled: stored.Outdated == Inherited.Nothing)
        {
            Inherited = stored.Row.Inherited & ~stored.Outdated,
            Source = stored.FilingSource,
            Precondition = current => current == stored.Number,
        };
}
