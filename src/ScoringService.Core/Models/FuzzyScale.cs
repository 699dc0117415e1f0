using ScoringService.Core.Statements;

namespace ScoringService.Core.Models;

/// <summary>Spreads a value over five levels, after Nedosekin.</summary>
internal sealed class FuzzyScale(IReadOnlyList<IReadOnlyList<double>> intervals, bool reversed)
{
    public const int Levels = 5;

    private static readonly double[] Nodes = [0.1, 0.3, 0.5, 0.7, 0.9];

    private readonly (double From, double To)[] _intervals =
    [
        .. intervals.Select(interval => (interval[0], interval[1])),
    ];

    /// <summary>The scale of a rating, whose value is a node already.</summary>
    public static FuzzyScale OfRatings { get; } =
        new([.. Nodes.Zip(Nodes.Skip(1), (from, to) => new[] { from, to })], reversed: false);

    public static double Node(Level level) => Nodes[(int)level];

    /// <summary>Fishburn's rule, 2(N−i+1)/(N(N+1)) for place i. Tied ranks share the mean of their places.</summary>
    public static double FishburnWeight(int rank, IReadOnlyList<int> ranks)
    {
        var place = ranks.Count(other => other < rank) + (ranks.Count(other => other == rank) + 1) / 2.0;
        return 2 * (ranks.Count - place + 1) / (ranks.Count * (ranks.Count + 1));
    }

    public double Membership(double value, Level level) => Math.Max(0, 1 - Math.Abs(Position(value) - (int)level));

    /// <summary>The sum of node × membership.</summary>
    public double Points(double value)
    {
        var position = Position(value);
        var lower = Math.Min((int)position, Levels - 2);
        return Nodes[lower] * (1 - (position - lower)) + Nodes[lower + 1] * (position - lower);
    }

    /// <summary>0 for very low up to 4 for very high, and fractional inside an interval.</summary>
    private double Position(double value)
    {
        var position = 0.0;
        foreach (var (from, to) in _intervals)
        {
            if (value >= to)
                position += 1;
            else if (value > from)
                position += (value - from) / (to - from);
        }

        return reversed ? Levels - 1 - position : position;
    }
}
