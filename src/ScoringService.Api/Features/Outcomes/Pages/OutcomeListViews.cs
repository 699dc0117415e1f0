using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Outcomes.Pages;

/// <summary>A page of the stored outcomes.</summary>
/// <param name="Failures">Whether they are bankruptcies or defaults.</param>
/// <param name="Form">The search, in the field `q`.</param>
/// <param name="Outcomes">In the order of their firms' codes.</param>
/// <param name="Names">Of those of the firms that are stored.</param>
/// <param name="Done">What the user has just done to one of them.</param>
public sealed record OutcomeListView(
    FailureScreen Failures,
    TypedForm Form,
    KeyedPage<RecordedFailure> Outcomes,
    IReadOnlyDictionary<string, string?> Names,
    Message? Done
);

/// <summary>One firm's outcome, with the form that corrects it. The firm is null when it is not stored.</summary>
public sealed record OutcomeEditView(FailureScreen Failures, RecordedFailure Outcome, Enterprise? Firm, TypedForm Form);
