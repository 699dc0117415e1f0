namespace ScoringService.Storage.Queries;

/// <summary>Where a firm stands among the stored firms of its KVED division and year, itself included.</summary>
public sealed record Peers
{
    /// <summary>The KVED's first two digits.</summary>
    public required string Division { get; init; }

    /// <summary>The year compared.</summary>
    public required int Year { get; init; }

    /// <summary>The stored firms of that division and year that are not archived.</summary>
    public required int GroupSize { get; init; }

    /// <summary>A standing for each model that scored the firm. Empty for a group under 30.</summary>
    public required IReadOnlyList<Standing> Scores { get; init; }

    /// <summary>A standing for each main ratio that the firm has. Empty for a group under 30.</summary>
    public required IReadOnlyList<Standing> Ratios { get; init; }
}

/// <summary>One score or ratio among the peers that have it.</summary>
/// <param name="Id">The model's id, or the ratio's formula.</param>
/// <param name="Value">The firm's own value.</param>
/// <param name="GroupSize">The peers that have a value.</param>
/// <param name="Percentile">
/// From 0 to 100: the share of them that look weaker than the firm, ties counting half. Absent when they are under 30.
/// </param>
/// <param name="Version">
/// For a score: the one version of the model by which the firm and its peers are compared.
/// </param>
public sealed record Standing(string Id, double Value, int GroupSize, double? Percentile, int? Version = null);
