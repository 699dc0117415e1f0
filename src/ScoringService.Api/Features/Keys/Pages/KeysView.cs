using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Keys.Pages;

/// <summary>Every key as it stands at this time, and the form for another.</summary>
public sealed record KeysView(IReadOnlyList<ApiKey> Keys, DateTime Now, TypedForm Form)
{
    /// <summary>Of the key that was just made.</summary>
    public string? Secret { get; init; }

    public bool IsLastAdmin(ApiKey key) =>
        Keys.Where(other => other.IsActiveAt(Now) && other.Scopes.Contains(Scope.Admin)).ToList() is [var only]
        && only.Id == key.Id;
}
