using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Ratings;

/// <summary>A rating without its prose. It is what a revision records, beside the model's outcome.</summary>
internal readonly record struct Grading(Rater Rater, Eligibility Eligibility, Grade? Grade = null, bool IsRough = false)
{
    /// <summary>True for a grade that was recorded before there were cautions. It keeps the wording it had.</summary>
    public bool PredatesCautions { get; init; }

    /// <summary>The share of this grade's firms in distress a year later. An insolvent firm is there already.</summary>
    public double? DistressRate =>
        Grade is { } grade && !Eligibility.HasNegativeEquity ? Rater.Model?.DistressRateOf(grade) : null;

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
        var isRough =
            lacksMuch || figures.IsImplausible || figures.Discrepancy is not null || figures[Item.Revenue] < 0;
        return new Grading(rater, eligibility, grade, isRough || figures.WhyScaled is not null);
    }
}
