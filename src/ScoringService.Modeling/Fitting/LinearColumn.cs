using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// A factor made ready for the linear methods: clipped, and with stand-ins for what cannot be computed.
/// </summary>
/// <param name="Factor">Its definition, still without a weight.</param>
/// <param name="Values">Its points in each training row. NaN leaves the row out.</param>
internal sealed record LinearColumn(FactorDefinition Factor, double[] Values)
{
    /// <summary>A higher <paramref name="response"/>, given by position in <paramref name="rows"/>, is safer.</summary>
    public static LinearColumn Of(Feature feature, int[] rows, double[] response, FitSettings settings)
    {
        var values = Array.ConvertAll(rows, row => feature.Values[row]);
        double[] known = [.. values.Where(double.IsFinite).Order()];
        if (known.Length == 0 && !settings.Select)
            throw new ModelingException(new Message("fit.noValues", ("name", feature.Name)));
        if (known.Length == 0)
            return new LinearColumn(feature.Definition, values);

        // A column that is nearly all one value would be clipped to a constant.
        var tail = (int)(known.Length * settings.ClipPercent / 100);
        var factor = feature.Definition;
        if (tail > 0 && known[tail] < known[^(tail + 1)])
            factor = factor with { Min = known[tail], Max = known[^(tail + 1)] };
        if (settings.Missing == MissingValues.Median)
            factor = WithStandIns(factor, known, values, response);

        var engine = new Factor(factor, weight: 1, averaged: false);
        return new LinearColumn(factor, Array.ConvertAll(rows, row => engine.Points(feature[row])));
    }

    /// <summary>The worst end is finally the one that the fitted weight makes worst.</summary>
    public static FactorDefinition Weighted(FactorDefinition factor, double weight, bool higherIsWorse)
    {
        var worst = weight > 0 == higherIsWorse ? factor.Max : factor.Min;
        return factor with
        {
            Weight = weight,
            WhenNegativeDenominator = factor.WhenNegativeDenominator is null ? null : worst,
        };
    }

    /// <summary>
    /// The median is for unknown values alone. Debts over negative equity are known, and are as bad as can be.
    /// </summary>
    private static FactorDefinition WithStandIns(
        FactorDefinition factor,
        double[] known,
        double[] values,
        double[] response
    )
    {
        var median = known[known.Length / 2];
        if (factor.Denominator is null)
            return factor with { WhenUnknown = median };

        var min = factor.Min ?? known[0];
        var max = factor.Max ?? known[^1];
        var pairs = values.Zip(response).Where(pair => double.IsFinite(pair.First)).ToList();
        var meanResponse = pairs.Average(pair => pair.Second);
        var isHigherSafer = pairs.Sum(pair => Math.Clamp(pair.First, min, max) * (pair.Second - meanResponse)) > 0;
        return factor with
        {
            Min = min,
            Max = max,
            ZeroDenominatorIsExtreme = true,
            WhenUnknown = median,
            WhenZeroDenominator = median,
            WhenNegativeDenominator = isHigherSafer ? min : max,
        };
    }
}
