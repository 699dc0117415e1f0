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
            .ProducesProblem(StatusCodes.Status409Conflict)
            .TakesFiles()
            .TakesJson<LoanInput[]>(
                new Example(
                    "twoBorrowers",
                    "Two borrowers, with exposures in thousands of hryvnias",
                    """[{ "edrpou": "12345678", "exposure": 2500 }, { "edrpou": "99000005", "exposure": 1200.5 }]"""
                ),
                new Example(
                    "twoLoans",
                    "Two loans of one borrower that share a pledge",
                    """
                    [{ "edrpou": "12345678", "name": "ТОВ «Приклад»", "loan": "K-17", "exposure": 2500, "undrawn": 500,
                       "currency": "UAH", "daysPastDue": 0, "restructured": false, "group": "Приклад", "regulatoryClass": 4,
                       "collateral": [{ "id": "P-3", "kind": "equipment", "value": 3000 }] },
                     { "edrpou": "12345678", "loan": "K-18", "exposure": 800, "daysPastDue": 12,
                       "collateral": [{ "id": "P-3", "kind": "equipment", "value": 3000 }] }]
                    """
                )
            );
        books
            .MapPut("/{id}/file", UploadBook)
            .Stored(Scope.Write)
            .TakesIfMatch()
            .ProducesProblem(StatusCodes.Status409Conflict)
            .TakesFiles();
        books
            .MapGet("/{id}", GetBook)
            .Stored(Scope.Read)
            .AnswersNotModified()
            .ProducesProblem(StatusCodes.Status404NotFound);
        books
            .MapDelete("/{id}", DeleteBook)
            .Stored(Scope.Write)
            .TakesIfMatch()
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status409Conflict);
        books.MapGet("/{id}/dates", ListBookDates).Stored(Scope.Read).ProducesProblem(StatusCodes.Status404NotFound);
        books
            .MapDelete("/{id}/dates/{asOf}", DeleteBookDate)
            .Stored(Scope.Write)
            .TakesIfMatch()
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status409Conflict);
    }

    /// <summary>List books</summary>
    /// <remarks>All of them, in the order of their ids, each on the date that it shows and without their borrowers.</remarks>
    internal static async Task<Ok<Page<BookView>>> ListBooks(BookStore books, CancellationToken cancellation)
    {
        var all = await books.ListAsync(cancellation);
        var shown = await books.ShownDatesAsync(cancellation);
        return TypedResults.Ok(
            new Page<BookView>(all.ConvertAll(book => BookView.From(book, shown.GetValueOrDefault(book.Id))))
        );
    }

    /// <summary>Store a book's loans on a date</summary>
    /// <remarks>
    /// A loan list in any table format, or a JSON array of codes or of loans. It replaces what the book has for that
    /// date, unless the date is closed, and leaves its other dates. Amounts are in thousands unless the file or `unit`
    /// says otherwise. `read` shows what was taken. Where two readings are possible, the answer is a 400 that lists
    /// them. A bad row, a repeated loan or a wrong total refuses the whole list. The firms need not be stored.
    /// </remarks>
    internal static async Task<Results<Created<BookView>, Ok<BookView>>> PutBook(
        [AsParameters] BookRoute route,
        [AsParameters] BookQuery query,
        [AsParameters] ListQuery list,
        Caller caller,
        Upload upload,
        BookService books,
        BookStore store,
        TimeProvider time,
        HttpContext http
    )
    {
        var asOf = QueryParameters.Date("asOf", query.AsOf);
        var read = await books.ReadAsync(route.Id, asOf, upload, query.ToOptions(list), http.RequestAborted);

        // A program that knows nothing of dates must get back what it put.
        read = read with { Content = read.Content with { IsAlwaysShown = asOf is null } };
        var precondition = http.Request.LongPrecondition();
        BookView WithReading(BookView view) =>
            view with
            {
                AsOfSource = read.DateSource.CamelCase(),
                Read = read.Draft.Reading,
                Warnings = read.Warnings.AsWarnings(http.Language()),
            };
        if (list.DryRun == true && read.Draft.Errors.Count == 0)
        {
            if (read.Replaced is { IsClosed: true })
                throw BookService.Closed(read.AsOf);
            return precondition?.Invoke(read.Stored?.Version) == false
                ? throw PreconditionFailed(read.Stored, http.Response)
                : TypedResults.Ok(WithReading(BookView.OfDryRun(read, caller, time.UtcNow())));
        }

        var (stored, outcome) = await books.StoreAsync(read, caller, precondition, http.RequestAborted);
        if (stored is not { } book || outcome == WriteOutcome.PreconditionFailed)
            throw PreconditionFailed(stored, http.Response);
        var answer = WithReading(
            BookView.From(book, await store.FindSnapshotAsync(book.Id, read.AsOf, http.RequestAborted))
        );
        http.Response.SetETag(book.Version);
        return outcome == WriteOutcome.Created
            ? TypedResults.Created($"/v1/books/{Uri.EscapeDataString(route.Id)}", answer)
            : TypedResults.Ok(answer);
    }

    /// <summary>Store a book's loans on a date, from a file</summary>
    /// <remarks>The same as `PUT /v1/books/{id}`, for a generated client, which sends only JSON there.</remarks>
    internal static Task<Results<Created<BookView>, Ok<BookView>>> UploadBook(
        [AsParameters] BookRoute route,
        [AsParameters] BookQuery query,
        [AsParameters] ListQuery list,
        Caller caller,
        Upload upload,
        BookService books,
        BookStore store,
        TimeProvider time,
        HttpContext http
    ) => PutBook(route, query, list, caller, upload, books, store, time, http);

    /// <summary>Get a book</summary>
    /// <remarks>
    /// With its borrowers, and all that each owes. They are those of its latest date, unless an earlier list has since
    /// been stored without `asOf`. The answer can be sent back as it is.
    /// </remarks>
    internal static async Task<Ok<BookView>> GetBook(
        [AsParameters] BookRoute route,
        BookStore books,
        HttpResponse response,
        CancellationToken cancellation
    )
    {
        var book = await books.FindAsync(route.Id, cancellation) ?? throw BookService.NoSuch(route.Id);
        response.SetETag(book.Version);
        var shown = await books.ShownDatesAsync(cancellation);
        return TypedResults.Ok(
            BookView.From(book, shown.GetValueOrDefault(book.Id)) with
            {
                Items = await books.EntriesAsync(book, cancellation),
            }
        );
    }

    /// <summary>List a book's dates</summary>
    /// <remarks>Newest first.</remarks>
    internal static async Task<Ok<Page<BookDateView>>> ListBookDates(
        [AsParameters] BookRoute route,
        BookStore books,
        HttpContext http
    )
    {
        var dates = await books.DatesAsync(route.Id, http.RequestAborted);
        return dates.Count == 0
            ? throw BookService.NoSuch(route.Id)
            : TypedResults.Ok(
                new Page<BookDateView>(dates.ConvertAll(date => BookDateView.From(date, http.Language())))
            );
    }

    /// <summary>Delete a book</summary>
    /// <remarks>With all its dates, unless one is closed. Its borrowers' statements and ratings stay.</remarks>
    internal static Task<NoContent> DeleteBook(
        [AsParameters] BookRoute route,
        Caller caller,
        BookService books,
        BookStore store,
        HttpContext http
    ) => DeleteAsync(route.Id, asOf: null, caller, books, store, http);

    /// <summary>Delete one date of a book</summary>
    /// <remarks>For a list that was uploaded by mistake. A closed date is refused. A book goes with its last date.</remarks>
    internal static Task<NoContent> DeleteBookDate(
        [AsParameters] BookRoute route,
        [Describe("The date.", "2026-11-30")] string asOf,
        Caller caller,
        BookService books,
        BookStore store,
        HttpContext http
    ) => DeleteAsync(route.Id, QueryParameters.Date("asOf", asOf), caller, books, store, http);

    private static async Task<NoContent> DeleteAsync(
        string id,
        DateOnly? asOf,
        Caller caller,
        BookService books,
        BookStore store,
        HttpContext http
    ) =>
        await books.DeleteAsync(id, asOf, caller, http.Request.LongPrecondition(), http.RequestAborted) switch
        {
            null when asOf is null => throw BookService.NoSuch(id),
            null => throw Problem.NotFound(new Message("book.noSuchDate", ("id", id), ("date", asOf))),
            WriteOutcome.PreconditionFailed => throw PreconditionFailed(
                await store.FindAsync(id, http.RequestAborted),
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
