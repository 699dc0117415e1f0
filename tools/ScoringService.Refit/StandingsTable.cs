using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Refit;

/// <summary>
/// Writes the table that <see cref="Standings"/> reads, for every ratio that a built-in model or a remark uses.
/// </summary>
internal static class StandingsTable
{
    public static IEnumerable<string> Rows(IEnumerable<Statement> statements, IEnumerable<ModelDefinition> models)
    {
        var bands = statements
            .Select(statement => new Figures(statement))
            .Where(figures => figures[Item.Revenue] > 0 && Eligibility.Of(figures).Obstacle is null)
            .ToLookup(Standings.SizeBand);
        foreach (var ratio in Ratios(models))
        {
            foreach (var band in bands.OrderBy(band => band.Key))
            {
                double[] values = [.. band.Select(figures => ratio.Read(figures).Value).Where(double.IsFinite).Order()];
                if (values.Length == 0)
                    continue;
                yield return $"{ratio.Key}\t{band.Key}\t{Quantiles(values)}";
            }
        }
    }

    /// <summary>The cells of a row, from values in rising order.</summary>
    public static string Quantiles(double[] values) =>
        string.Join(
            '\t',
            Enumerable
                .Range(1, Standings.Steps - 1)
                .Select(step => $"{values[step * values.Length / Standings.Steps]:G3}")
        );

    private static IEnumerable<Measure> Ratios(IEnumerable<ModelDefinition> models) =>
        models
            .SelectMany(model => model.Factors)
            .Select(factor => new Measure(factor with { Scale = null }))
            .Where(measure => measure.HealthyDirection != 0)
            .Concat(Weaknesses.All.Concat(Strengths.All).Select(indicator => indicator.Measure))
            .DistinctBy(measure => measure.Key)
            .OrderBy(measure => measure.Key, StringComparer.Ordinal);
}
