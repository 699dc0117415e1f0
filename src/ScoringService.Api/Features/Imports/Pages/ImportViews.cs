using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Imports.Pages;

/// <summary>The upload form and a page of imports.</summary>
public sealed record ImportListView(TypedForm Form, KeyedPage<ImportSummary> Imports, bool IsNewest);

/// <summary>An import with a page of its failures, and the first filings that it wrote while they stand.</summary>
public sealed record ImportDetailView(
    ImportSummary Import,
    IReadOnlyList<ImportFailure> Failures,
    IReadOnlyList<ImportedFiling> Filings
)
{
    /// <summary>What an undo has just done.</summary>
    public UndoResult? Undone { get; init; }
}
