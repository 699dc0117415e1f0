using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>What a rescore did.</summary>
/// <param name="Total">The evaluations looked at.</param>
/// <param name="Revised">Those that got a new revision.</param>
/// <param name="Unchanged">Those that were up to date.</param>
internal sealed record RescoreResult(int Total, int Revised, int Unchanged);

/// <summary>Adds a revision to each evaluation that lacks a current model, or that today's release scores differently.</summary>
internal sealed class Rescorer(EvaluationReader reader, EvaluationWriter writer, ModelSets modelSets)
{
    private const int ChunkSize = 2000;

    public async Task<RescoreResult> RunAsync(int? year, string? edrpou, string caller, CancellationToken cancellation)
    {
        var (models, origin) = (modelSets.Current, new WriteOrigin(caller, RevisionSource.Rescore));
        var (total, revised, lastCode, lastYear) = (0, 0, "", (short)0);
        while (true)
        {
            var chunk = await reader.ReadAsync(
                db =>
                    db.LatestOf(
                            db.Evaluations.Where(head =>
                                    (year == null || head.Year == year) && (edrpou == null || head.Edrpou == edrpou)
                                )
                                .Where(head =>
                                    head.Edrpou.CompareTo(lastCode) >= 0
                                    && (head.Edrpou != lastCode || head.Year > lastYear)
                                )
                                .OrderBy(head => head.Edrpou)
                                .ThenBy(head => head.Year)
                                .Take(ChunkSize)
                        )
                        .OrderBy(row => row.Edrpou)
                        .ThenBy(row => row.Year),
                cancellation
            );
            if (chunk.Count == 0)
                return new RescoreResult(total, revised, total - revised);

            // An evaluation corrected since it was read fails its precondition, and is up to date already.
            List<Filing> outdated =
            [
                .. chunk
                    .Where(stored => !IsCurrent(stored, models))
                    .Select(stored => new Filing(stored.Statement, models, isRescore: true)
                    {
                        Inherited = stored.Row.Inherited,
                        Precondition = current => current == stored.Row.Revision,
                    }),
            ];
            var results = await writer.WriteAsync(outdated, models, origin, withholdCorrections: false, cancellation);
            (total, revised) = (
                total + chunk.Count,
                revised + results.Count(result => result.Outcome == WriteOutcome.Revised)
            );
            (lastCode, lastYear) = (chunk[^1].Row.Edrpou, chunk[^1].Row.Year);
        }
    }

    private static bool IsCurrent(Revision stored, ModelSet models) =>
        models.Models.All(model =>
            Array.IndexOf(stored.Scores.Models, model) is >= 0 and var index
            && stored.Scores.Outcomes[index].Matches(model.Score(stored.Scores.Figures))
        );
}
