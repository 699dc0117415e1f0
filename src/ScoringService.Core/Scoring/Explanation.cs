namespace ScoringService.Core.Scoring;

/// <summary>How a score came about.</summary>
public sealed record Explanation
{
    /// <summary>The verdict, what drives it, and how far the next zone is.</summary>
    public required string Text { get; init; }

    /// <summary>The model's constant term.</summary>
    public required double Intercept { get; init; }

    /// <summary>The factors, whose contributions and the intercept add up to the score.</summary>
    public required IReadOnlyList<FactorResult> Factors { get; init; }

    /// <summary>Factors, such as size, that move the probability but not the score.</summary>
    public IReadOnlyList<FactorResult>? ProbabilityFactors { get; init; }

    /// <summary>The name of the table used, for a model with one for each industry and form.</summary>
    public string? Segment { get; init; }
}

/// <summary>One factor of a score.</summary>
public sealed record FactorResult
{
    /// <summary>What analysts call it.</summary>
    public required string Name { get; init; }

    /// <summary>The lines, or named items, that this statement's value came from.</summary>
    public required string Formula { get; init; }

    /// <summary>In thousands of hryvnias, with flows scaled to a year.</summary>
    public double? Numerator { get; init; }

    /// <summary>In thousands of hryvnias; for an amount in 2022 prices, the price level.</summary>
    public double? Denominator { get; init; }

    /// <summary>Absent when a scorecard's bin stands for a ratio that cannot be computed.</summary>
    public double? Value { get; init; }

    /// <summary>
    /// The scorecard's range that holds the value, or unknown, zeroDenominator or negativeDenominator.
    /// </summary>
    public string? Bin { get; init; }

    /// <summary>How far a fuzzy indicator belongs to each of the five levels.</summary>
    public Memberships? Memberships { get; init; }

    /// <summary>
    /// What the weight multiplies, when that is not the value: a bin's points, a fuzzy level or a clipped value.
    /// </summary>
    public double? Points { get; init; }

    /// <summary>The model's weight for the factor.</summary>
    public required double Weight { get; init; }

    /// <summary>The weight times the points, or times the value.</summary>
    public required double Contribution { get; init; }
}

/// <summary>Degrees of membership, which add up to 1.</summary>
/// <param name="VeryLow">Node 0.1.</param>
/// <param name="Low">Node 0.3.</param>
/// <param name="Medium">Node 0.5.</param>
/// <param name="High">Node 0.7.</param>
/// <param name="VeryHigh">Node 0.9.</param>
public sealed record Memberships(double VeryLow, double Low, double Medium, double High, double VeryHigh);
