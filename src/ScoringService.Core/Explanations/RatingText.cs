using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>
/// A rating in a few sentences: how far to trust it, the verdict, what limits it, and the chances of failure.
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
            _ when scores.Grading.PredatesCautions =>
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
            _ =>
            [
                Discrepancy() ?? NegativeRevenue() ?? Roughness(),
                WhyScaled(),
                Verdict(),
                BindingCap(),
                DistressRate(),
                Grounds(),
                Industry(),
                Probability(),
                WhySizeCounts(),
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
        var earned = Model.GradeOf(scores.For(Model).Score);
        if (earned >= rating.Grade)
            return null;
        if (rating.Caps.Contains(Cap.NegativeEquity))
            return language.Say("rating.cappedByEquity");
        if (rating.Caps.Count > 0)
        {
            return language.Say(
                scores.Figures[Item.Revenue] < 0 ? "rating.cappedByNegativeRevenue" : "rating.cappedByRevenue"
            );
        }
        var cautions = scores.Grading.Eligibility.Cautions.Each().Select(caution => Message.For(caution));
        return language.Say("rating.cappedByCautions", ("earned", earned.ToString()), ("cautions", cautions));
    }

    private string? DistressRate() =>
        rating.DistressRate is { } rate
            ? language.Say(
                Model.Origin == Origin.Fitted ? "rating.distressRate" : "rating.ownDistressRate",
                ("rate", rate),
                ("grade", rating.Grade.ToString())
            )
            : null;

    /// <summary>What a good grade that was recorded before there were cautions said in their place.</summary>
    private string? TakeCare()
    {
        var (revenue, equity) = (scores.Figures[Item.Revenue], scores.Figures[Item.Equity]);
        var loss = -scores.Figures[Item.NetProfit];
        if (rating.Risk != Risk.Low)
            return null;
        if (revenue < CautionRules.MinRevenue)
            return language.Say("rating.barelyTrades", ("revenue", revenue));
        return loss > 0 && loss >= equity / 4
            ? language.Say("rating.heavyLoss", ("loss", loss), ("equity", equity))
            : null;
    }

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

    private string? WhySizeCounts() =>
        rating.Probability is not null && Model.Origin == Origin.Fitted ? language.Say("rating.sizeCounts") : null;

    private string? Discrepancy() =>
        rating.Rough && scores.Figures.Discrepancy is { } fault
            ? language.Say(
                fault.ByOthers is null ? "rating.negativeAmount" : "rating.failedSum",
                ("place", Message.For(fault.Part)),
                ("key", Wording.WithMinus(fault.Key)),
                ("amount", Math.Round(fault.Amount, 3)),
                ("others", Math.Round(fault.ByOthers ?? 0, 3))
            )
            : null;

    private string? NegativeRevenue() =>
        rating.Rough && !scores.Figures.IsImplausible && scores.Figures[Item.Revenue] is < 0 and var revenue
            ? language.Say("rating.negativeRevenue", ("revenue", revenue))
            : null;

    private string? Roughness()
    {
        if (!rating.Rough)
            return null;
        var figures = scores.Figures;
        if (figures.IsImplausible)
            return language.Say("rating.implausible");
        var isOnlyScaled = figures.WhyScaled is not null && !Model.SegmentFor(figures)!.LacksMuchOf(figures);
        return isOnlyScaled ? null : language.Say("rating.rough");
    }

    private string? WhyScaled() =>
        scores.Figures.WhyScaled is { } fault
            ? Message.Join(new Message("rating.scaled"), fault.Cause).In(language)
            : null;

    private string? Interim()
    {
        if (scores.Figures.IsTrailing)
            return language.Say("rating.trailing");
        return scores.Figures.Statement.Months == 12 ? null : language.Say("rating.interim");
    }
}
