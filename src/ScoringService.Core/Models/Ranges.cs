namespace ScoringService.Core.Models;

/// <summary>Finds which of a model's zones, or a factor's bins, holds a value.</summary>
internal sealed class Ranges(IEnumerable<RangeDefinition> ranges)
{
    // A value this close to a bound is on it, so that floating-point noise never picks the range.
    private const double Noise = 1e-12;

    private readonly double[] _limits =
    [
        .. ranges
            .SkipLast(1)
            .Select(range =>
                range.Bound!.Value + (range.Below is null ? Noise : -Noise) * Math.Max(1, Math.Abs(range.Bound.Value))
            ),
    ];

    /// <summary>One range in interval notation, such as "[0.1, 0.5)".</summary>
    public static string Label(IReadOnlyList<RangeDefinition> series, int index)
    {
        var from = "(-∞";
        if (index > 0)
        {
            from = FormattableString.Invariant(
                $"{(series[index - 1].Below is null ? '(' : '[')}{series[index - 1].Bound}"
            );
        }
        var to = "∞)";
        if (series[index].Bound is { } bound)
            to = FormattableString.Invariant($"{bound}{(series[index].Below is null ? ']' : ')')}");
        return $"{from}, {to}";
    }

    public int IndexOf(double value)
    {
        var index = 0;
        while (index < _limits.Length && value > _limits[index])
            index++;
        return index;
    }
}
