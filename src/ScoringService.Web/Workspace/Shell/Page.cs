using Microsoft.AspNetCore.Components;

namespace ScoringService.Web.Workspace.Shell;

/// <summary>A whole page. It shows its view, and reads nothing else.</summary>
public abstract class Page<TView> : Part
{
    [Parameter, EditorRequired]
    public TView View { get; set; } = default!;
}
