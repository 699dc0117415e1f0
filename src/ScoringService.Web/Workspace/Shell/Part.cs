using Microsoft.AspNetCore.Components;
using ScoringService.Core.Text;

namespace ScoringService.Web.Workspace.Shell;

/// <summary>A component within the workspace.</summary>
public abstract class Part : ComponentBase
{
    /// <summary>Stands for a figure that is not known.</summary>
    private protected const string Dash = "–";

    [CascadingParameter]
    private protected Visit Visit { get; set; } = null!;

    private protected Language Language => Visit.Language;
}
