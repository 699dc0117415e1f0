using ScoringService.Api.Features.Appraisals.Memos;
using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Appraisals.Pages;

/// <summary>A page of all firms' appraisals.</summary>
public sealed record AppraisalListView(KeyedPage<ListedAppraisal> Page, AppraisalStatus? Status, bool IsBreached);

/// <summary>One stored appraisal, and whether the user has just sent it.</summary>
public sealed record AppraisalView(MemoView Memo, IReadOnlyList<Message> Warnings, bool IsJustSent);

/// <summary>A borrower's appraisals and covenants, and the waiver's form if it was refused.</summary>
public sealed record FirmAppraisalsView(Enterprise Firm, KeyedPage<ListedAppraisal> Page, TypedForm Form)
{
    public bool IsJustWaived { get; init; }

    internal IReadOnlyList<CovenantHistory> Covenants { get; init; } = [];

    internal string Path => $"/borrowers/{Firm.Edrpou}/appraisals";
}
