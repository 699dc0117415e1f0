using ScoringService.Api.Features.Lists.Pages;
using ScoringService.Api.Features.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Filings.Books;
using ScoringService.Filings.Input;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Books;

/// <summary>Where a snapshot's date came from.</summary>
internal enum DateSource
{
    Request,
    Title,
    Today,
}

/// <summary>A book's date as it was read, beside what is stored.</summary>
internal sealed record BookUpload(string Id, BookDraft Draft, SnapshotContent Content, DateSource DateSource)
{
    public Book? Stored { get; init; }

    /// <summary>The stored snapshot of the same date, or else the last one before it.</summary>
    public BookSnapshot? Previous { get; init; }

    public IReadOnlyList<Message> Warnings { get; init; } = [];

    public DateOnly AsOf => Content.AsOf;

    public BookSnapshot? Replaced => Previous?.AsOf == AsOf ? Previous : null;
}

/// <summary>Finds, reads, stores and removes books and their dates, for the API and the pages.</summary>
internal sealed class BookService(
    BookStore store,
    BookWriter writer,
    PolicyService policies,
    ReadLimits limits,
    TimeProvider time
)
{
    public const string Help = "Only the borrowers of this book.";
    public const string QueryHelp = "The same as `book` in a JSON body.";

    private const int MinBytesToCollect = 2 * 1024 * 1024;
    private const int MinLoansToCollect = 50_000;

    public static ProblemException NoSuch(string id) => Problem.NotFound(new Message("book.unknown", ("id", id)));

    public static Message ClosedFault(DateOnly asOf) => new("book.dateClosed", ("date", asOf));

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
        DateOnly? asOf,
        Upload upload,
        BookOptions options,
        CancellationToken cancellation
    )
    {
        var files = await upload.ReceiveAsync(cancellation);
        var today = time.Today();
        if (IdFault(id) is { } fault)
            throw Problem.Invalid("id", fault);
        if (asOf > today)
            throw Problem.Invalid("asOf", new Message("book.futureDate", ("date", asOf)));

        options = options with { Kinds = [.. policies.Current.Collateral.Keys] };
        var draft = await BackgroundWork.RunAsync(() => Read(files, options, cancellation));
        var (date, source) =
            asOf is { } asked ? (asked, DateSource.Request)
            : draft.Date <= today ? (draft.Date.Value, DateSource.Title)
            : (today, DateSource.Today);
        var content = new SnapshotContent(date, draft.Loans)
        {
            Rates = options.Rates,
            Warnings = [.. draft.Warnings.Select(ToKeep)],
        };

        var books = await store.ListAsync(cancellation);
        var dates = await store.DatesAsync(id, cancellation);
        var read = new BookUpload(id, draft, content, source)
        {
            Stored = books.Find(book => book.Id == id),
            Previous = dates.Find(snapshot => snapshot.AsOf <= date),
        };
        var lost = await LostDetailsAsync(read, cancellation);
        return read with { Warnings = [.. draft.Warnings, .. Doubts(read, books, dates.FirstOrDefault()), .. lost] };
    }

    /// <summary>One bad row refuses the whole date, since the rest would not add up to what was lent.</summary>
    public async Task<(Book? Book, WriteOutcome Outcome)> StoreAsync(
        BookUpload upload,
        Caller caller,
        Func<long?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        if (upload.Draft.Errors.Count > 0)
            throw Problem.Invalid(upload.Draft.Errors);
        var stored = await writer.PutAsync(upload.Id, upload.Content, caller.Name, precondition, cancellation);
        return stored.Outcome == WriteOutcome.Closed ? throw Closed(upload.AsOf) : stored;
    }

    /// <summary>One date, or the whole book without one. Null when there is no such thing.</summary>
    public async Task<WriteOutcome?> DeleteAsync(
        string id,
        DateOnly? asOf,
        Caller caller,
        Func<long?, bool>? precondition,
        CancellationToken cancellation
    )
    {
        var outcome = await writer.DeleteAsync(id, asOf, caller.Name, precondition, cancellation);
        if (outcome != WriteOutcome.Closed)
            return outcome;
        throw asOf is { } date
            ? Closed(date)
            : Problem.Conflict(new Message("book.hasClosedDates", ("id", id)), ErrorCode.DateClosed);
    }

    public static ProblemException Closed(DateOnly asOf) => Problem.Conflict(ClosedFault(asOf), ErrorCode.DateClosed);

    /// <summary>
    /// Left to itself, the collector keeps what one large list took while it is stored and the next is read, and the
    /// process nears 500 MB.
    /// </summary>
    private BookDraft Read(IReadOnlyList<InputFile> files, BookOptions options, CancellationToken cancellation)
    {
        if (files.Sum(file => file.Length) >= MinBytesToCollect)
            GC.Collect();
        var draft = BookReader.Read(files, options, limits, cancellation);
        if (draft.Loans.Count >= MinLoansToCollect)
            GC.Collect();
        return draft;
    }

    /// <summary>It is read later in reports, where the upload's parameters mean nothing.</summary>
    private static SnapshotWarning ToKeep(Message warning) =>
        new(
            warning.Code!,
            ListPreview.ForScreen(warning.In(Language.En)),
            ListPreview.ForScreen(warning.In(Language.Uk))
        );

    /// <summary>A list with faulty rows was not read whole, so nothing can be missed in it yet.</summary>
    private async Task<IEnumerable<Message>> LostDetailsAsync(BookUpload read, CancellationToken cancellation)
    {
        if (read.Previous is not { } previous || read.Draft.Errors.Count > 0)
            return [];
        var (groups, pledges, arrears) = await store.DetailsAsync(previous, cancellation);
        return BookDetails.Of(read.Draft.Loans).LostSince(new BookDetails(groups, pledges, arrears), previous.AsOf);
    }

    private static IEnumerable<Message> Doubts(BookUpload read, List<Book> books, BookSnapshot? latest)
    {
        var id = read.Id;
        if (
            read.Stored is null
            && books.Find(book => book.Id.Equals(id, StringComparison.OrdinalIgnoreCase)) is { } twin
        )
        {
            yield return new("book.similarName", ("id", id), ("stored", twin.Id)) { Code = "similarName" };
        }

        // Banks title the end of November «станом на 01.12».
        if (
            read.Draft.Date is { } stated
            && stated != read.AsOf
            && !(stated.Day == 1 && stated.AddDays(-1) == read.AsOf)
        )
        {
            yield return new("book.otherDate", ("stated", stated), ("date", read.AsOf)) { Code = "dateInDoubt" };
        }
        if (latest?.AsOf > read.AsOf && read.DateSource == DateSource.Title)
            yield return new("book.notLatest", ("date", read.AsOf), ("latest", latest.AsOf)) { Code = "notLatest" };
    }
}
