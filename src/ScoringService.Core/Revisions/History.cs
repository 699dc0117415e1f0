using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;

namespace ScoringService.Core.Revisions;

internal static class History
{
    /// <summary>
    /// Gives each result its change since the year before, where that year covers as many months and both are of the
    /// firm or both of its group.
    /// </summary>
    public static List<T> WithChanges<T>(IReadOnlyList<T> years, ModelCatalog catalog)
        where T : Evaluation => [.. years.Select(year => WithChanges(year, years, catalog))];

    private static T WithChanges<T>(T now, IReadOnlyList<T> years, ModelCatalog catalog)
        where T : Evaluation
    {
        var before = years.FirstOrDefault(other => other.Year == now.Year - 1 && other.Months == now.Months);
        if (before is null || before.Consolidated != now.Consolidated)
            return now;

        ModelResult? Earlier(ModelResult result) =>
            before.Results.FirstOrDefault(old => old.Model == result.Model && old.Version == result.Version);
        return now with { Results = [.. now.Results.Select(result => result.Since(Earlier(result), catalog))] };
    }
}
