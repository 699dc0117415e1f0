using System.Text.Json.Serialization;
using ScoringService.Core.Models;

namespace ScoringService.Core.Policies;

/// <summary>The probability of a default within a year, from 0 to 1, for each grade.</summary>
internal sealed record DefaultProbabilities
{
    /// <summary>The distress rates of ukraine-pd@3. Results name them as version 0, so a refit does not move them.</summary>
    public static DefaultProbabilities StandIn { get; } = new();

    /// <summary>The names in JSON, best grade first.</summary>
    public static IReadOnlyList<string> Keys => [.. Grades.Select(KeyOf)];

    /// <summary>Every grade, and then none.</summary>
    public static IEnumerable<Grade?> Grades => [.. Enum.GetValues<Grade>().Cast<Grade?>(), null];

    /// <summary>For grade A.</summary>
    [JsonPropertyName("A")]
    public decimal A { get; init; } = 0.012m;

    /// <summary>For grade B.</summary>
    [JsonPropertyName("B")]
    public decimal B { get; init; } = 0.043m;

    /// <summary>For grade C.</summary>
    [JsonPropertyName("C")]
    public decimal C { get; init; } = 0.098m;

    /// <summary>For grade D.</summary>
    [JsonPropertyName("D")]
    public decimal D { get; init; } = 0.216m;

    /// <summary>For grade E.</summary>
    [JsonPropertyName("E")]
    public decimal E { get; init; } = 0.373m;

    /// <summary>For a borrower with no grade.</summary>
    public decimal Unrated { get; init; } = 0.216m;

    public static string KeyOf(Grade? grade) => grade?.ToString() ?? "unrated";

    /// <summary>A firm with no grade is unrated.</summary>
    public decimal Of(Grade? grade) =>
        grade switch
        {
            Grade.A => A,
            Grade.B => B,
            Grade.C => C,
            Grade.D => D,
            Grade.E => E,
            _ => Unrated,
        };
}
