using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Outcomes.Pages;

/// <summary>The stored outcomes, for someone who may read them, and what an upload has just done.</summary>
public sealed record OutcomesView(TypedForm Form, IReadOnlyList<OutcomeYear>? Years, OutcomesResult? Upload);
