using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Infrastructure.Rendering;

/// <summary>What the report, the memo and the workspace write alike.</summary>
public abstract class Component : ComponentBase
{
    /// <summary>Stands for a figure that is not known.</summary>
    private protected const string Dash = "–";
}
