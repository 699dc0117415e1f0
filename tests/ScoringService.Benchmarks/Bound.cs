namespace ScoringService.Benchmarks;

/// <summary>One figure of a row. Past its floor it fails the run; its goal is only shown.</summary>
internal sealed record Bound(string Floor, string Goal, bool KeepsFloor, bool MeetsGoal)
{
    /// <summary>A rate as a share of its baseline's.</summary>
    public static Bound Share(double share, double floor, double goal) =>
        new($"{floor:F2}", $"{goal:F2}", share >= floor, share >= goal);

    /// <summary>A time or a size.</summary>
    public static Bound AtMost(double value, string unit, double floor, double goal) =>
        new($"{floor}{unit}", $"{goal}{unit}", value <= floor, value <= goal);

    public static Bound Megabytes(double value, double floor, double goal) => AtMost(value, " MB", floor, goal);

    /// <summary>What must simply hold.</summary>
    public static Bound Must(string what, bool holds) => new(what, what, holds, holds);
}
