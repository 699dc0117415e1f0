using ScoringService.Core.Models;

namespace ScoringService.Core.Scenarios;

/// <summary>The smallest event of its kind that reaches a better grade. Post it as a scenario to see it work.</summary>
internal sealed record Remedy
{
    /// <summary>equityInjection, refinance or costShock.</summary>
    public required EventType Type { get; init; }

    /// <summary>For an injection or a refinancing: thousands of hryvnias, rounded up to four digits.</summary>
    public decimal? Amount { get; init; }

    /// <summary>For a cut in costs: the change, such as -2.5.</summary>
    public decimal? Percent { get; init; }

    /// <summary>The grade that it reaches.</summary>
    public required Grade Grade { get; init; }

    /// <summary>The same in words.</summary>
    public string? Text { get; init; }
}
