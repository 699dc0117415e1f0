using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Borrowers.Pages;

public sealed record SearchView(TypedForm Form, KeyedPage<Enterprise> Firms);
