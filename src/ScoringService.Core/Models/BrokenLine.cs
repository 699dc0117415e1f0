namespace ScoringService.Core.Models;

/// <summary>
/// Straight pieces between knots, level beyond the first and the last. It has no step for a small sum to cross.
/// </summary>
internal sealed class BrokenLine
{
    private readonly double[] _knots;
    private readonly double[] _heights;
    private readonly bool _isAsinh;

    public BrokenLine(IEnumerable<double> knots, IEnumerable<double> heights, bool isAsinh = false)
    {
        _isAsinh = isAsinh;
        _knots = [.. knots.Select(Scaled)];
        _heights = [.. heights];
    }

    /// <summary>
    /// The line whose height is the place among the knots: 0 at the first, 1 at the second, and so on.
    /// </summary>
    public static BrokenLine OfPlaces(IReadOnlyList<double> knots, bool isAsinh = false) =>
        new(knots, knots.Select((_, index) => (double)index), isAsinh);

    public double At(double value)
    {
        var x = Scaled(value);
        if (x <= _knots[0])
            return _heights[0];
        for (var i = 1; i < _knots.Length; i++)
        {
            if (x >= _knots[i])
                continue;
            var share = (x - _knots[i - 1]) / (_knots[i] - _knots[i - 1]);
            return _heights[i - 1] + share * (_heights[i] - _heights[i - 1]);
        }

        return _heights[^1];
    }

    private double Scaled(double value) => _isAsinh ? Math.Asinh(value) : value;
}
