using ScoringService.Api.Features.Lists;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Books;

internal static class BookEndpoints
{
    public static void MapBooks(this RouteGroupBuilder v1)
    {
        var books = v1.MapGroup("/books").WithTags("Books");
        books.MapGet("", ListBooks).Stored(Scope.Read);
        books
            .MapPut("/{id}", PutBook)
            .Stored(Scope.Write)
            .TakesIfMatch()
            .TakesFiles()
            .TakesJson<BookEntry[]>(
                new Example(
                    "twoBorrowers",
                    "Two borrowers, with exposures in thousands of hryvnias",
                    """[{ "edrpou": "12345678", "exposure": 2500 }, { "edrpou": "99000005", "exposure": 1200.5 }]"""
                )
            );
        books.MapPut("/{id}/file", UploadBook).Stored(Scope.Write).TakesIfMatch().TakesFiles();
        books
            .MapGet("/{id}", GetBook)
            .Stored(Scope.Read)
            .AnswersNotModified()
            .ProducesProblem(StatusCodes.Status404NotFound);
        books
            .MapDelete("/{id}", DeleteBook)
            .Stored(Scope.Write)
            .TakesIfMatch()
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>List books</summary>
    /// <remarks>All of them, in the order of their ids, without their borrowers.</remarks>
    internal static async Task<Ok<Page<BookView>>> ListBooks(BookStore books, CancellationToken cancellation)
    {
        var all = await books.ListAsync(cancellation);
        return TypedResults.Ok(new Page<BookView>(all.ConvertAll(BookView.From)));
    }

    /// <summary>Create or replace a book</summary>
    /// <remarks>
    /// A loan list in any table format, or a JSON array of codes or of objects with `edrpou` and `exposure`. The
    /// exposure is all that a borrower owes, in thousands of hryvnias unless the file or `unit` says otherwise. `read`
    /// shows what was taken. Where two readings are possible, the answer is a 400 that lists them. A bad row, a
    /// repeated code or a wrong total refuses the whole book. The firms need not be stored.
    /// </remarks>
    internal static async Task<Results<Created<BookView>, Ok<BookView>>> PutBook(
        [AsParameters] BookRoute route,
        [AsParameters] BookQuery query,
        [AsParameters] ListQuery list,
        Caller caller,
        Upload upload,
        BookService books,
        TimeProvider time,
        HttpContext http
    )
    {
        var read = await books.ReadAsync(route.Id, upload, query.ToOptions(list), http.RequestAborted);
        var precondition = http.Request.LongPrecondition();
        BookView WithReading(BookView view) =>
            view with
            {
                Read = read.Draft.Reading,
                Warnings = read.Warnings.AsWarnings(http.Language()),
            };
        if (list.DryRun == true && read.Draft.Errors.Count == 0)
        {
            return precondition?.Invoke(read.Stored?.Version) == false
                ? throw PreconditionFailed(read.Stored, http.Response)
                : TypedResults.Ok(WithReading(BookView.OfDryRun(read, caller, time.UtcNow())));
        }

        var (stored, outcome) = await books.StoreAsync(read, caller, precondition, http.RequestAborted);
        if (stored is not { } book || outcome == WriteOutcome.PreconditionFailed)
            throw PreconditionFailed(stored, http.Response);
        var answer = WithReading(BookView.From(book));
        http.Response.SetETag(book.Version);
        return outcome == WriteOutcome.Created
            ? TypedResults.Created($"/v1/books/{Uri.EscapeDataString(route.Id)}", answer)
            : TypedResults.Ok(answer);
    }

    /// <summary>Create or replace a book from a file</summary>
    /// <remarks>The same as `PUT /v1/books/{id}`, for a generated client, which sends only JSON there.</remarks>
    internal static Task<Results<Created<BookView>, Ok<BookView>>> UploadBook(
        [AsParameters] BookRoute route,
        [AsParameters] BookQuery query,
        [AsParameters] ListQuery list,
        Caller caller,
        Upload upload,
        BookService books,
        TimeProvider time,
        HttpContext http
    ) => PutBook(route, query, list, caller, upload, books, time, http);

    /// <summary>Get a book</summary>
    /// <remarks>With all its borrowers. The answer can be sent back as it is.</remarks>
    internal static async Task<Ok<BookView>> GetBook(
        [AsParameters] BookRoute route,
        BookStore books,
        HttpResponse response,
        CancellationToken cancellation
    )
    {
        var book = await books.FindAsync(route.Id, cancellation) ?? throw BookService.NoSuch(route.Id);
        response.SetETag(book.Version);
        return TypedResults.Ok(BookView.From(book) with { Items = await books.EntriesAsync(book, cancellation) });
    }

    /// <summary>Delete a book</summary>
    /// <remarks>Its borrowers' statements and ratings stay.</remarks>
    internal static async Task<NoContent> DeleteBook(
        [AsParameters] BookRoute route,
        Caller caller,
        BookStore books,
        BookWriter writer,
        HttpContext http,
        CancellationToken cancellation
    ) =>
        await writer.DeleteAsync(route.Id, caller.Name, http.Request.LongPrecondition(), cancellation) switch
        {
            null => throw BookService.NoSuch(route.Id),
            WriteOutcome.PreconditionFailed => throw PreconditionFailed(
                await books.FindAsync(route.Id, cancellation),
                http.Response
            ),
            _ => TypedResults.NoContent(),
        };

    private static ProblemException PreconditionFailed(Book? stored, HttpResponse response)
    {
        if (stored is not null)
            response.SetETag(stored.Version);
        return response.PreconditionFailed();
    }
}
