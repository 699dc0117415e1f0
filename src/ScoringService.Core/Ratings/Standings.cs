using System.Collections.Frozen;
using System.Globalization;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Ratings;

/// <summary>How ratios are spread among real trading firms of each size. The refit tool writes the table.</summary>
internal static class Standings
{
    /// <summary>A row holds the quantiles at 5%, 10% and so on to 95%.</summary>
    public const int Steps = 20;

    private const double MiddleFrom = 1000;
    private const double LargeFrom = 10_000;

    private static readonly FrozenDictionary<string, double[]?[]> Table = Load();

    /// <summary>0 for assets under a million hryvnias in 2022 prices, 1 up to ten million, and 2 from there.</summary>
    public static int SizeBand(Figures figures) =>
        (figures[Item.TotalAssets] / figures.PriceLevel) switch
        {
            < MiddleFrom => 0,
            >= LargeFrom => 2,
            _ => 1,
        };

    /// <summary>The assets that a size band starts from and stays under, in a year's own prices.</summary>
    public static (double Least, double Limit) AssetsOf(int band, int year)
    {
        var prices = Inflation.PriceLevel(year);
        double[] bounds = [0, MiddleFrom * prices, LargeFrom * prices, double.MaxValue];
        return (bounds[band], bounds[band + 1]);
    }

    /// <summary>NaN for a ratio that the table lacks.</summary>
    public static double Median(Measure measure, Figures figures) =>
        Quantiles(measure, figures)?[Steps / 2 - 1] * measure.Scale ?? double.NaN;

    /// <summary>The share of firms with a lower value, ties counting half, by a row of quantiles.</summary>
    public static double ShareBelow(double[] quantiles, double value)
    {
        var passed = 0.5;
        foreach (var quantile in quantiles)
            passed += (value.CompareTo(quantile) + 1) / 2.0;
        return passed / Steps;
    }

    private static double[]? Quantiles(Measure measure, Figures figures) =>
        (measure.Quantiles ??= Table.GetValueOrDefault(measure.Key ?? "") ?? new double[]?[3])[SizeBand(figures)];

    private static FrozenDictionary<string, double[]?[]> Load()
    {
        using var reader = new StreamReader(typeof(Standings).Assembly.GetManifestResourceStream("standings.tsv")!);
        Dictionary<string, double[]?[]> table = [];
        while (reader.ReadLine()?.Split('\t') is [var key, var band, .. var cells])
        {
            table.TryAdd(key, new double[]?[3]);
            var quantiles = Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));
            table[key][int.Parse(band, CultureInfo.InvariantCulture)] = quantiles;
        }

        return table.ToFrozenDictionary(StringComparer.Ordinal);
    }
}
