using System.Text.Json.Serialization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>From A, the soundest, to E. A and B are low risk, C is medium, and D and E are high.</summary>
[JsonConverter(typeof(CamelCaseConverter<Grade>))]
public enum Grade
{
    // These numbers are stored.
    [JsonStringEnumMemberName("A")]
    A = 1,

    [JsonStringEnumMemberName("B")]
    B = 2,

    [JsonStringEnumMemberName("C")]
    C = 3,

    [JsonStringEnumMemberName("D")]
    D = 4,

    [JsonStringEnumMemberName("E")]
    E = 5,
}

/// <summary>The range of scores that earns one grade.</summary>
public sealed record GradeDefinition : RangeDefinition
{
    /// <summary>The grade.</summary>
    [JsonPropertyOrder(-1)]
    public required Grade Id { get; init; }

    /// <summary>The share of the grade's solvent firms that were in distress a year later, where measured.</summary>
    [JsonPropertyOrder(1)]
    public double? DistressRate { get; init; }
}

internal static class Grades
{
    public static Risk ToRisk(this Grade? grade) =>
        grade switch
        {
            null => Risk.Unknown,
            Grade.A or Grade.B => Risk.Low,
            Grade.C => Risk.Medium,
            _ => Risk.High,
        };
}
