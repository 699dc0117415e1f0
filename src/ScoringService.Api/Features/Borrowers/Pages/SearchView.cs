using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <summary>One page of a search. <paramref name="After"/> is where the next starts, if there is one.</summary>
public sealed record SearchView(TypedForm Form, IReadOnlyList<Enterprise> Firms, string? After);
