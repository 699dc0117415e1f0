using Microsoft.AspNetCore.Components;
using ScoringService.Core.Text;

namespace ScoringService.Web.Reports.Components;

/// <summary>A component within a report.</summary>
public abstract class ReportPart : ComponentBase
{
    /// <summary>Stands for a figure that is not known.</summary>
    private protected const string Dash = "–";

    [CascadingParameter]
    private protected Report Report { get; set; } = null!;

    private protected Language Language => Report.Language;
}
