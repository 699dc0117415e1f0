using ScoringService.Core.Models;
using ScoringService.Core.Scoring;

namespace ScoringService.Core.Explanations;

/// <summary>Compares a model's result with an earlier one: last year's, or the one before a scenario.</summary>
internal static class Changes
{
    /// <summary>
    /// Unchanged unless both were scored by one version of the model, since others are not on one scale.
    /// </summary>
    public static ModelResult Since(this ModelResult now, ModelResult? before, ModelCatalog catalog)
    {
        if (now.Score is null || before?.Score is null || before.Version != now.Version)
            return now;
        var change = now.Score.Value - before.Score.Value;
        return now with
        {
            Change = change,
            ZoneMove =
                now.Zone == before.Zone
                    ? null
                    : new ZoneMove(before.Zone!, now.Zone!, DirectionOf(now, before, catalog)),
            FactorChanges = ByFactor(before.Explanation, now.Explanation),
        };
    }

    private static Direction DirectionOf(ModelResult now, ModelResult before, ModelCatalog catalog)
    {
        if (now.Risk != before.Risk)
            return now.Risk < before.Risk ? Direction.Better : Direction.Worse;
        var gain = (now.Score - before.Score) * catalog.Find(now.Model, now.Version)!.SaferDirection;
        return gain > 0 ? Direction.Better : Direction.Worse;
    }

    private static List<FactorChange>? ByFactor(Explanation? before, Explanation? now)
    {
        // A firm that moved to another of a scorecard's tables has other factors.
        if (
            before is not { Factors.Count: > 0 }
            || now is null
            || before.Intercept != now.Intercept
            || !before.Factors.Select(factor => factor.Name).SequenceEqual(now.Factors.Select(factor => factor.Name))
        )
        {
            return null;
        }

        return
        [
            .. before.Factors.Zip(now.Factors, (from, to) =>
                new FactorChange(to.Name, from.Value, to.Value, to.Contribution - from.Contribution)
            ),
        ];
    }
}
