using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// Gives a fitted model its grades, the zones that follow from them, and the typical probability at each size.
/// </summary>
internal static class GradeScale
{
    private const int MinLargeFirms = 100;

    // A to E hold 20%, 25%, 25%, 20% and 10% of the large firms. Cautions then move some more into C.
    private static readonly double[] SharesUpTo = [0.20, 0.45, 0.70, 0.90];

    public static FittedModel AddTo(FittedModel model, Cohort cohort, int[] rows)
    {
        var large = Array.FindAll(rows, row => cohort.Traits[row].IsLarge);
        var hasEnough = large.Length >= MinLargeFirms;
        double[] scores = [.. (hasEnough ? large : rows).Select(row => model.Predict(row).Score).Order()];
        var bounds = Array.ConvertAll(SharesUpTo, share => Ramps.Rounded(scores[(int)(share * scores.Length)]));
        if (bounds.Distinct().Count() < bounds.Length)
            throw new ModelingException(new Message("additive.nothingToGrade"));

        var definition = model.Definition with
        {
            Factors = [.. model.Definition.Factors.SkipLast(1), WithTypicalProbabilities(model, cohort, rows)],
            Grades =
            [
                .. Enum.GetValues<Grade>()
                    .Select(
                        (grade, i) => new GradeDefinition { Id = grade, Below = i < bounds.Length ? bounds[i] : null }
                    ),
            ],
            Zones =
            [
                FittedModel.Zone(Risk.Low, below: bounds[1]),
                FittedModel.Zone(Risk.Medium, below: bounds[2]),
                FittedModel.Zone(Risk.High),
            ],
        };
        return new FittedModel(definition, model.Features, model.Coefficients, model.Statistics)
        {
            Warnings = hasEnough ? [] : [new Message("additive.fewLargeFirms", ("count", large.Length))],
        };
    }

    /// <summary>
    /// Each firm that can be rated counts towards the two knots around its size, the nearer one more.
    /// </summary>
    private static FactorDefinition WithTypicalProbabilities(FittedModel model, Cohort cohort, int[] rows)
    {
        var size = model.Definition.Factors[^1];
        var places = BrokenLine.OfPlaces(AdditiveFactors.SizeKnots, isAsinh: true);
        var firms = rows.Where(row => cohort.Traits[row].Eligibility.Obstacle is null)
            .Select(row => (Place: places.At(model.Features[^1].Values[row]), model.Predict(row).Probability))
            .ToList();

        KnotDefinition WithTypical(KnotDefinition knot, int place)
        {
            // One imaginary firm with a score of zero serves a size that no real one has.
            var count = 1.0;
            var sum = model.Definition.Probability!.At(knot.Points);
            foreach (var firm in firms)
            {
                var share = Math.Max(0, 1 - Math.Abs(firm.Place - place));
                count += share;
                sum += share * firm.Probability;
            }

            return knot with
            {
                TypicalProbability = Math.Round(sum / count, 6),
            };
        }

        return size with
        {
            Knots = [.. size.Knots!.Select(WithTypical)],
        };
    }
}
