using System.Globalization;
using System.Numerics.Tensors;
using ScoringService.Core.Models;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// Cuts sorted values into ranges of about equal mass. A value that many firms share, such as zero, gets a range to
/// itself.
/// </summary>
internal sealed class RangeCutter(double[] sorted, double[] mass, bool[] failed, int count)
{
    // The few firms beside a common value, such as those with a rare flag, earn a range when this many failed or should
    // have.
    private const int MinEvents = 5;

    // Rounding a bound may move this share of a range's mass across it, and no more.
    private const double MaxMoved = 0.2;

    private readonly double _share = mass.Sum() / count;
    private readonly List<BinDefinition> _bins = [];

    // Where the open range starts.
    private int _first;

    public List<BinDefinition> Cut()
    {
        var held = 0.0;
        var left = _share * count;
        for (var start = 0; start < sorted.Length; )
        {
            var end = start + 1;
            while (end < sorted.Length && sorted[end] == sorted[start])
                end++;
            var tied = MassOf(start..end);
            var isCommon = tied >= _share / 2 && end - start > 1;
            if (isCommon && EarnsARange(_first..start) && Close(sorted[start], start, inclusive: false))
                held = 0;

            held += tied;
            left -= tied;
            var isDue = isCommon ? EarnsARange(end..) : held >= _share && left >= _share / 2;
            if (isDue && Close(isCommon ? sorted[start] : (sorted[start] + sorted[end]) / 2, end, inclusive: true))
                held = 0;
            start = end;
        }

        return [.. _bins, new BinDefinition { Points = 0 }];
    }

    private double MassOf(Range rows) => TensorPrimitives.Sum<double>(mass.AsSpan(rows));

    private bool EarnsARange(Range rows) =>
        MassOf(rows) >= Math.Min(_share / 2, MinEvents) || failed.AsSpan(rows).Count(true) >= MinEvents;

    /// <summary>Ends the open range before row <paramref name="next"/>, unless the bound would not rise.</summary>
    private bool Close(double exact, int next, bool inclusive)
    {
        var bound = Round(exact, next, inclusive);
        var isSinglePoint = inclusive && _bins is [.., var last] && last.Below == bound;
        if (Math.Abs(bound) > 1e15 || (_bins.Count > 0 && bound <= _bins[^1].Bound && !isSinglePoint))
            return false;
        _bins.Add(
            new BinDefinition
            {
                Points = 0,
                Below = inclusive ? null : bound,
                UpTo = inclusive ? bound : null,
            }
        );
        _first = next;
        return true;
    }

    /// <summary>To three digits, or as many more as it takes to leave nearly all rows on their own side.</summary>
    private double Round(double exact, int next, bool inclusive)
    {
        for (var digits = 3; digits < 15; digits++)
        {
            var bound = double.Parse(
                exact.ToString($"G{digits}", CultureInfo.InvariantCulture),
                CultureInfo.InvariantCulture
            );
            var cut = Array.FindIndex(sorted, value => inclusive ? value > bound : value >= bound);
            if (cut > 0 && MassOf(Math.Min(cut, next)..Math.Max(cut, next)) <= MaxMoved * _share)
                return bound;
        }

        return exact;
    }
}
