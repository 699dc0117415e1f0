using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Policies.Pages;

public sealed record PolicyPageView(TypedForm Form)
{
    public bool IsSaved { get; init; }

    /// <summary>True when a backtest's default rates are filled in, and not yet saved.</summary>
    public bool HasOffer { get; init; }

    /// <summary>The latest ones, newest first.</summary>
    internal IReadOnlyList<PolicyView> Versions { get; init; } = [];
}
