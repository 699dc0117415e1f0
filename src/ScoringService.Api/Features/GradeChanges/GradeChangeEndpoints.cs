using ScoringService.Api.Features.Books;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.GradeChanges;

/// <summary>A page of the feed of grade changes.</summary>
/// <param name="Items">The changes, in the order of their commits.</param>
/// <param name="NextCursor">Pass it as `cursor` next time. The feed has no last page, so it is never null.</param>
/// <param name="HasMore">True when more changes are waiting now.</param>
internal sealed record GradeChangePage(IReadOnlyList<GradeChange> Items, string NextCursor, bool HasMore);

internal static class GradeChangeEndpoints
{
    public static void MapGradeChanges(this RouteGroupBuilder v1) =>
        v1.MapGet("/grade-changes", ListGradeChanges)
            .WithTags("Evaluations")
            .Stored(Scope.Read)
            .WithMetadata(new StrictQuery())
            .ProducesProblem(StatusCodes.Status404NotFound);

    /// <summary>Follow whose grade changed</summary>
    /// <remarks>
    /// The current grade is that of a firm's latest period, annual or interim, which `year` and `months` name.
    /// Lists each move in it, in the firm's status or in its `override`, in the order of commit and missing none.
    /// With no `cursor` and no `since` it starts from nothing, so applying each `to` in turn gives every firm's rating. Read on while
    /// `hasMore` is true, and keep the last `nextCursor` for the next poll.
    /// </remarks>
    internal static async Task<Ok<GradeChangePage>> ListGradeChanges(
        [Describe("An ISO 8601 time: only the changes from then on.")] string? since,
        [Describe(BookService.Help)] string? book,
        [AsParameters] PageQuery page,
        BookService books,
        GradeFeed feed,
        CancellationToken cancellation
    )
    {
        var from = QueryParameters.Time("since", since);
        var limit = page.Size;
        var cursor = page.After() is { } key ? FeedCursor.Read(key) ?? throw PageQuery.BadCursor() : null;

        await feed.UpdateAsync(cancellation);
        var followed = await books.RequireAsync(book, cancellation);
        if (cursor is not null && !GradeFeed.Suits(cursor, followed))
            throw Problem.Invalid("cursor", new Message("gradeChanges.otherBook"));
        var found = await feed.ReadAsync(cursor, from, followed, limit, cancellation)
            ?? throw Problem.Invalid("cursor", new Message("gradeChanges.otherDatabase"));
        return TypedResults.Ok(new GradeChangePage(found.Changes, PageQuery.CursorOf($"{found.Next}"), found.HasMore));
    }
}
