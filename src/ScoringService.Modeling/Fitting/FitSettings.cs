using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// Least squares on a 0/1 label, Fisher's discriminant analysis, logistic regression, a weight-of-evidence scorecard,
/// or a graded additive model.
/// </summary>
public enum FitMethod
{
    Regression,
    Discriminant,
    Logistic,
    Scorecard,
    Additive,
}

/// <summary>
/// What the three linear methods do with a firm that lacks a value: leave it out, or use the median. A scorecard gives
/// it a bin.
/// </summary>
public enum MissingValues
{
    Drop,
    Median,
}

public sealed record FitSettings(FitMethod Method)
{
    public const double UsualStressWeight = 12_000;

    public string Id { get; init; } = "bank.fitted";

    public bool Select { get; init; } = true;

    public int Folds { get; init; } = 5;

    public int Seed { get; init; } = 1;

    /// <summary>The share of values clipped at each end. A sample too small to have that many is not clipped.</summary>
    public double ClipPercent { get; init; } = 1;

    public MissingValues Missing { get; init; }

    /// <summary>
    /// Additive: multiplies the mean square of the falls in the score under adverse events. Null means the usual one.
    /// </summary>
    public double? StressWeight { get; init; }

    /// <summary>Additive: what a row of the sample's distress year weighs, against 1 for its other rows.</summary>
    public double DistressWeight { get; init; }

    /// <summary>The usual penalty grows with the second outcome, whose events pull against it too.</summary>
    public double StressWeightInEffect => StressWeight ?? Math.Round(UsualStressWeight * (1 + 2 * DistressWeight));

    /// <summary>The language of the warnings.</summary>
    public Language Language { get; init; }
}
