using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Turns a grading into the rating that callers see. With no language, it leaves out all prose.</summary>
internal sealed class RatingWriter(Scores scores, Language? prose)
{
    private readonly Grading _grading = scores.Grading;

    private Figures Figures => scores.Figures;

    public Rating Write()
    {
        var rating = _grading.Grade is null ? NotRated() : Rated(_grading.Rater.Model!);
        if (scores.BankruptOn is { } date)
        {
            // There is no chance to put on what has happened.
            rating = rating with
            {
                Status = RatingStatus.InBankruptcy,
                Risk = Risk.High,
                Date = date,
                DistressRate = null,
                Probability = null,
                TypicalProbability = null,
            };
        }

        return prose is { } language ? rating with { Text = new RatingText(rating, scores, language).Write() } : rating;
    }

    private Rating Bare() =>
        new()
        {
            Status = _grading.Status,
            Grade = _grading.Grade,
            Risk = _grading.Risk,
            Model = _grading.Rater.Model?.Id ?? _grading.Rater.Id,
            Version = _grading.Rater.Model?.Version,
            Caps = _grading.Eligibility.Caps,
            Cautions = _grading.PredatesCautions ? null : _grading.Eligibility.Cautions.Codes(),
            Rough = _grading.IsRough,
        };

    private Rating Rated(Model model)
    {
        var segment = model.SegmentFor(Figures)!;
        var rating = Bare() with
        {
            DistressRate = _grading.DistressRate,
            Probability = scores.RatingProbability,
            TypicalProbability = scores.TypicalProbability,
        };
        if (prose is not { } language)
            return rating;
        var unexplained = _grading.PredatesCautions ? null : UnexplainedEquity.In(Figures);
        var (weaknesses, strengths) = Remarks.For(Figures, _grading.Eligibility, unexplained, language);
        var themes = Themes(model, segment);
        if (strengths.Count == 0 && rating.Risk == Risk.Low)
        {
            strengths = GoodGrounds.For(
                Figures,
                [.. themes.Select(part => part.Theme).Reverse()],
                weaknesses,
                trustsEquity: unexplained is null,
                language
            );
        }

        return rating with
        {
            Themes = themes,
            Weaknesses = weaknesses,
            Strengths = strengths,
        };
    }

    private Rating NotRated()
    {
        var reason = NotRatedReasons.For(_grading, Figures, model => scores.For(model), prose);
        var rating = Bare() with { Reason = reason };
        return prose is null ? rating : rating with { Themes = [], Weaknesses = [], Strengths = [] };
    }

    private List<ThemeContribution> Themes(Model model, Segment segment)
    {
        Dictionary<Theme, double> sums = [];
        foreach (var factor in segment.Factors)
        {
            var points = factor.Points(factor.Measure.Read(Figures));
            if (factor.Definition.Theme is { } theme && !double.IsNaN(points))
                sums[theme] = sums.GetValueOrDefault(theme) + factor.Weight * points;
        }

        var worstFirst = sums.OrderBy(sum => sum.Value * model.SaferDirection);
        return [.. worstFirst.Select(sum => new ThemeContribution(sum.Key, sum.Value))];
    }
}
