using System.Text.Json.Serialization;
using ScoringService.Core.Models;

namespace ScoringService.Core.Policies;

/// <summary>The probability of a default within a year, from 0 to 1, for each grade.</summary>
internal sealed record DefaultProbabilities(
    [property: JsonPropertyName("A")] decimal A,
    [property: JsonPropertyName("B")] decimal B,
    [property: JsonPropertyName("C")] decimal C,
    [property: JsonPropertyName("D")] decimal D,
    [property: JsonPropertyName("E")] decimal E,
    decimal Unrated
)
{
    public static DefaultProbabilities StandIn { get; } = new(0.01m, 0.04m, 0.11m, 0.23m, 0.38m, Unrated: 0.23m);

    /// <summary>The names in JSON, best grade first.</summary>
    public static IReadOnlyList<string> Keys { get; } = [.. Enum.GetValues<Grade>().Select(g => KeyOf(g)), KeyOf(null)];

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
