using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Evaluations;

/// <summary>A grading as a revision keeps it. The rater's score and probability are among its outcomes.</summary>
internal readonly record struct RecordedRating(
    string Rater,
    int? RaterVersion,
    Grade? Grade,
    NotRatedCode? NotRated,
    RatingMarks Marks
)
{
    private const int CautionsShift = 4;

    public static RecordedRating Of(Grading grading)
    {
        var marks = grading.IsRough ? RatingMarks.Rough : RatingMarks.None;
        if (grading.Eligibility.HasNoRevenue)
            marks |= RatingMarks.NoRevenue;
        if (grading.Eligibility.HasNegativeEquity)
            marks |= RatingMarks.NegativeEquity;
        if (!grading.PredatesCautions)
            marks |= RatingMarks.CautionsChecked | (RatingMarks)((int)grading.Eligibility.Cautions << CautionsShift);
        var model = grading.Rater.Model;
        return new(model?.Id ?? grading.Rater.Id, model?.Version, grading.Grade, grading.Eligibility.Obstacle, marks);
    }

    /// <summary>Null for a revision from before ratings.</summary>
    public static RecordedRating? In(RevisionRow row) =>
        row.Rater is null ? null : new(row.Rater, row.RaterVersion, row.Grade, row.NotRated, row.RatingMarks!.Value);

    /// <summary>A grade from before cautions still holds where today's rules find nothing to add to it.</summary>
    public bool Matches(RecordedRating today) => this with { Marks = Marks | RatingMarks.CautionsChecked } == today;

    /// <param name="catalog">It keeps every version, so it has the one that rated.</param>
    public Grading ToGrading(ModelCatalog catalog)
    {
        var eligibility = new Eligibility(
            NotRated,
            Marks.HasFlag(RatingMarks.NoRevenue),
            Marks.HasFlag(RatingMarks.NegativeEquity),
            (Cautions)((int)Marks >> CautionsShift)
        );
        var rater = new Rater(Rater, RaterVersion is null ? null : catalog.Find(Rater, RaterVersion));
        return new Grading(rater, eligibility, Grade, Marks.HasFlag(RatingMarks.Rough))
        {
            PredatesCautions = !Marks.HasFlag(RatingMarks.CautionsChecked),
        };
    }
}
