namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>
/// Places scores on a chart: linearly between the outermost bounds, and linearly again, at a scale of its own, in each
/// outer zone. So one wild year cannot flatten the bands. Safer is up, whichever way the score runs.
/// </summary>
internal sealed class ChartScale
{
    public const double Top = 2;
    public const double Bottom = 104;

    private const double OuterZoneHeight = 34;
    private const double Margin = 6;

    private readonly bool _isLowSafer;
    private readonly double _low;
    private readonly double _high;
    private readonly double _outerHeight;
    private readonly double _reachBelow;
    private readonly double _reachAbove;

    public ChartScale(double[] bounds, double[] scores, bool isLowSafer)
    {
        _isLowSafer = isLowSafer;
        _low = bounds[0];
        _high = bounds[^1];
        var hasOneBound = _low == _high;
        _outerHeight = hasOneBound ? (Bottom - Top) / 2 : OuterZoneHeight;

        var furthest = scores.Select(score => Math.Abs(score - _low)).DefaultIfEmpty().Max();
        var leastReach = Math.Max(hasOneBound ? furthest : _high - _low, 1e-9);
        _reachBelow = Math.Max(leastReach, _low - scores.DefaultIfEmpty(_low).Min());
        _reachAbove = Math.Max(leastReach, scores.DefaultIfEmpty(_high).Max() - _high);
    }

    /// <summary>The chart's edge on the side of the lowest scores.</summary>
    public double LowEdge => Turned(Bottom);

    public double HighEdge => Turned(Top);

    public double Y(double score) => Turned(Rising(score));

    private double Turned(double y) => _isLowSafer ? Top + Bottom - y : y;

    private double Rising(double score)
    {
        var lowY = Bottom - _outerHeight;
        var highY = Top + _outerHeight;
        if (score <= _low)
            return lowY + (_low - score) / _reachBelow * (_outerHeight - Margin);
        if (score >= _high)
            return highY - (score - _high) / _reachAbove * (_outerHeight - Margin);
        return lowY - (score - _low) / (_high - _low) * (lowY - highY);
    }
}
