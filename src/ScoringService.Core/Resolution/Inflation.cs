namespace ScoringService.Core.Resolution;

/// <summary>Ukraine's consumer price inflation, December on December, from the State Statistics Service.</summary>
internal static class Inflation
{
    public const int BaseYear = 2022;
    public const int FirstYear = 2000;

    private static readonly double[] Percent =
    [
        25.8,
        6.1,
        -0.6,
        8.2,
        12.3,
        10.3,
        11.6,
        16.6,
        22.3,
        12.3,
        9.1,
        4.6,
        -0.2,
        0.5,
        24.9,
        43.3,
        12.4,
        13.7,
        9.8,
        4.1,
        5.0,
        10.0,
        26.6,
        5.1,
        12.0,
        8.0,
    ];

    private static readonly double[] Index = Accumulate();

    public static int LastYear => FirstYear + Percent.Length - 1;

    public static bool Covers(int year) => year >= FirstYear && year <= LastYear;

    public static double PercentIn(int year) => Covers(year) ? Percent[year - FirstYear] : double.NaN;

    /// <summary>
    /// Prices at the year's end against those of <see cref="BaseYear"/>. Outside the table, the nearest known level.
    /// </summary>
    public static double PriceLevel(int year) =>
        Index[Math.Clamp(year, FirstYear, LastYear) - FirstYear] / Index[BaseYear - FirstYear];

    private static double[] Accumulate()
    {
        var level = 1.0;
        return [.. Percent.Select(percent => level *= 1 + percent / 100)];
    }
}
