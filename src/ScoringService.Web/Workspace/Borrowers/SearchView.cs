using ScoringService.Storage.Records;
using ScoringService.Web.Workspace.Forms;

namespace ScoringService.Web.Workspace.Borrowers;

/// <summary>One page of a search. <paramref name="After"/> is where the next starts, if there is one.</summary>
public sealed record SearchView(TypedForm Form, IReadOnlyList<Enterprise> Firms, string? After);
