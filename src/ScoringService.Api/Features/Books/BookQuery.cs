using ScoringService.Api.Infrastructure.Http;
using ScoringService.Core.Text;
using ScoringService.Storage;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Books;

/// <summary>Reads the `book` that narrows many routes.</summary>
internal static class BookQuery
{
    public const string Help = "Only the borrowers of this book.";

    /// <summary>Null when no book is asked for. An empty id is refused, since it would widen the answer.</summary>
    public static async Task<Book?> RequireAsync(this BookStore books, string? id, CancellationToken cancellation) =>
        id is null ? null : await books.FindAsync(id, cancellation) ?? throw NoSuch(id);

    public static ProblemException NoSuch(string id) => Problem.NotFound(new Message("book.unknown", ("id", id)));
}
