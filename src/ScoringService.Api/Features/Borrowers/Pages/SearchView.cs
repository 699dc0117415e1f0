using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Borrowers.Pages;

public sealed record SearchView(TypedForm Form, KeyedPage<Enterprise> Firms)
{
    /// <summary>By EDRPOU, for the firms whose latest statement is an interim one.</summary>
    public IReadOnlyDictionary<string, Evaluation> Interims { get; init; } = new Dictionary<string, Evaluation>();

    /// <summary>By EDRPOU, as JSON writes them, for the firms whose final grade the model did not decide.</summary>
    public IReadOnlyDictionary<string, string> FinalGrades { get; init; } = new Dictionary<string, string>();
}
