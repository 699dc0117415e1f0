using ScoringService.Api.Features.Lists.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Filings.Books;
using ScoringService.Filings.Lists;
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

    /// <summary>Shows the reading, and stores the book only when that same reading comes back confirmed.</summary>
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
        var options = OptionsOf(form);
        var read = await form.TryAsync(() => service.ReadAsync(form["id"], upload, options, http.RequestAborted));
        var preview = read is null ? null : PreviewOf(read, options);
        if (read is { Draft.Errors.Count: 0 } && form[ListForm.Confirmed] == preview!.List.Digest)
        {
            var (book, outcome) = await service.StoreAsync(
                read,
                caller,
                version => version == read.Stored?.Version,
                http.RequestAborted
            );
            if (book is not null && outcome != WriteOutcome.PreconditionFailed)
                return PageResults.GoTo(Screen.Portfolio.Path(), ("book", book.Id));
        }

        // The right to store a book is not the right to see the others.
        var others = caller.ScopeList.Contains(Scope.Read) ? await books.ListAsync(http.RequestAborted) : [];
        return PageResults.Show<BooksPage, BooksView>(new BooksView(others, form) { Preview = preview }, form);
    }

    private static async Task<IResult> Delete(Caller caller, BookWriter books, HttpContext http)
    {
        await books.DeleteAsync(http.Request.Typed()["book"], caller.Name, precondition: null, http.RequestAborted);
        return PageResults.GoTo(BookPaths.List);
    }

    /// <summary>A unit is chosen with the reading in sight, so it overrides the file's.</summary>
    private static BookOptions OptionsOf(TypedForm form)
    {
        var unit = QueryParameters.Choice<Unit>("unit", form["unit"]);
        var list = form.ListOptions(BookOptions.Fields);
        var columns = list.Columns.ToDictionary();
        if (form["codesOnly"] == "true" && columns.GetValueOrDefault(BookOptions.Exposure) is null)
            columns[BookOptions.Exposure] = ListOptions.NoColumn;
        if (columns.GetValueOrDefault(BookOptions.Exposure, ListOptions.NoColumn) != ListOptions.NoColumn)
            form["codesOnly"] = "";
        return new BookOptions(
            unit,
            QueryParameters.Choice<DecimalMark>("decimal", form["decimal"]),
            form["sum"] == "true"
        )
        {
            List = list with { Columns = columns },
            OverridesUnit = unit is not null,
        };
    }

    private static BookPreview PreviewOf(BookUpload read, BookOptions options)
    {
        var draft = read.Draft;
        var entries = draft.Exposures.Select(entry => new BookEntry(entry.Key.ToString(), entry.Value));
        var digest = ListForm.Digest(
            new
            {
                read.Id,
                read.Stored?.Version,
                entries,
            }
        );
        List<Message> errors = [.. draft.Errors.Select(error => error.Message)];
        var list = new ListPreview(draft.Reading, options.List, draft.FirstRows, errors, read.Warnings, digest);
        return new BookPreview(list, draft.Exposures.Count, draft.Exposure, Replaces: read.Stored is not null);
    }
}
