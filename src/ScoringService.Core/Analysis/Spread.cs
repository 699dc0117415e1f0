using System.Globalization;

namespace ScoringService.Core.Analysis;

/// <summary>How one ratio is spread over a group of firms: its quantiles, to four significant digits.</summary>
internal sealed class Spread(double[] quantiles)
{
    private static readonly int[] Percents = [1, .. Enumerable.Range(1, 19).Select(step => 5 * step), 99];

    public IReadOnlyList<double> Quantiles => quantiles;

    public double Median => quantiles[quantiles.Length / 2];

    /// <summary>Null when too few of the values are known.</summary>
    public static Spread? Of(IEnumerable<double> values)
    {
        double[] known = [.. values.Where(double.IsFinite).Order()];
        if (known.Length < Industry.MinFirms)
            return null;
        return new Spread(Array.ConvertAll(Percents, percent => Rounded(known[percent * known.Length / 100])));
    }

    /// <summary>A whole number from 1 to 99, with ties counting half. Null for NaN.</summary>
    public double? PercentBelow(double value)
    {
        if (double.IsNaN(value))
            return null;
        value = Rounded(value);
        var first = Array.FindIndex(quantiles, quantile => quantile >= value);
        var last = Array.FindLastIndex(quantiles, quantile => quantile <= value);
        if (first < 0)
            return Percents[^1];
        if (last < 0)
            return Percents[0];
        if (first <= last)
            return Math.Round((Percents[first] + Percents[last]) / 2.0);

        var way = (value - quantiles[last]) / (quantiles[first] - quantiles[last]);
        return Math.Round(double.Lerp(Percents[last], Percents[first], way));
    }

    private static double Rounded(double value) =>
        double.Parse(value.ToString("G4", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;
}
