using ScoringService.Api.Features.Lists.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Books.Pages;

/// <summary>The stored books, and the form that uploads one.</summary>
public sealed record BooksView(IReadOnlyList<Book> Books, TypedForm Form)
{
    public BookPreview? Preview { get; init; }
}

/// <summary>An upload that awaits its confirmation.</summary>
/// <param name="List">How it was read.</param>
/// <param name="Firms">How many borrowers it has.</param>
/// <param name="Exposure">What they owe together, in thousands of hryvnias.</param>
/// <param name="Replaces">True when a book of its name is stored.</param>
public sealed record BookPreview(ListPreview List, int Firms, decimal? Exposure, bool Replaces);
