using System.Text.Json.Serialization;
using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scoring;

/// <summary>Whether a model gave a score.</summary>
[JsonConverter(typeof(CamelCaseConverter<ResultStatus>))]
public enum ResultStatus
{
    Scored,
    NotComputable,
}

/// <summary>One model's score, or the reason it has none.</summary>
public record ModelResult
{
    /// <summary>The model's id.</summary>
    public required string Model { get; init; }

    /// <summary>The version of its definition.</summary>
    public required int Version { get; init; }

    /// <summary>Whether the model gave a score.</summary>
    public required ResultStatus Status { get; init; }

    /// <summary>False for an industry model outside its industry, or when the industry is not given.</summary>
    public required bool Applicable { get; init; }

    /// <summary>Not rounded. It equals the intercept plus the contributions.</summary>
    public double? Score { get; init; }

    /// <summary>The id of the model's zone that holds the score.</summary>
    public string? Zone { get; init; }

    /// <summary>The zone's level on the common scale.</summary>
    public Risk? Risk { get; init; }

    /// <summary>From 0 to 1, for models that give one. The model's definition says of what.</summary>
    public double? Probability { get; init; }

    /// <summary>The band that the model's authors attach to the zone. It is their claim, not a measurement.</summary>
    public ProbabilityRange? ProbabilityRange { get; init; }

    /// <summary>How the score came about.</summary>
    public Explanation? Explanation { get; init; }

    /// <summary>What stood in for figures that the statement does not give.</summary>
    public IReadOnlyList<Assumption>? Assumptions { get; init; }

    /// <summary>Why the model could not be computed.</summary>
    public Reason? Reason { get; init; }

    /// <summary>
    /// On a stored evaluation: true when today's release and model would give a different result. The stored one is
    /// shown.
    /// </summary>
    public bool? Stale { get; init; }

    /// <summary>
    /// On a stored evaluation: false when the model is newer than the revision, so this result was computed just now.
    /// </summary>
    public bool? Recorded { get; init; }

    /// <summary>In a history: the score less that of the stored year before.</summary>
    public double? Change { get; init; }

    /// <summary>In a history: set when the zone differs from that of the stored year before.</summary>
    public ZoneMove? ZoneMove { get; init; }

    /// <summary>In a history: the change, split by factor.</summary>
    public IReadOnlyList<FactorChange>? FactorChanges { get; init; }
}

/// <summary>Why a model could not be computed.</summary>
[JsonConverter(typeof(CamelCaseConverter<ReasonCode>))]
public enum ReasonCode
{
    MissingInput = 1,
    ZeroDenominator = 2,
    NegativeDenominator = 3,
}

/// <summary>Why a model has no score.</summary>
public sealed record Reason
{
    /// <summary>The kind of obstacle.</summary>
    public required ReasonCode Code { get; init; }

    /// <summary>The items, lines or ratings that are unknown, or that make up the denominator.</summary>
    public required IReadOnlyList<string> Items { get; init; }

    /// <summary>The reason in words, with the statement's lines.</summary>
    public string? Text { get; init; }
}

/// <summary>Something that stood in for a figure that the statement does not give.</summary>
/// <param name="Code">proxy, closingBalance, priceLevel or unknownFactor.</param>
/// <param name="Item">The item or factor concerned.</param>
/// <param name="Text">The assumption in words.</param>
public sealed record Assumption(string Code, string? Item, string? Text);

/// <summary>Better or worse for the firm.</summary>
[JsonConverter(typeof(CamelCaseConverter<Direction>))]
public enum Direction
{
    Better,
    Worse,
}

/// <summary>A move from one zone to another.</summary>
/// <param name="From">The earlier zone.</param>
/// <param name="To">The later zone.</param>
/// <param name="Direction">Whether the later zone is better or worse.</param>
public sealed record ZoneMove(string From, string To, Direction Direction);

/// <summary>One factor's part in a change of score.</summary>
/// <param name="Name">The factor.</param>
/// <param name="From">Its earlier value.</param>
/// <param name="To">Its later value.</param>
/// <param name="Change">The change in its contribution. These add up to the change in the score.</param>
public sealed record FactorChange(string Name, double? From, double? To, double Change);
