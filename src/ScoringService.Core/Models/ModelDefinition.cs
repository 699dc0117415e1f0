using System.Text.Json.Serialization;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>
/// How a factor's value becomes points: as it is (linear), through five levels (fuzzy), by a range table (scorecard),
/// or along a broken line (additive).
/// </summary>
[JsonConverter(typeof(CamelCaseConverter<ModelKind>))]
public enum ModelKind
{
    Linear,
    Fuzzy,
    Scorecard,
    Additive,
}

/// <summary>A model as data. Its score is the intercept plus each factor's weight times its points.</summary>
public record ModelDefinition
{
    /// <summary>`family` or `family.variant`, in lower case. An id with no dot is in the default set.</summary>
    public required string Id { get; init; }

    /// <summary>Counts from 1. The service assigns it: a changed definition is the next version.</summary>
    public int Version { get; init; } = 1;

    /// <summary>How factors become points.</summary>
    public ModelKind Kind { get; init; }

    /// <summary>The name that opens an explanation.</summary>
    public required LocalizedText Name { get; init; }

    /// <summary>The name for lists and table rows.</summary>
    public LocalizedText? ShortName { get; init; }

    /// <summary>Who published the model, or what it was fitted on.</summary>
    public string? Source { get; init; }

    /// <summary>Variants, limits and known errors in the source.</summary>
    public IReadOnlyList<LocalizedText> Notes { get; init; } = [];

    /// <summary>A clause, in lower case, that every explanation repeats.</summary>
    public LocalizedText? Caution { get; init; }

    /// <summary>True when a higher score means more risk.</summary>
    public bool HigherIsWorse { get; init; }

    /// <summary>True when balance figures are the mean of opening and closing values.</summary>
    public bool Averaged { get; init; }

    /// <summary>
    /// The KVED codes that the model was built for. Elsewhere it is still computed, with `applicable: false`.
    /// </summary>
    public IReadOnlyList<string>? Industries { get; init; }

    /// <summary>The constant term.</summary>
    public double Intercept { get; init; }

    /// <summary>The factors. With segments, these serve the firms that no segment takes, and may be left out.</summary>
    public IReadOnlyList<FactorDefinition> Factors { get; init; } = [];

    /// <summary>The zones, from the lowest score up.</summary>
    public IReadOnlyList<ZoneDefinition> Zones { get; init; } = [];

    /// <summary>The five grades, from the lowest score up. A model that has them can be set to rate.</summary>
    public IReadOnlyList<GradeDefinition>? Grades { get; init; }

    /// <summary>What a fitted model was fitted on.</summary>
    public SampleDefinition? Sample { get; init; }

    /// <summary>Separate tables by industry and form. The first that matches is used.</summary>
    public IReadOnlyList<SegmentDefinition>? Segments { get; init; }

    /// <summary>How the score becomes a probability, if it does.</summary>
    public ProbabilityDefinition? Probability { get; init; }
}

/// <summary>The factors and zones for one group of firms.</summary>
public sealed record SegmentDefinition
{
    /// <summary>The group's name.</summary>
    public LocalizedText? Name { get; init; }

    /// <summary>KVED divisions, groups or classes. Absent means any industry.</summary>
    public IReadOnlyList<string>? Industries { get; init; }

    /// <summary>Absent means any form.</summary>
    public IReadOnlyList<Form>? Forms { get; init; }

    /// <summary>The constant term.</summary>
    public double Intercept { get; init; }

    /// <summary>The group's factors.</summary>
    public required IReadOnlyList<FactorDefinition> Factors { get; init; }

    /// <summary>The group's zones. Absent means the model's own.</summary>
    public IReadOnlyList<ZoneDefinition>? Zones { get; init; }
}

/// <summary>The logistic function or the standard normal distribution.</summary>
[JsonConverter(typeof(CamelCaseConverter<ProbabilityLink>))]
public enum ProbabilityLink
{
    Logistic,
    Normal,
}

/// <summary>probability = link(intercept + slope × (score + the probability-only factors)).</summary>
public sealed record ProbabilityDefinition
{
    /// <summary>The curve.</summary>
    public ProbabilityLink Link { get; init; }

    /// <summary>Added before the curve is applied.</summary>
    public double Intercept { get; init; }

    /// <summary>Negative for a model whose higher score is safer.</summary>
    public double Slope { get; init; } = 1;

    /// <summary>Completes "the probability of …" (in Ukrainian, in the genitive).</summary>
    public LocalizedText? Event { get; init; }

    internal double At(double index) => Curves.Apply(Link, Intercept + Slope * index);
}
