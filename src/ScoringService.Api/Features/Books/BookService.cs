using ScoringService.Core.Books;
using ScoringService.Filings.Books;
using ScoringService.Filings.Input;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Books;

/// <summary>A book as it was read, and the stored one that it would replace.</summary>
internal sealed record BookUpload(string Id, BookDraft Draft, Book? Stored, IReadOnlyList<Message> Warnings);

/// <summary>Finds, reads and stores books, for the API and the pages.</summary>
internal sealed class BookService(BookStore store, BookWriter writer, ReadLimits limits, TimeProvider time)
{
    public const string Help = "Only the borrowers of this book.";
    public const string QueryHelp = "The same as `book` in a JSON body.";

    public static ProblemException NoSuch(string id) => Problem.NotFound(new Message("book.unknown", ("id", id)));

    /// <summary>Null when the text can name a book.</summary>
    public static Message? IdFault(string id) => Book.IsId(id) ? null : new Message("book.badId", ("id", id));

    /// <summary>For a route that takes a book's id in either place.</summary>
    public static string? OneOf(string? inBody, string? inQuery) =>
        inBody is not null && inQuery is not null && inBody != inQuery
            ? throw Problem.Invalid("book", new Message("book.twoBooks"))
            : inBody ?? inQuery;

    /// <summary>Null when no book is asked for. An empty id is refused, since it would widen the answer.</summary>
    public async Task<Book?> RequireAsync(string? id, CancellationToken cancellation) =>
        id is null ? null : await store.FindAsync(id, cancellation) ?? throw NoSuch(id);

    public async Task<BookUpload> ReadAsync(
        string id,
        Upload upload,
        BookOptions options,
        CancellationToken cancellation
    )
    {
        var files = await upload.ReceiveAsync(cancellation);
        if (IdFault(id) is { } fault)
            throw Problem.Invalid("id", fault);

        var draft = await BackgroundWork.RunAsync(() => BookReader.Read(files, options, limits, cancellation));
        var books = await store.ListAsync(cancellation);
        var stored = books.Find(book => book.Id == id);
        List<Message> warnings = [.. draft.Warnings];
        if (stored is null && books.Find(book => book.Id.Equals(id, StringComparison.OrdinalIgnoreCase)) is { } twin)
            warnings.Add(new Message("book.similarName", ("id", id), ("stored", twin.Id)) { Code = "similarName" });
        return new BookUpload(id, draft, stored, warnings);
    }

    /// <summary>One bad row refuses the whole book, since the rest would not add up to what was lent.</summary>
    public Task<(Book? Book, WriteOutcome Outcome)> StoreAsync(
        BookUpload upload,
        Caller caller,
        Func<long?, bool>? precondition,
        CancellationToken cancellation
    ) =>
        upload.Draft.Errors.Count > 0
            ? throw Problem.Invalid(upload.Draft.Errors)
            : writer.PutAsync(
                upload.Id,
                new SnapshotContent(
                    time.Today(),
                    [.. upload.Draft.Exposures.Select(entry => new BookLoan(entry.Key, entry.Value))]
                ),
                caller.Name,
                precondition,
                cancellation
            );
}
