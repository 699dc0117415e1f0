using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Decisions.Pages;

/// <summary>What awaits a decision, and the form that was last sent, if its decision was refused.</summary>
public sealed record ApprovalsView(IReadOnlyList<ApprovalSection> Sections, TypedForm Form)
{
    /// <summary>True in the open mode.</summary>
    public bool IsOnlyUser { get; init; }

    /// <summary>The verdict that the user has just come from recording.</summary>
    public bool? JustApproved { get; init; }

    /// <summary>The kind of which a later page is on show, and the id that it comes after.</summary>
    public (string? Kind, long? After) Place { get; init; }
}

/// <summary>A page of one kind's items, each with the reason why this user cannot decide on it, if there is one.</summary>
public sealed record ApprovalSection(string Kind, Message Title, KeyedPage<(ApprovalItem Item, Message? Bar)> Page);
