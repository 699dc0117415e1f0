using System.Text.Json.Serialization;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;

namespace ScoringService.Storage.Records;

/// <summary>A firm's current rating, as far as the feed follows it.</summary>
/// <param name="Status">`inBankruptcy` whenever the firm has a recorded outcome.</param>
/// <param name="Grade">
/// The grade that an override sets, or else that of its latest period, which a firm in bankruptcy keeps. Absent if there is
/// none. Arrears and defaults, which can make the final grade worse, are not followed.
/// </param>
/// <param name="Overridden">True while an override sets `grade`, and otherwise absent.</param>
/// <param name="ModelGrade">While it is overridden: the grade of its latest period, if that has one.</param>
public sealed record GradeState(RatingStatus Status, Grade? Grade, bool? Overridden = null, Grade? ModelGrade = null)
{
    internal Grade? OfModel => Overridden == true ? ModelGrade : Grade;

    internal Grade? OfOverride => Overridden == true ? Grade : null;

    internal static GradeState Of(RatingStatus status, Grade? ofModel, Grade? ofOverride) =>
        ofOverride is null ? new(status, ofModel) : new(status, ofOverride, Overridden: true, ofModel);
}

/// <summary>A move in one firm's current grade or status.</summary>
/// <param name="At">When the write that made it began.</param>
/// <param name="Edrpou">The firm's code.</param>
/// <param name="From">Null when the firm had no rating, or is new to the follower.</param>
/// <param name="To">Null when the firm is left with no statement and no outcome.</param>
/// <param name="Cause">
/// `statement`, `correction`, `withdrawal`, `model`, `outcome` or `override`; or `book` for a firm that joined the book being
/// followed. More may be added.
/// </param>
/// <param name="Year">
/// The year of the latest period, on which `to` rests. Absent when the firm has no statement, and in the entries with
/// which an upgrade opens the feed.
/// </param>
/// <param name="Months">That period's length: 12 for a year, and 3, 6 or 9 for an interim.</param>
public sealed record GradeChange(
    DateTime At,
    string Edrpou,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] GradeState? From,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.Never)] GradeState? To,
    string Cause,
    int? Year,
    int? Months
);

/// <summary>Why a firm's grade or status moved. These numbers are stored.</summary>
internal enum GradeCause : short
{
    Statement = 0,
    Correction = 1,
    Withdrawal = 2,
    Model = 3,
    Outcome = 4,
    Book = 5,
    Override = 6,
}
