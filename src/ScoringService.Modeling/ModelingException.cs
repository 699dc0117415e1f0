using ScoringService.Core.Text;

namespace ScoringService.Modeling;

/// <summary>The sample cannot give what was asked. The message says why, and what to do.</summary>
public sealed class ModelingException(Message cause) : MessageException(cause)
{
    /// <summary>The field of the request that is at fault, or $ for the sample as a whole.</summary>
    public string Field { get; init; } = "$";

    /// <summary>The column that adds nothing to the others, when that is the trouble.</summary>
    internal string? Redundant { get; init; }
}
