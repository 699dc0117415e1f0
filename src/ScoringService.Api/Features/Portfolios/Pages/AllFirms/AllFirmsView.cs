using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.AllFirms;

/// <summary>The model's grades of all stored firms in one year, and one page of those firms.</summary>
public sealed record AllFirmsView
{
    public required PortfolioFrame Frame { get; init; }

    public required PortfolioView Portfolio { get; init; }

    public required IReadOnlyList<int> Years { get; init; }

    /// <summary>Whether the year is too old, by the policy, to grade a borrower today.</summary>
    public required bool IsStale { get; init; }

    public required BorrowerFilter Filter { get; init; }

    public required ListPage Page { get; init; }

    public required IReadOnlyList<Borrower> Firms { get; init; }

    /// <summary>The same year, opened at a list of these firms.</summary>
    public string PathTo(BorrowerFilter filter, int? page = null) =>
        PageContext.PathWith(
            Screen.Portfolio.Path(),
            ("book", PortfolioFrame.AllFirms),
            ("year", Portfolio.Year),
            ("from", filter.From?.CamelCase()),
            ("grade", filter.Grade?.CamelCase()),
            ("reason", filter.Reason?.CamelCase()),
            ("highRisk", filter.IsHighRisk ? "true" : null),
            ("fallen", filter.HasFallen ? "true" : null),
            ("all", filter == BorrowerFilter.Everyone ? "true" : null),
            ("page", page)
        ) + "#firms";
}
