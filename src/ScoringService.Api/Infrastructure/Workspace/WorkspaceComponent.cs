using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>A component within the workspace.</summary>
public abstract class WorkspaceComponent : Component
{
    [CascadingParameter]
    private protected PageContext Context { get; set; } = null!;

    private protected Language Language => Context.Language;
}
