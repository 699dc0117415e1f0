using Microsoft.AspNetCore.Components;
using ScoringService.Core.Text;
using ScoringService.Web.Rendering;

namespace ScoringService.Web.Workspace.Shell;

/// <summary>A component within the workspace.</summary>
public abstract class Part : Component
{
    [CascadingParameter]
    private protected Visit Visit { get; set; } = null!;

    private protected Language Language => Visit.Language;
}
