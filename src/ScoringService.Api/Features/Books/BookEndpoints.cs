using Microsoft.AspNetCore.Mvc;
using ScoringService.Filings.Books;
using ScoringService.Filings.Values;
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
            .TakesFiles()
            .TakesJson<BookEntry[]>(
                new Example(
                    "twoBorrowers",
                    "Two borrowers, with exposures in thousands of hryvnias",
                    """[{ "edrpou": "12345678", "exposure": 2500 }, { "edrpou": "99000005", "exposure": 1200.5 }]"""
                )
            );
        books.MapGet("/{id}", GetBook).Stored(Scope.Read).ProducesProblem(StatusCodes.Status404NotFound);
        books.MapDelete("/{id}", DeleteBook).Stored(Scope.Write).ProducesProblem(StatusCodes.Status404NotFound);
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
    /// A table with the columns `edrpou` and, if you wish, `exposure`, or a JSON array of such objects or of codes.
    /// Exposures are in thousands of hryvnias, unless a heading or `unit` says otherwise. A bad row, a repeated code or
    /// a negative exposure refuses the whole book. The firms need not be stored.
    /// </remarks>
    internal static async Task<Results<Created<BookView>, Ok<BookView>>> PutBook(
        [AsParameters] BookRoute route,
        [Describe("`hryvnias`, `thousands` or `millions`, for a book that does not state it.")] string? unit,
        [FromQuery(Name = "decimal"), Describe(FileQuery.DecimalHelp)] string? mark,
        [Describe("`sum` adds up the rows of one code, as in a list of loans. The default is `refuse`.")]
            string? repeats,
        Caller caller,
        Upload upload,
        BookService books,
        HttpContext http
    )
    {
        var options = new BookOptions(
            QueryParameters.Choice<Unit>("unit", unit),
            QueryParameters.Choice<DecimalMark>("decimal", mark),
            QueryParameters.Choice<Repeats>("repeats", repeats) == Repeats.Sum
        );
        var stored = await books.PutAsync(route.Id, upload, options, caller, http.RequestAborted);
        var view = BookView.From(stored.Book) with { Warnings = stored.Warnings.AsWarnings(http.Language()) };
        return stored.Outcome == WriteOutcome.Created
            ? TypedResults.Created((http.Request.PathBase + http.Request.Path).ToUriComponent(), view)
            : TypedResults.Ok(view);
    }

    /// <summary>Get a book</summary>
    /// <remarks>With all its borrowers. The answer can be sent back as it is.</remarks>
    internal static async Task<Ok<BookView>> GetBook(
        [AsParameters] BookRoute route,
        BookStore books,
        CancellationToken cancellation
    )
    {
        var book = await books.FindAsync(route.Id, cancellation) ?? throw BookService.NoSuch(route.Id);
        return TypedResults.Ok(BookView.From(book) with { Items = await books.EntriesAsync(book, cancellation) });
    }

    /// <summary>Delete a book</summary>
    /// <remarks>Its borrowers' statements and ratings stay.</remarks>
    internal static async Task<NoContent> DeleteBook(
        [AsParameters] BookRoute route,
        Caller caller,
        BookStore books,
        CancellationToken cancellation
    ) =>
        await books.DeleteAsync(route.Id, caller.Name, cancellation)
            ? TypedResults.NoContent()
            : throw BookService.NoSuch(route.Id);
}
