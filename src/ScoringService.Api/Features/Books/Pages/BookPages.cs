using ScoringService.Api.Features.Portfolios.Pages;
using ScoringService.Api.Infrastructure.Access;
using ScoringService.Api.Infrastructure.Http;
using ScoringService.Api.Infrastructure.Workspace;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Filings.Books;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;
using ScoringService.Storage;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Books.Pages;

internal static class BookPages
{
    public static void MapBookPages(this RouteGroupBuilder pages)
    {
        pages.MapGet(PortfolioPaths.Books, List).Stored(Scope.Read);
        pages.MapPost(PortfolioPaths.Books, Store).Stored(Scope.Write);
        pages.MapPost(PortfolioPaths.DeleteBook, Delete).Stored(Scope.Write);
    }

    private static async Task<IResult> List(BookStore books, CancellationToken cancellation) =>
        PageResults.Show<BooksPage, BooksView>(new BooksView(await books.ListAsync(cancellation), new TypedForm()));

    private static async Task<IResult> Store(Caller caller, BookStore books, ReadLimits limits, HttpContext http)
    {
        var form = http.Request.Typed();
        form.Require("id");
        if (form.IsValid && Book.IdFault(form["id"]) is { } fault)
            form.Fail("id", fault);
        form.RequireFile(http.Request, "file");
        var stored = await form.TryAsync(async () =>
        {
            var options = new BookOptions(
                QueryParameters.Choice<Unit>("unit", form["unit"]),
                DecimalMark: null,
                SumRepeats: form["sum"] == "true"
            );
            var upload = await Upload.OfFormAsync(http, limits);
            return await BookUpload.StoreAsync(form["id"], upload.Files, options, caller.Name, http);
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
        return PageResults.GoTo(PortfolioPaths.Books);
    }
}
