using System.Globalization;
using System.Text;
using Microsoft.EntityFrameworkCore;
using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Grades;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Queries;

public sealed record FeedPage(List<GradeChange> Changes, FeedCursor Next, bool HasMore);

/// <summary>Reads the changes in firms' current grades, in the order of their commits.</summary>
public sealed class GradeFeed(
    DatabaseSession session,
    Database database,
    UnrecordedGrader unrecorded,
    OverrideReviewer overrides
)
{
    private const int MaxCommits = 1000;
    private const int MaxJoiners = 1000;

    // Most changes are of other firms than a book's, so a query for one looks this far ahead.
    private const int SpanForBook = 20_000;

    private const string PlaceCommits = """
        UPDATE grade_commits SET end_position = placed.end_position
        FROM (
            SELECT id, sum(changes) OVER (ORDER BY id)
                + (SELECT coalesce(max(end_position), 0) FROM grade_commits) AS end_position
            FROM grade_commits WHERE end_position IS NULL
        ) AS placed
        WHERE grade_commits.id = placed.id AND grade_commits.end_position IS NULL
        """;

    /// <summary>
    /// Whether the cursor has passed over no change that a follower of this book, or of all firms, needs.
    /// </summary>
    public static bool Suits(FeedCursor cursor, Book? book) => cursor.Book == 0 || cursor.Book == HashOf(book);

    /// <summary>
    /// Gives a place in the feed to all that has been committed. It comes before the session's reads.
    /// </summary>
    public async Task UpdateAsync(CancellationToken cancellation)
    {
        await unrecorded.CatchUpAsync(cancellation);
        await overrides.CatchUpAsync(cancellation);
        var db = await session.ReadAsync(cancellation);
        var isDue = await db.GradeCommits.AnyAsync(commit => commit.EndPosition == null, cancellation);
        await session.EndReadAsync();
        if (isDue)
            await database.ExecuteInTurnAsync(PlaceCommits, cancellation);
    }

    /// <summary>Null when the cursor is of another database, or of a later state than a backup has put back.</summary>
    public async Task<FeedPage?> ReadAsync(
        FeedCursor? cursor,
        DateTime? since,
        Book? book,
        int limit,
        CancellationToken cancellation
    )
    {
        var db = await session.ReadAsync(cancellation);
        if (cursor is not null && cursor.Stamp != await StampAsync(db, cursor.Position, cancellation))
            return null;

        // A new follower of a book reads the history of the borrowers that it has now.
        var start = cursor ?? new FeedCursor(0, 0, 0, 0, 0);
        if (book is not null && start.Book == 0)
            start = start with { Book = HashOf(book), JoinedAt = book.Version, JoinedCode = FeedCursor.LastCode };

        var (entries, end) = await ChangesAsync(db, start, since, book, limit + 1, cancellation);
        if (book is not null && entries.Count <= limit)
        {
            entries.AddRange(await JoinersAsync(db, end, book, limit + 1 - entries.Count, cancellation));
            end = end with { JoinedAt = book.Version, JoinedCode = FeedCursor.LastCode };
        }

        var hasMore = entries.Count > limit;
        var next = hasMore ? entries[limit - 1].After : end;
        return new FeedPage(
            [.. entries.Take(limit).Select(entry => entry.Change)],
            next with
            {
                Stamp = await StampAsync(db, next.Position, cancellation) ?? 0,
            },
            hasMore
        );
    }

    private static long HashOf(Book? book) => book is null ? 0 : Fingerprint.Of(Encoding.UTF8.GetBytes(book.Id));

    private static async Task<long?> StampAsync(ScoringDb db, long position, CancellationToken cancellation)
    {
        if (position == 0)
            return 0;
        var commits = db.GradeCommits.Where(commit => commit.EndPosition >= position);
        return (await commits.OrderBy(commit => commit.EndPosition).FirstOrDefaultAsync(cancellation))?.At.Ticks;
    }

    /// <summary>At least so many changes, or else all that there are and the cursor at the feed's end.</summary>
    private static async Task<(List<Entry> Entries, FeedCursor End)> ChangesAsync(
        ScoringDb db,
        FeedCursor start,
        DateTime? since,
        Book? book,
        int count,
        CancellationToken cancellation
    )
    {
        var wanted = book is { Id: var id }
            ? db.GradeChanges.Where(row => db.EntriesOf(id).Any(entry => entry.Edrpou == row.Edrpou))
            : db.GradeChanges.Where(row => row.OnlyForBook == 0);
        var span = book is null ? count : SpanForBook;
        List<Entry> entries = [];
        var position = start.Position;
        while (entries.Count < count)
        {
            var commits = await db
                .GradeCommits.Where(commit => commit.EndPosition > position && (since == null || commit.At >= since))
                .OrderBy(commit => commit.EndPosition)
                .Take(Math.Min(span, MaxCommits))
                .ToListAsync(cancellation);
            if (commits is not [var first, ..])
            {
                position = await db.GradeCommits.MaxAsync(commit => commit.EndPosition, cancellation) ?? 0;
                break;
            }

            // One query takes either a stretch of one commit, or several whole ones.
            var skipped = (int)Math.Max(0, position - first.StartPosition);
            var (stop, spanEnd) = (skipped + span, first.StartPosition + skipped + span);
            var taken = commits
                .TakeWhile((commit, at) => at == 0 || (skipped == 0 && commit.EndPosition <= spanEnd))
                .ToDictionary(commit => commit.Id);
            var ids = taken.Keys.ToArray();
            var rows = await wanted
                .Where(row => ids.Contains(row.CommitId) && row.Ordinal >= skipped && row.Ordinal < stop)
                .ToListAsync(cancellation);
            entries.AddRange(
                from row in rows
                let commit = taken[row.CommitId]
                let after = commit.StartPosition + row.Ordinal + 1
                orderby after
                select new Entry(row.ToChange(commit.At), start with { Position = after })
            );
            position = Math.Min(spanEnd, commits[taken.Count - 1].EndPosition!.Value);
        }

        return (entries, start with { Position = position });
    }

    /// <summary>
    /// The follower passed over the history of a borrower that joined since, so it gets its grade now.
    /// </summary>
    private static async Task<List<Entry>> JoinersAsync(
        ScoringDb db,
        FeedCursor cursor,
        Book book,
        int count,
        CancellationToken cancellation
    )
    {
        List<Entry> entries = [];
        while (entries.Count < count && (cursor.JoinedAt, cursor.JoinedCode) != (book.Version, FeedCursor.LastCode))
        {
            var time = new DateTime(cursor.JoinedAt, DateTimeKind.Utc);
            var code = cursor.JoinedCode.ToString("D8", CultureInfo.InvariantCulture);
            var joiners = await db.EntriesOf(book.Id)
                .Where(entry => entry.JoinedAt > time || (entry.JoinedAt == time && entry.Edrpou.CompareTo(code) > 0))
                .OrderBy(entry => entry.JoinedAt)
                .ThenBy(entry => entry.Edrpou)
                .Take(MaxJoiners)
                .ToListAsync(cancellation);
            if (joiners.Count == 0)
                break;

            var grades = await CurrentGrade.ReadAsync(db, [.. joiners.Select(entry => entry.Edrpou)], cancellation);
            foreach (var joiner in joiners)
            {
                var joinedAt = joiner.JoinedAt!.Value;
                var number = long.Parse(joiner.Edrpou, CultureInfo.InvariantCulture);
                cursor = cursor with { JoinedAt = joinedAt.Ticks, JoinedCode = number };
                if (grades[joiner.Edrpou] is { State: { } state } firm)
                {
                    var change = GradeChangeRow.Of(joiner.Edrpou, null, state, firm.Latest?.Period, GradeCause.Book);
                    entries.Add(new(change.ToChange(joinedAt), cursor));
                }
            }
        }

        return entries;
    }

    private sealed record Entry(GradeChange Change, FeedCursor After);
}
