using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Filings.Books;
using ScoringService.Filings.Values;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Books.Pages;

internal static class BookPages
{
    public static void MapBookPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(BookPaths.List, List).Stored(Scope.Read);
        pages.MapPost(BookPaths.List, Store).Stored(Scope.Write);
        pages.MapPost(BookPaths.Delete, Delete).Stored(Scope.Write);
    }

    private static async Task<IResult> List(BookStore books, CancellationToken cancellation) =>
        PageResults.Show<BooksPage, BooksView>(new BooksView(await books.ListAsync(cancellation), new TypedForm()));

    private static async Task<IResult> Store(
        Caller caller,
        Upload upload,
        BookService service,
        BookStore books,
        HttpContext http
    )
    {
        var form = http.Request.Typed();
        form.Require("id");
        if (form.IsValid && BookService.IdFault(form["id"]) is { } fault)
            form.Fail("id", fault);
        form.RequireFile(http.Request, "file");
        var stored = await form.TryAsync(() =>
        {
            var options = new BookOptions(
                QueryParameters.Choice<Unit>("unit", form["unit"]),
                DecimalMark: null,
                SumRepeats: form["sum"] == "true"
            );
            return service.PutAsync(form["id"], upload, options, caller, http.RequestAborted);
        });
        if (stored is { Warnings.Count: 0 })
            return PageResults.GoTo(Screen.Portfolio.Path(), ("book", stored.Book.Id));

        // The right to store a book is not the right to see the others.
        var others = caller.ScopeList.Contains(Scope.Read) ? await books.ListAsync(http.RequestAborted) : [];
        return PageResults.Show<BooksPage, BooksView>(
            new BooksView(others, form) { Warnings = stored?.Warnings ?? [] },
            form
        );
    }

    private static async Task<IResult> Delete(Caller caller, BookStore books, HttpContext http)
    {
        await books.DeleteAsync(http.Request.Typed()["book"], caller.Name, http.RequestAborted);
        return PageResults.GoTo(BookPaths.List);
    }
}
