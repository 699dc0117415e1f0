using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Analysis;

/// <summary>
/// What an amount can be when some of its lines are unknown, so that a diagnosis is made only if it holds whatever they
/// are. NaN is no bound.
/// </summary>
internal readonly record struct Bounds(double Min, double Max)
{
    /// <summary>To the hryvnia. Null unless there is only one amount that it can be.</summary>
    public double? Exact => Min == Max ? Math.Round(Min, 3) + 0.0 : null;

    public static implicit operator Bounds(double amount) => new(amount, amount);

    public static Bounds operator +(Bounds a, Bounds b) => new(LineSum.Add(a.Min, b.Min), LineSum.Add(a.Max, b.Max));

    public static Bounds operator -(Bounds a, Bounds b) => a + new Bounds(-b.Max, -b.Min);

    /// <summary>An amount that lies between zero and <paramref name="room"/> if it is unknown.</summary>
    public static Bounds Within(double amount, double room) =>
        double.IsNaN(amount) ? new Bounds(0, Math.Max(0, room)) : amount;

    /// <summary>What a total leaves for its other parts, once those of these that are known are taken out.</summary>
    public static double Room(Figures figures, Item total, params ReadOnlySpan<Item> parts)
    {
        var room = figures[total];
        foreach (var part in parts)
            room = LineSum.Add(room, -double.MaxNumber(0, figures[part]));
        return room;
    }

    /// <summary>Null when it depends on the unknown lines.</summary>
    public bool? Covers(Bounds other)
    {
        var surplus = this - other;
        if (surplus.Min >= 0)
            return true;
        return surplus.Max < 0 ? false : null;
    }
}
