using System.Globalization;
using System.Text.Json.Serialization;
using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Core.Portfolios;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios;

internal static class WatchListEndpoints
{
    private const string ReasonHelp =
        "Only entries with this reason: `inBankruptcy`, `inDefault`, `pastDue`, `covenantBreached`, `gradeE`, "
        + "`gradeD`, `restructured`, `downgraded`, `fell`, `noLongerRated` or `noRecentFiling`.";

    public static void MapWatchList(this RouteGroupBuilder v1)
    {
        var list = v1.MapGroup("/books/{id}/watch-list")
            .WithTags("Books")
            .WithMetadata(new StrictQuery())
            .ProducesProblem(StatusCodes.Status404NotFound);
        list.MapGet("", GetBookWatchList).Stored(Scope.Read);
        list.MapPut("/{edrpou}/review", ReviewWatchEntry)
            .Stored(Scope.Write)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .TakesJson<ReviewRequest>(
                new Example(
                    "note",
                    "What was agreed",
                    """{ "note": "The owner will send the statements by Friday." }"""
                )
            );
        list.MapDelete("/{edrpou}/review", UnreviewWatchEntry).Stored(Scope.Write);
    }

    /// <summary>List a book's borrowers to watch</summary>
    /// <remarks>The worst first, and among equals the largest exposure. Each has all its reasons.</remarks>
    internal static async Task<Ok<BookWatchList>> GetBookWatchList(
        [AsParameters] BookRoute route,
        [AsParameters] AsOfQuery asOf,
        [Describe(ReasonHelp)] string? reason,
        [Describe("`true` for the reviewed entries alone, and `false` for the rest.")] bool? reviewed,
        [AsParameters] PageQuery page,
        BookRiskService risks,
        WatchListService watchList,
        HttpContext http
    )
    {
        var (cause, after) = (QueryParameters.Choice<WatchCause>("reason", reason), page.After());
        var book = await risks.AssessAsync(route.Id, asOf.Date, http.RequestAborted);
        var reviews = await watchList.ReviewsAsync(book, http.RequestAborted);
        var entries = new WatchFilter(cause, reviewed).EntriesIn(book, reviews);
        var rest = entries.SkipWhile(entry => after is not null && string.CompareOrdinal(KeyOf(entry), after) <= 0);
        var listed = page.Of(rest.Take(page.Fetch).ToList(), KeyOf, entry => new WatchedBorrower(
            entry,
            reviews.GetValueOrDefault(entry.Borrower.Edrpou),
            http.Language()
        ));
        return TypedResults.Ok(
            new BookWatchList(book.RiskIn(http.Language()))
            {
                Total = RiskSum.Of(entries.Select(entry => entry.Borrower)),
                Items = listed.Items,
                NextCursor = listed.NextCursor,
            }
        );
    }

    /// <summary>Mark a watched borrower reviewed</summary>
    /// <remarks>The mark holds, on later dates too, until the borrower's reasons change.</remarks>
    internal static async Task<Ok<WatchedBorrower>> ReviewWatchEntry(
        [AsParameters] BookRoute route,
        [AsParameters] FirmRoute firm,
        [AsParameters] AsOfQuery asOf,
        Body<ReviewRequest> body,
        Caller caller,
        WatchListService watchList,
        HttpContext http
    )
    {
        var (entry, review) = await watchList.ReviewAsync(
            route.Id,
            asOf.Date,
            firm.Code,
            body.Value,
            caller,
            http.RequestAborted
        );
        return TypedResults.Ok(new WatchedBorrower(entry, review, http.Language()));
    }

    /// <summary>Take back a review</summary>
    /// <remarks>The borrower stays on the watch list, and awaits a review again.</remarks>
    internal static async Task<NoContent> UnreviewWatchEntry(
        [AsParameters] BookRoute route,
        [AsParameters] FirmRoute firm,
        [AsParameters] AsOfQuery asOf,
        Caller caller,
        WatchListService watchList,
        CancellationToken cancellation
    )
    {
        await watchList.UnreviewAsync(route.Id, asOf.Date, firm.Code, caller, cancellation);
        return TypedResults.NoContent();
    }

    /// <summary>The list's order as text, for a cursor that holds its place while entries are reviewed.</summary>
    private static string KeyOf(WatchEntry entry)
    {
        var smallness = new ListRow(entry.Borrower).RankBy(LoanSort.Exposure);
        return string.Create(CultureInfo.InvariantCulture, $"{entry.Rank:x2}-{smallness:x16}-{entry.Borrower.Edrpou}");
    }
}

/// <summary>A page of a book's watch list.</summary>
internal sealed record BookWatchList : BookHeading
{
    public BookWatchList(BookHeading heading)
        : base(heading) { }

    /// <summary>All the borrowers that pass the filters, on every page.</summary>
    public required RiskTotal Total { get; init; }

    /// <summary>The borrowers.</summary>
    public required IReadOnlyList<WatchedBorrower> Items { get; init; }

    /// <summary>Pass it as `cursor` for the next page. Null on the last.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public string? NextCursor { get; init; }
}

/// <summary>A borrower on a book's watch list. Amounts are in thousands of hryvnias.</summary>
internal sealed class WatchedBorrower(WatchEntry entry, WatchReview? review, Language language)
{
    /// <summary>Its code.</summary>
    public string Edrpou => entry.Borrower.Edrpou.ToString();

    /// <summary>Its stored name, or else the list's.</summary>
    public string? Name => entry.Borrower.Name;

    /// <summary>The model's grade.</summary>
    public FinalGrade Grade => entry.Borrower.Grade;

    /// <summary>The grade after any override, arrears and defaults.</summary>
    public FinalGrade FinalGrade => entry.Borrower.FinalGrade;

    /// <summary>Of its worst loan.</summary>
    public int DaysPastDue => entry.Borrower.Conduct.DaysPastDue;

    /// <summary>What it owes in this book.</summary>
    public decimal Exposure => entry.Borrower.Exposure;

    /// <summary>On all its loans in this book.</summary>
    public decimal ExpectedLoss => entry.Borrower.ExpectedLoss;

    /// <summary>Why it is watched, gravest first.</summary>
    public IReadOnlyList<ReasonToWatch> Reasons =>
        [
            .. entry.Causes.Select(cause => new ReasonToWatch(
                cause.CamelCase(),
                RiskWords.Explain(entry.Borrower, cause).In(language)
            )),
        ];

    /// <summary>It stays the same while the reasons do.</summary>
    public string ReasonKey => entry.ReasonKey;

    /// <summary>Absent until a person has reviewed these reasons.</summary>
    public ReviewView? Review => review is null ? null : new(review.Note, review.ReviewedAt, review.ReviewedBy);
}

/// <summary>One reason to watch a borrower.</summary>
/// <param name="Code">For programs, as the filter `reason` takes it. More may be added.</param>
/// <param name="Text">For people, in the request's language.</param>
internal sealed record ReasonToWatch(string Code, string Text);

/// <summary>A person's mark on an entry of the watch list.</summary>
/// <param name="Note">What was found or decided.</param>
/// <param name="ReviewedAt">When it was made.</param>
/// <param name="ReviewedBy">Who made it.</param>
internal sealed record ReviewView(string? Note, DateTime ReviewedAt, string ReviewedBy)
{
    /// <summary>The name of that person or key, when it is known.</summary>
    public string? ReviewedByName => Authors.NameOf(ReviewedBy);
}
