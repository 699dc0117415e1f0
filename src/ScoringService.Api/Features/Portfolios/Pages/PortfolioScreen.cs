using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages;

/// <summary>A portfolio, what else could be picked, and one page of its firms.</summary>
public sealed record PortfolioScreen
{
    /// <summary>Stands for all stored firms where a book's id would be. No book can have it.</summary>
    public const string AllFirms = "*";

    public const int PageSize = 25;

    public required PortfolioView Portfolio { get; init; }

    public required IReadOnlyList<Book> Books { get; init; }

    public required IReadOnlyList<int> Years { get; init; }

    public required BorrowerFilter Filter { get; init; }

    /// <summary>Counted from 1.</summary>
    public required int Page { get; init; }

    public required IReadOnlyList<Borrower> Firms { get; init; }

    public required bool HasSamples { get; init; }

    public string BookId => Portfolio.Book?.Id ?? AllFirms;

    /// <summary>The same portfolio, opened at a list of these firms.</summary>
    public string PathTo(BorrowerFilter filter, int? page = null) =>
        PageContext.PathWith(
            Screen.Portfolio.Path(),
            ("book", BookId),
            ("year", Portfolio.Year),
            ("from", filter.From?.CamelCase()),
            ("grade", filter.Grade?.CamelCase()),
            ("reason", filter.Reason?.CamelCase()),
            ("all", filter == BorrowerFilter.Everyone ? "true" : null),
            ("page", page)
        ) + "#firms";
}
