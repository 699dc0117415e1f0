using ScoringService.Core.Models;
using ScoringService.Core.Resolution;

namespace ScoringService.Core.Ratings;

/// <summary>A rating without its prose. It is what a revision records, beside the model's outcome.</summary>
internal readonly record struct Grading(Rater Rater, Eligibility Eligibility, Grade? Grade = null, bool IsRough = false)
{
    public RatingStatus Status => Grade is null ? RatingStatus.NotRated : RatingStatus.Rated;

    public Risk Risk => Grade.ToRisk();

    /// <summary><paramref name="outcome"/> is that of the rater's model.</summary>
    public static Grading Of(Figures figures, Rater rater, Outcome outcome)
    {
        var eligibility = Eligibility.Of(figures);
        if (eligibility.Obstacle is not null)
            return new Grading(rater, eligibility);
        if (rater.Model is not { } model)
            return new Grading(rater, Eligibility.Barred(NotRatedCode.NoModel));
        if (!outcome.Applicable)
            return new Grading(rater, Eligibility.Barred(NotRatedCode.OutOfScope));
        if (!outcome.IsScored)
            return new Grading(rater, Eligibility.Barred(NotRatedCode.Incomplete));

        var lacksMuch = !outcome.IsFreeOfGuesses && model.SegmentFor(figures)!.LacksMuchOf(figures);
        var grade = eligibility.Allow(model.GradeOf(outcome.Score));
        return new Grading(rater, eligibility, grade, lacksMuch || figures.IsImplausible);
    }
}
