using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Models;
using ScoringService.Modeling.Fitting;
using ScoringService.Modeling.Validation;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Models.Pages;

/// <summary>The models, and the name of the one that has just been registered.</summary>
public sealed record AccuracyView(ModelCatalog Catalog, string? Registered);

/// <summary>The stored outcomes, for someone who may read them, and what an upload has just done.</summary>
public sealed record OutcomesView(TypedForm Form, IReadOnlyList<OutcomeYear>? Years, OutcomesResult? Upload);

/// <summary>What a backtest or a fit can be run on.</summary>
public sealed record Evidence(IReadOnlyList<int> FilingYears, DateOnly? LatestOutcome)
{
    public bool IsThere => FilingYears.Count > 0 && LatestOutcome is not null;
}

/// <summary>The report's first result is the chosen model's.</summary>
public sealed record BacktestView(
    TypedForm Form,
    Evidence Evidence,
    ModelCatalog Catalog,
    IReadOnlyList<Book> Books,
    BacktestReport? Report
)
{
    /// <summary>Null for all the stored firms.</summary>
    public Book? Book => Books.FirstOrDefault(book => book.Id == Form["book"]);
}

public sealed record FitView(TypedForm Form, Evidence Evidence, ModelCatalog Catalog, FitReport? Report);
