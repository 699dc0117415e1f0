using System.Globalization;

namespace ScoringService.Storage.Queries;

/// <summary>How far a follower of grade changes has come.</summary>
/// <param name="Position">How many of the feed's changes lie behind it.</param>
/// <param name="Stamp">The time of the last of those, in ticks, which another database would not share.</param>
/// <param name="Book">A hash of the id of the book that it follows, or 0.</param>
/// <param name="JoinedAt">It knows of the borrowers that joined that book before this time, in ticks…</param>
/// <param name="JoinedCode">…and of those that joined at that time, up to this code.</param>
public sealed record FeedCursor(long Position, long Stamp, long Book, long JoinedAt, long JoinedCode)
{
    internal const long LastCode = 99_999_999;

    /// <summary>Null when the text is not what <see cref="ToString"/> writes.</summary>
    public static FeedCursor? Read(string text)
    {
        static long? Number(string part) =>
            long.TryParse(part, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var number)
                ? number
                : null;
        return
            Array.ConvertAll(text.Split('-'), Number)
                is [>= 0 and { } position, { } stamp, { } book, >= 0 and { } at, >= 0 and <= LastCode and { } code]
            && at <= DateTime.MaxValue.Ticks
            ? new FeedCursor(position, stamp, book, at, code)
            : null;
    }

    public override string ToString() => $"{Position:x}-{Stamp:x}-{Book:x}-{JoinedAt:x}-{JoinedCode:x}";
}
