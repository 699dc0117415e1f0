using ScoringService.Api.Features.Models.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Modeling.Validation;

namespace ScoringService.Api.Features.Backtests.Pages;

/// <summary>The report's first result is the chosen model's.</summary>
public sealed record BacktestView(TypedForm Form, Evidence Evidence, ModelCatalog Catalog, BacktestReport? Report)
{
    /// <summary>Null for all the stored firms.</summary>
    public Book? Book => Evidence.Books.FirstOrDefault(book => book.Id == Form["book"]);
}
