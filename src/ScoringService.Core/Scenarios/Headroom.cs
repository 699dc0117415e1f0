namespace ScoringService.Core.Scenarios;

/// <summary>What it would take to move one model's verdict.</summary>
internal sealed record Headroom
{
    /// <summary>The model's id.</summary>
    public required string Model { get; init; }

    /// <summary>The firm's present zone.</summary>
    public required string Zone { get; init; }

    /// <summary>
    /// The cash from owners, in thousands of hryvnias, that reaches a better zone and leaves equity at zero or more.
    /// Absent in the best zone, or when no amount does.
    /// </summary>
    public decimal? EquityInjection { get; init; }

    /// <summary>The zone that the injection reaches.</summary>
    public string? ZoneReached { get; init; }

    /// <summary>
    /// The largest new loan, in thousands of hryvnias, before the zone worsens, the model stops being computable or
    /// equity is gone. Absent in the worst zone, with no equity, or when no loan does that.
    /// </summary>
    public decimal? LargestLoan { get; init; }

    /// <summary>The same in words.</summary>
    public string? Text { get; init; }
}
