using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>One ratio, amount or rating of a model.</summary>
public sealed record FactorDefinition
{
    /// <summary>A singular noun phrase in lower case. Common ratios have one already.</summary>
    public LocalizedText? Name { get; init; }

    /// <summary>
    /// Item names or line codes joined by + and -, such as `equity - 1095`. A balance term may start with `start.`,
    /// `end.`, `average.` or `larger.`.
    /// </summary>
    public string? Numerator { get; init; }

    /// <summary>Written like the numerator. Absent for a plain amount.</summary>
    public string? Denominator { get; init; }

    /// <summary>Multiplies the value: 100 for a percentage, 365 for days.</summary>
    public double? Scale { get; init; }

    /// <summary>Restates a plain amount in 2022 prices.</summary>
    public bool? Deflated { get; init; }

    /// <summary>Fuzzy: the key in the statement's `ratings` to read, in place of a numerator.</summary>
    public string? Rating { get; init; }

    /// <summary>Multiplies the points.</summary>
    public double? Weight { get; init; }

    /// <summary>
    /// Fuzzy: importance, 1 being the highest, in place of a weight. Fishburn's rule turns ranks into weights.
    /// </summary>
    public int? Rank { get; init; }

    /// <summary>Linear: a smaller value counts as this.</summary>
    public double? Min { get; init; }

    /// <summary>Linear: a larger value counts as this.</summary>
    public double? Max { get; init; }

    /// <summary>Fuzzy: four rising [from, to] intervals, across which one level turns into the next.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? Intervals { get; init; }

    /// <summary>
    /// Fuzzy: true when a higher value is less healthy, so the intervals lead from very high down to very low.
    /// </summary>
    public bool? Reversed { get; init; }

    /// <summary>Scorecard: the range table, from the lowest value up.</summary>
    public IReadOnlyList<BinDefinition>? Bins { get; init; }

    /// <summary>
    /// Additive: the corners of a broken line, from the lowest value up. It is level beyond both ends.
    /// </summary>
    public IReadOnlyList<KnotDefinition>? Knots { get; init; }

    /// <summary>Additive: true when the line is straight on the asinh scale, as suits an amount.</summary>
    public bool? Asinh { get; init; }

    /// <summary>
    /// Additive: points by KVED division, in place of a numerator. A division that is not listed earns 0.
    /// </summary>
    public IReadOnlyList<DivisionDefinition>? Divisions { get; init; }

    /// <summary>
    /// Linear: true when x/0 counts as `min` or `max`, by the sign of x. A factor with knots always reads it so.
    /// </summary>
    public bool? ZeroDenominatorIsExtreme { get; init; }

    /// <summary>The theme under which a rating counts the factor.</summary>
    public Theme? Theme { get; init; }

    /// <summary>The points when an input is unknown. Absent makes the model not computable then.</summary>
    public double? WhenUnknown { get; init; }

    /// <summary>
    /// The points when the denominator is zero, or for 0/0 alone where x/0 is an extreme. Absent makes the model not
    /// computable then.
    /// </summary>
    public double? WhenZeroDenominator { get; init; }

    /// <summary>The points when the denominator is negative. Absent makes the model not computable then.</summary>
    public double? WhenNegativeDenominator { get; init; }

    /// <summary>True when the factor moves the probability but neither the score nor the zone.</summary>
    public bool? ProbabilityOnly { get; init; }
}

/// <summary>One of a rising series of ranges. It starts where the one before ends, and the last has no bound.</summary>
public abstract record RangeDefinition
{
    /// <summary>The upper bound, which belongs to the next range.</summary>
    public double? Below { get; init; }

    /// <summary>The upper bound, which belongs to this range.</summary>
    public double? UpTo { get; init; }

    internal double? Bound => Below ?? UpTo;
}

/// <summary>A row of a scorecard's range table.</summary>
public sealed record BinDefinition : RangeDefinition
{
    /// <summary>What a value in this range earns.</summary>
    public required double Points { get; init; }
}
