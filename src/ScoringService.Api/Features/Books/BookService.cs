using ScoringService.Filings.Books;
using ScoringService.Filings.Input;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Books;

/// <summary>A book that was stored, and what was passed over in its files.</summary>
internal sealed record StoredBook(Book Book, WriteOutcome Outcome, IReadOnlyList<Message> Warnings);

/// <summary>Finds and stores books, for the API and the pages.</summary>
internal sealed class BookService(BookStore store, ReadLimits limits)
{
    public const string Help = "Only the borrowers of this book.";

    public static ProblemException NoSuch(string id) => Problem.NotFound(new Message("book.unknown", ("id", id)));

    /// <summary>Null when the text can name a book.</summary>
    public static Message? IdFault(string id) => Book.IsId(id) ? null : new Message("book.badId", ("id", id));

    /// <summary>Null when no book is asked for. An empty id is refused, since it would widen the answer.</summary>
    public async Task<Book?> RequireAsync(string? id, CancellationToken cancellation) =>
        id is null ? null : await store.FindAsync(id, cancellation) ?? throw NoSuch(id);

    /// <summary>One bad row refuses the whole book, since the rest would not add up to what was lent.</summary>
    public async Task<StoredBook> PutAsync(
        string id,
        Upload upload,
        BookOptions options,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var files = await upload.ReceiveAsync(cancellation);
        if (IdFault(id) is { } fault)
            throw Problem.Invalid("id", fault);

        var draft = await BackgroundWork.RunAsync(() => BookReader.Read(files, options, limits, cancellation));
        if (draft.Errors.Count > 0)
            throw Problem.Invalid(draft.Errors);

        var (book, outcome) = await store.PutAsync(id, draft.Exposures, caller.Name, cancellation);
        return new StoredBook(book, outcome, draft.Warnings);
    }
}
