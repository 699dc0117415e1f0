using ScoringService.Api.Features.Portfolios.Pages.LoanBook;
using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Overrides.Pages;

/// <summary>A firm's final grade and its overrides, newest first, with the form that was last sent.</summary>
public sealed record OverridesView(
    string Edrpou,
    FirmLoansView Risk,
    IReadOnlyList<StoredOverride> Overrides,
    TypedForm Form
)
{
    /// <summary>Null for a borrower that is known from a book alone.</summary>
    public Enterprise? Firm { get; init; }

    public DateOnly Today { get; init; }

    public DateOnly LatestUntil { get; init; }

    /// <summary>Whether the pending override, if there is one, is the user's own.</summary>
    public bool OwnsPending { get; init; }

    /// <summary>The override that the user has just come from proposing or withdrawing.</summary>
    public long? Saved { get; init; }

    public string Path => $"/borrowers/{Edrpou}/overrides";

    public static string WithdrawalField(long id) => $"withdrawal-{id}";
}
