using System.Globalization;
using ScoringService.Core.Models;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// One factor as ramps from 0 to 1, one for each gap between its knots, centred and signed by its direction.
/// Weights at or above zero on them make a broken line that only goes that way.
/// </summary>
internal sealed class Ramps
{
    private static readonly double[] KnotShares = [0.03, 0.187, 0.343, 0.5, 0.657, 0.813, 0.97];

    private readonly AdditiveFactor _factor;
    private readonly double[] _knots;
    private readonly Factor _places;
    private readonly double[] _means;

    private Ramps(AdditiveFactor factor, double[] knots, Feature feature, int[] rows, double[] firmWeights)
    {
        _factor = factor;
        _knots = knots;
        _places = new Factor(Line([.. knots.Select((_, place) => (double)place)]), weight: 1, averaged: false);
        _means = new double[Count];
        var total = 0.0;
        for (var i = 0; i < rows.Length; i++)
        {
            var place = PlaceOf(feature[rows[i]]);
            if (double.IsNaN(place))
                continue;
            total += firmWeights[i];
            for (var ramp = 0; ramp < Count; ramp++)
                _means[ramp] += firmWeights[i] * Math.Clamp(place - ramp, 0, 1);
        }

        for (var ramp = 0; ramp < Count; ramp++)
            _means[ramp] /= total;
    }

    public int Count => _knots.Length - 1;

    /// <summary>Null for a ratio that hardly varies among these firms.</summary>
    public static Ramps? Of(AdditiveFactor factor, Feature feature, int[] rows, double[] firmWeights)
    {
        double[] knots = feature.IsSize ? [.. AdditiveFactors.SizeKnots] : Quantiles(feature, rows, firmWeights);
        return knots.Length < 2 ? null : new Ramps(factor, knots, feature, rows, firmWeights);
    }

    /// <summary>0 at the first knot, 1 at the second and so on. NaN when the factor is unknown.</summary>
    public double PlaceOf(in Reading reading) => _places.Points(reading);

    /// <summary>An unknown factor stands at the mean.</summary>
    public double Value(int ramp, double place) =>
        double.IsNaN(place) ? 0 : _factor.Direction * (Math.Clamp(place - ramp, 0, 1) - _means[ramp]);

    public FactorDefinition ToDefinition(ReadOnlySpan<double> weights)
    {
        var points = new double[_knots.Length];
        for (var knot = 0; knot < points.Length; knot++)
        {
            for (var ramp = 0; ramp < Count; ramp++)
                points[knot] += weights[ramp] * Value(ramp, knot);
        }

        // A firm of unknown size has no probability.
        var line = Line([.. points.Select(Rounded)]);
        return line with { Weight = 1, WhenUnknown = line.ProbabilityOnly == true ? null : 0 };
    }

    public static double Rounded(double points) => Math.Round(points, 4) + 0.0;

    private FactorDefinition Line(double[] points)
    {
        var line = _factor.Definition with
        {
            Knots = [.. _knots.Zip(points, (knot, earned) => new KnotDefinition { At = knot, Points = earned })],
        };
        if (line.Denominator is null)
            return line;
        return line with
        {
            WhenZeroDenominator = Rounded(new BrokenLine(_knots, points).At(_factor.ZeroOverZero)),
            WhenNegativeDenominator = _factor.Direction > 0 ? points[^1] : points[0],
        };
    }

    private static double[] Quantiles(Feature feature, int[] rows, double[] firmWeights)
    {
        int[] known = [.. Enumerable.Range(0, rows.Length).Where(i => feature.Statuses[rows[i]] == Status.Scored)];
        var values = Array.ConvertAll(known, i => Math.Clamp(feature.Values[rows[i]], -1e15, 1e15));
        Array.Sort(values, known);

        var total = known.Sum(i => firmWeights[i]);
        var passed = 0.0;
        List<double> quantiles = [];
        for (var i = 0; i < known.Length; i++)
        {
            passed += firmWeights[known[i]];
            while (quantiles.Count < KnotShares.Length && passed >= KnotShares[quantiles.Count] * total)
            {
                quantiles.Add(
                    double.Parse(values[i].ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
                );
            }
        }

        return [.. quantiles.Distinct()];
    }
}
