using Microsoft.AspNetCore.Components;

namespace ScoringService.Api.Infrastructure.Workspace;

/// <summary>A whole page. It shows its view, and reads nothing else.</summary>
public abstract class PageComponent<TView> : WorkspaceComponent
{
    [Parameter, EditorRequired]
    public TView View { get; set; } = default!;
}
