namespace ScoringService.Api.Features.Portfolios.Pages;

/// <summary>What every page of the Portfolio screen shows around its figures.</summary>
/// <param name="Books">Those that can be picked.</param>
/// <param name="BookId">The one that is, or <see cref="AllFirms"/>.</param>
/// <param name="HasSamples">Whether the sample firms are loaded.</param>
public sealed record PortfolioFrame(IReadOnlyList<Book> Books, string BookId, bool HasSamples)
{
    /// <summary>Stands for all stored firms where a book's id would be. No book can have it.</summary>
    public const string AllFirms = "*";
}
