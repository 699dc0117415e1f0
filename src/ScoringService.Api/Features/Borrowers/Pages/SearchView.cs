using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Borrowers.Pages;

public sealed record SearchView(TypedForm Form, KeyedPage<Enterprise> Firms)
{
    /// <summary>By EDRPOU, for the firms whose latest statement is an interim one.</summary>
    public IReadOnlyDictionary<string, Evaluation> Interims { get; init; } = new Dictionary<string, Evaluation>();
}
