using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Books.Pages;

/// <summary>The stored books, and the form that uploads one.</summary>
public sealed record BooksView(IReadOnlyList<Book> Books, TypedForm Form)
{
    /// <summary>What was passed over in the book that has just been stored.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];
}
