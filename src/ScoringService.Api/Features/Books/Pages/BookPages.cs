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
        pages.MapGet(BookPaths.Dates, Dates).Stored(Scope.Read);
        pages.MapPost(BookPaths.Delete, Delete).Stored(Scope.Write);
    }

    private static async Task<IResult> List(HttpRequest request, BookStore books, CancellationToken cancellation)
    {
        var form = new TypedForm { ["id"] = request.Typed()["id"] };
        return PageResults.Show<BooksPage, BooksView>(await ViewAsync(books, form, cancellation));
    }

    private static async Task<BooksView> ViewAsync(BookStore books, TypedForm form, CancellationToken cancellation) =>
        new(await books.ListAsync(cancellation), form) { Latest = await books.LatestDatesAsync(cancellation) };

    private static async Task<IResult> Dates(HttpRequest request, BookStore books, CancellationToken cancellation)
    {
        var id = request.Typed()["book"];
        var dates = await books.DatesAsync(id, cancellation);
        return dates.Count == 0
            ? PageResults.GoTo(BookPaths.List)
            : PageResults.Show<BookDatesPage, BookDatesView>(new BookDatesView(id, dates));
    }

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
        var asOf = form.Date("asOf");
        var options = OptionsOf(form);
        var read = await form.TryAsync(() => service.ReadAsync(form["id"], asOf, upload, options, http.RequestAborted));
        var mayRead = caller.ScopeList.Contains(Scope.Read);
        var preview = read is null ? null : PreviewOf(read, options) with { Previous = mayRead ? read.Previous : null };
        if (read is not null && preview!.List.Errors.Count == 0 && form[ListForm.Confirmed] == preview.List.Digest)
        {
            var (book, outcome) = await service.StoreAsync(
                read,
                caller,
                version => version == read.Stored?.Version,
                http.RequestAborted
            );
            if (book is not null && outcome != WriteOutcome.PreconditionFailed)
            {
                var latest = await books.FindSnapshotAsync(book.Id, asOf: null, http.RequestAborted);
                var earlier = latest?.AsOf > read.AsOf ? read.AsOf.ToString("O") : null;
                return PageResults.GoTo(Screen.Portfolio.Path(), ("book", book.Id), ("asOf", earlier));
            }
        }

        // The right to store a book is not the right to see the others.
        var view = mayRead ? await ViewAsync(books, form, http.RequestAborted) : new BooksView([], form);
        return PageResults.Show<BooksPage, BooksView>(view with { Preview = preview }, form);
    }

    /// <summary>One date, or the whole book without one.</summary>
    private static async Task<IResult> Delete(Caller caller, BookService books, HttpContext http)
    {
        var form = http.Request.Typed();
        var asOf = QueryParameters.Date("asOf", form["asOf"]);
        await books.DeleteAsync(form["book"], asOf, caller, precondition: null, http.RequestAborted);
        return asOf is null
            ? PageResults.GoTo(BookPaths.List)
            : PageResults.GoTo(BookPaths.Dates, ("book", form["book"]));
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
        if (ExchangeRates.Read(form["rates"], out var rates) is { } fault)
            form.Fail("rates", fault);
        return new BookOptions(
            unit,
            QueryParameters.Choice<DecimalMark>("decimal", form["decimal"]),
            form["sum"] == "true"
        )
        {
            List = list with { Columns = columns },
            OverridesUnit = unit is not null,
            Rates = rates,
            AreEquivalents = bool.TryParse(form["equivalents"], out var areEquivalents) ? areEquivalents : null,
        };
    }

    private static BookPreview PreviewOf(BookUpload read, BookOptions options)
    {
        var draft = read.Draft;
        var loans = draft.Loans.Select(loan => new { code = loan.Edrpou.ToString(), loan });
        var digest = ListForm.Digest(
            new
            {
                read.Id,
                read.Stored?.Version,
                read.AsOf,
                options.Rates,
                loans,
            }
        );
        List<Message> errors = [.. draft.Errors.Select(error => error.Message)];
        if (read.Replaced is { IsClosed: true })
            errors.Insert(0, BookService.ClosedFault(read.AsOf));

        var list = new ListPreview(draft.Reading, options.List, draft.FirstRows, errors, read.Warnings, digest);
        var mentions = draft.Loans.SelectMany(loan => loan.Collateral).ToLookup(pledge => pledge.Id is null);
        var pledges = mentions[true].Concat(mentions[false].DistinctBy(pledge => pledge.Id)).ToList();
        var pastDue = draft.Loans.Where(loan => loan.DaysPastDue > 0).ToList();
        return new BookPreview(list, read.AsOf, draft.Exposures.Count, draft.Exposure)
        {
            Loans = draft.Loans.Count,
            Pledges = (pledges.Count, pledges.Sum(pledge => pledge.Value)),
            PastDue = (pastDue.Count, pastDue.Sum(loan => loan.Exposure) ?? 0),
            Replaces = read.Replaced is not null,
            DateSource = read.DateSource,
        };
    }
}
