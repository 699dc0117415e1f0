using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>
/// A rating in a few sentences: the verdict, what limits it, the probability, and how far to trust it.
/// </summary>
internal sealed class RatingText(Rating rating, Scores scores, Language language)
{
    // An industry that moves the odds by a third is worth a sentence.
    private const double NotableIndustry = 0.3;

    private Model Model => scores.Grading.Rater.Model!;

    public string Write()
    {
        string?[] sentences = rating switch
        {
            { Date: { } date } => [language.Say("rating.inBankruptcy", ("date", date)), GradeOfFigures()],
            { Grade: null } => [language.Say("rating.notRated"), rating.Reason!.Text, NegativeEquity()],
            _ =>
            [
                Verdict(),
                BindingCap(),
                TakeCare(),
                Grounds(),
                Industry(),
                Probability(),
                SmallFirm(),
                Roughness(),
                Interim(),
            ],
        };
        return string.Join(' ', sentences.OfType<string>());
    }

    private string Verdict() =>
        language.Say("rating.grade", ("grade", rating.Grade.ToString()), ("risk", language.Say(rating.Risk)));

    private string? GradeOfFigures() =>
        rating.Grade is null ? null : language.Say("rating.gradeOfFigures", ("grade", rating.Grade.ToString()));

    private string? NegativeEquity() =>
        scores.Figures[Item.Equity] < 0
            ? language.Say("fact.negativeEquity", ("amount", scores.Figures[Item.Equity]))
            : null;

    private string? BindingCap()
    {
        if (Model.GradeOf(scores.For(Model).Score) >= rating.Grade)
            return null;
        return language.Say(
            rating.Caps.Contains(Cap.NegativeEquity) ? "rating.cappedByEquity" : "rating.cappedByRevenue"
        );
    }

    private string? TakeCare() => rating.Risk == Risk.Low ? Caution.AboutGoodGrade(scores.Figures)?.In(language) : null;

    /// <summary>A poor grade can be the sum of many ratios that are each only a little weak.</summary>
    private string? Grounds()
    {
        if (rating is not { Grade: >= Grade.C, Weaknesses: [] })
            return null;
        var against = rating.Themes!.Where(theme => theme.Contribution * Model.SaferDirection < 0).Take(2).ToList();
        if (against.Count == 0)
            return null;
        return language.Say("rating.manySmall", ("themes", against.Select(theme => Message.For(theme.Theme))));
    }

    private string? Industry()
    {
        var gain =
            rating.Themes!.FirstOrDefault(theme => theme.Theme == Theme.Industry)?.Contribution * Model.SaferDirection;
        if (Model.Definition.Kind != ModelKind.Additive || !(Math.Abs(gain ?? 0) >= NotableIndustry))
            return null;
        return language.Say(
            gain < 0 ? "rating.riskyIndustry" : "rating.safeIndustry",
            ("division", scores.Figures.Statement.Kved?.Division)
        );
    }

    private string? Probability()
    {
        if (rating.Probability is not { } probability)
            return null;
        return language.Say(
            rating.TypicalProbability is null ? "rating.probability" : "rating.probabilityAndTypical",
            ("event", Model.Definition.Probability!.Event?.In(language) ?? language.Say("verdict.failure")),
            ("probability", probability),
            ("typical", rating.TypicalProbability)
        );
    }

    private string? SmallFirm()
    {
        var isSmall = Standings.SizeBand(scores.Figures) < 2;
        return isSmall && rating.Risk != Risk.Low && Model.Origin == Origin.Fitted
            ? language.Say("rating.smallFirm")
            : null;
    }

    private string? Roughness()
    {
        if (!rating.Rough)
            return null;
        return language.Say(scores.Figures.IsImplausible ? "rating.implausible" : "rating.rough");
    }

    private string? Interim() => scores.Figures.Statement.Months == 12 ? null : language.Say("rating.interim");
}
