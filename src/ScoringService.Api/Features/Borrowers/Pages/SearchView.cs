using ScoringService.Api.Infrastructure.Http;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Borrowers.Pages;

public sealed record SearchView(TypedForm Form, KeyedPage<Enterprise> Firms);
