using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>A weight-of-evidence scorecard: range tables weighted by a logistic regression with shrinkage.</summary>
internal static class ScorecardFitter
{
    // A normal prior with a standard deviation of about 0.3 on each weight. Without overlap, a weight would be 1.
    private const double Ridge = 10;
    private const double SizeRidge = 1;
    private const double WeakestZ = 1;
    private const int MaxFactors = 20;

    public static FittedModel Fit(Sample sample, int[] rows, FitSettings settings, CancellationToken cancellation)
    {
        var failed = Array.ConvertAll(rows, row => sample.Failed[row]);
        var rate = failed.Average(value => value ? 1.0 : 0);
        var flat = Array.ConvertAll(rows, _ => rate);
        var columns = sample
            .Features.Where(feature => feature.IsSize)
            .Select(feature => Column.Of(feature, rows, failed, flat))
            .ToList();

        // Ratios are judged among firms of one size. Otherwise whatever is typical of tiny firms, insolvency included,
        // would look safe.
        var expected = columns is [var size, ..]
            ? Array.ConvertAll(size.Points, points =>
                Curves.Logistic(Math.Log(rate / (1 - rate)) + (double.IsNaN(points) ? 0 : points))
            )
            : flat;
        columns.AddRange(
            sample
                .Features.Where(feature => !feature.IsSize)
                .Select(feature => Column.Of(feature, rows, failed, expected))
        );

        int[] usable =
        [
            .. Enumerable
                .Range(0, rows.Length)
                .Where(i => columns.TrueForAll(column => !double.IsNaN(column.Points[i]))),
        ];
        columns =
        [
            .. columns
                .Select(column => column with { Points = Array.ConvertAll(usable, i => column.Points[i]) })
                .Where(column => column.Points.Distinct().Skip(1).Any()),
        ];
        var fit = Weigh(columns, Array.ConvertAll(usable, i => failed[i]), settings.Select, cancellation);

        var weights = fit.Coefficients.Select(coefficient => Math.Round(coefficient.Estimate, 4)).ToArray();
        double Score(int k) =>
            columns.Select((column, j) => column.Feature.IsSize ? 0 : weights[j + 1] * column.Points[k]).Sum();

        // Zero is the typical firm of its size, and the zones part at two thirds of and at twice that firm's odds.
        var centre = Math.Round(
            Enumerable.Range(0, usable.Length).Sum(k => Score(k) * expected[usable[k]]) / usable.Sum(i => expected[i]),
            4
        );
        var definition = FittedModel.NewDefinition(settings) with
        {
            Kind = ModelKind.Scorecard,
            HigherIsWorse = true,
            Intercept = -centre,
            Factors = [.. columns.Select((column, j) => column.Factor with { Weight = weights[j + 1] })],
            Zones =
            [
                FittedModel.Zone(Risk.Low, below: -0.4),
                FittedModel.Zone(Risk.Medium, below: 0.7),
                FittedModel.Zone(Risk.High),
            ],
            Probability = new ProbabilityDefinition { Intercept = Math.Round(weights[0] + centre, 4) },
        };
        Coefficient[] coefficients =
        [
            fit.Coefficients[0],
            .. columns.Select((column, j) => fit.Coefficients[j + 1] with { Bins = column.Factor.Bins }),
        ];
        return new FittedModel(definition, columns.ConvertAll(column => column.Feature), coefficients, fit.Statistics);
    }

    /// <summary>
    /// Drops factors from <paramref name="columns"/>, weakest first. A negative weight would turn a factor's table
    /// upside down, so it always goes.
    /// </summary>
    private static Logit Weigh(List<Column> columns, bool[] failed, bool select, CancellationToken cancellation)
    {
        while (columns.Exists(column => !column.Feature.IsSize))
        {
            cancellation.ThrowIfCancellationRequested();
            var fit = Logit.Fit(
                [.. columns.Select(column => column.Points)],
                columns.ConvertAll(column => column.Feature.Name),
                failed,
                columns.ConvertAll(column => column.Feature.IsSize ? SizeRidge : Ridge)
            ) ?? throw new ModelingException(new Message("fit.oneClassWithAssets"));
            var weakest = columns
                .Select((column, j) => (Column: column, Z: fit.Coefficients[j + 1].Statistic!.Value))
                .Where(entry => entry.Z <= 0 || (select && !entry.Column.Feature.IsSize))
                .OrderBy(entry => entry.Z)
                .ToList();
            var doomed = weakest
                .Where(
                    (entry, place) =>
                        entry.Z < (select ? WeakestZ : 0) || (select && columns.Count - place > MaxFactors)
                )
                .ToList();
            if (doomed.Count == 0)
                return fit;

            // A third at a time: dropping one factor can make its twin strong again.
            foreach (var (column, _) in doomed.Take((doomed.Count + 2) / 3))
                columns.Remove(column);
        }

        throw new ModelingException(new Message("fit.noScorecard"));
    }

    private sealed record Column(Feature Feature, FactorDefinition Factor, double[] Points)
    {
        public static Column Of(Feature feature, int[] rows, bool[] failed, double[] expected)
        {
            var factor = new Factor(Binning.Fit(feature, rows, failed, expected), weight: 1, averaged: false);
            return new Column(feature, factor.Definition, Array.ConvertAll(rows, row => factor.Points(feature[row])));
        }
    }
}
