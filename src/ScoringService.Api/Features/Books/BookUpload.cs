using ScoringService.Api.Infrastructure.Http;
using ScoringService.Core.Text;
using ScoringService.Filings.Books;
using ScoringService.Filings.Input;
using ScoringService.Storage;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Books;

/// <summary>A book that was stored, and what was passed over in its files.</summary>
internal sealed record BookUpload(Book Book, WriteOutcome Outcome, IReadOnlyList<Message> Warnings)
{
    /// <summary>One bad row refuses the whole book, since the rest would not add up to what was lent.</summary>
    public static async Task<BookUpload> StoreAsync(
        string id,
        IReadOnlyList<InputFile> files,
        BookOptions options,
        string caller,
        HttpContext http
    )
    {
        if (Book.IdFault(id) is { } fault)
            throw Problem.Invalid("id", fault);
        var cancellation = http.RequestAborted;
        var limits = http.RequestServices.GetRequiredService<ReadLimits>();
        var draft = await BackgroundWork.RunAsync(() => BookReader.Read(files, options, limits, cancellation));
        if (draft.Errors.Count > 0)
            throw Problem.Invalid(draft.Errors);

        var books = http.RequestServices.GetRequiredService<BookStore>();
        var (book, outcome) = await books.PutAsync(id, draft.Exposures, caller, cancellation);
        return new BookUpload(book, outcome, draft.Warnings);
    }
}
