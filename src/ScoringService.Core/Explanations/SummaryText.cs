using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>The published models' vote in words: who saw what, and whether the rating disagrees.</summary>
internal sealed class SummaryText(Scores scores, Rating rating, Language language)
{
    private static readonly Risk[] Levels = [Risk.High, Risk.Medium, Risk.Low];

    public string Write()
    {
        string?[] sentences = [Verdict(), Disagreement(), .. Camps(), Gaps(), .. scores.Flags.Select(Fact)];
        return string.Join(' ', sentences.OfType<string>());
    }

    private string Verdict()
    {
        if (scores.Figures[Item.Equity] < 0)
            return language.Say("summary.negativeEquity");
        if (scores.Risk != Risk.Unknown)
            return language.Say("summary.risk", ("risk", language.Say(scores.Risk)));
        return scores.Figures.Statement.Income is null
            ? language.Say("summary.noIncome")
            : language.Say("summary.noQuorum", ("quorum", Vote.Quorum));
    }

    private string? Disagreement()
    {
        if (scores.Risk == Risk.Unknown || scores.Risk == rating.Risk)
            return null;
        return rating.Status switch
        {
            RatingStatus.InBankruptcy => language.Say("summary.againstBankruptcy"),
            RatingStatus.NotRated => language.Say("summary.againstNotRated"),
            _ => language.Say(
                "summary.againstGrade",
                ("grade", rating.Grade.ToString()),
                ("risk", language.Say(rating.Risk))
            ),
        };
    }

    /// <summary>The largest camp is counted, and the others are named.</summary>
    private IEnumerable<string> Camps()
    {
        if (scores.Risk == Risk.Unknown)
            yield break;
        var camps = Levels.Select(risk => (Risk: risk, Models: Camp(risk))).Where(camp => camp.Models.Count > 0);
        foreach (var (place, (risk, models)) in camps.OrderByDescending(camp => camp.Models.Count).Index())
        {
            yield return language.Say(
                place == 0 ? "summary.most" : "summary.others",
                ("count", models.Count),
                ("total", scores.Counts.Scored),
                ("risk", language.Say(risk)),
                ("models", models)
            );
        }
    }

    private List<string> Camp(Risk risk)
    {
        List<string> camp = [];
        foreach (var (model, outcome) in Voters())
        {
            if (outcome.IsScored && model.Zones[outcome.Zone].Risk == risk)
                camp.Add(model.ShortName(language));
        }

        return camp;
    }

    /// <summary>Models that no filing can feed are left out, or every summary would mention them.</summary>
    private string? Gaps()
    {
        var count = Voters().Count(voter => !voter.Outcome.IsScored && !voter.Model.AwaitsExtraInput(scores.Figures));
        return count == 0 || scores.Risk == Risk.Unknown ? null : language.Say("summary.gaps", ("count", count));
    }

    private IEnumerable<(Model Model, Outcome Outcome)> Voters() =>
        scores.Models.Zip(scores.Outcomes).Where(pair => Vote.TakesPart(pair.First) && pair.Second.Applicable);

    private string Fact(Flag flag) =>
        flag switch
        {
            Flag.NegativeEquity => language.Say("fact.negativeEquity", ("amount", scores.Figures[Item.Equity])),
            Flag.NoRevenue => language.Say("fact.noRevenue"),
            Flag.NetLoss => Loss(),
            _ => language.Say("fact.noLiabilities"),
        };

    private string Loss()
    {
        var months = scores.Figures.Statement.Months;
        var loss = -scores.Figures[Item.NetProfit] * months / 12;
        return language.Say(months == 12 ? "fact.yearLoss" : "fact.periodLoss", ("amount", loss));
    }
}
