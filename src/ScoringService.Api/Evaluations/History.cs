using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Evaluations;

internal static class History
{
    /// <summary>Gives each result its change since the year before, where that year is there and covers as many months.</summary>
    public static List<T> WithChanges<T>(IReadOnlyList<T> years, ModelCatalog catalog)
        where T : Evaluation =>
        [
            .. years.Select(now =>
                years.FirstOrDefault(other => other.Year == now.Year - 1 && other.Months == now.Months)
                    is not { } before
                    ? now
                    : now with
                    {
                        Results =
                        [
                            .. now.Results.Select(result =>
                                result.Since(
                                    before.Results.FirstOrDefault(earlier => earlier.Model == result.Model),
                                    catalog
                                )
                            ),
                        ],
                    }
            ),
        ];
}
