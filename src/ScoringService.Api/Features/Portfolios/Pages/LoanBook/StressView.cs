using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

public sealed record StressView(LoanBookView Book, TypedForm Form)
{
    /// <summary>Null until it is run.</summary>
    internal StressResult? Result { get; init; }
}
