using System.Text.Json.Serialization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>The risk level that makes zones comparable across models. Only a summary can be unknown.</summary>
[JsonConverter(typeof(CamelCaseConverter<Risk>))]
public enum Risk
{
    Unknown = 0,
    Low = 1,
    Medium = 2,
    High = 3,
}

/// <summary>A range of scores with one verdict.</summary>
public sealed record ZoneDefinition : RangeDefinition
{
    /// <summary>What results carry as `zone`.</summary>
    [JsonPropertyOrder(-1)]
    public required string Id { get; init; }

    /// <summary>low, medium or high.</summary>
    [JsonPropertyOrder(-1)]
    public required Risk Risk { get; init; }

    /// <summary>What explanations call the zone. Absent means the id.</summary>
    public LocalizedText? Name { get; init; }

    /// <summary>A clause, in lower case, on what the verdict means.</summary>
    public LocalizedText? Meaning { get; init; }

    /// <summary>
    /// The band that the model's authors attach to the zone. It is quoted as theirs and is never a result's
    /// `probability`.
    /// </summary>
    public ProbabilityRange? ProbabilityRange { get; init; }

    internal string NameIn(Language language) => Name?.In(language) ?? Id;
}

/// <summary>A band of probabilities, as fractions.</summary>
/// <param name="From">The lower end.</param>
/// <param name="To">The upper end.</param>
public sealed record ProbabilityRange(double From, double To);
