using ScoringService.Api.Features.Lists.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Outcomes.Pages;

/// <summary>The stored outcomes, for someone who may read them, and what an upload has done or would do.</summary>
public sealed record OutcomesView(
    FailureScreen Failures,
    TypedForm Form,
    IReadOnlyList<OutcomeYear>? Years,
    OutcomesResult? Upload
)
{
    /// <summary>While the upload awaits its confirmation.</summary>
    public ListPreview? Preview { get; init; }
}
