using System.Text.Json.Serialization;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>A corner of the broken line that turns a factor's value into points.</summary>
public sealed record KnotDefinition
{
    /// <summary>The factor's value.</summary>
    public required double At { get; init; }

    /// <summary>What that value earns.</summary>
    public required double Points { get; init; }

    /// <summary>On a size factor: the mean probability of firms of about this size.</summary>
    public double? TypicalProbability { get; init; }
}

/// <summary>The points of one industry.</summary>
public sealed record DivisionDefinition
{
    /// <summary>The KVED's first two digits.</summary>
    public required string Division { get; init; }

    /// <summary>What a firm of this division earns.</summary>
    public required double Points { get; init; }
}

/// <summary>The side of a firm's affairs that a factor speaks of.</summary>
[JsonConverter(typeof(CamelCaseConverter<Theme>))]
public enum Theme
{
    Debt,
    Arrears,
    Liquidity,
    Profit,
    Activity,
    Trend,
    Industry,
}
