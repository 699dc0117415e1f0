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
            return [];
        return Levels
            .Where(risk => Votes(risk) > 0)
            .OrderByDescending(Votes)
            .Select(
                (risk, place) =>
                    place == 0
                        ? language.Say(
                            "summary.most",
                            ("count", Votes(risk)),
                            ("total", scores.Counts.Scored),
                            ("risk", language.Say(risk))
                        )
                        : language.Say(
                            "summary.others",
                            ("count", Votes(risk)),
                            ("risk", language.Say(risk)),
                            ("models", Camp(risk))
                        )
            );
    }

    private int Votes(Risk risk) =>
        risk switch
        {
            Risk.Low => scores.Counts.Low,
            Risk.Medium => scores.Counts.Medium,
            _ => scores.Counts.High,
        };

    private List<string> Camp(Risk risk)
    {
        List<string> camp = [];
        for (var i = 0; i < scores.Models.Length; i++)
        {
            var model = scores.Models[i];
            if (IsVoter(i) && scores.Outcomes[i].IsScored && model.Zones[scores.Outcomes[i].Zone].Risk == risk)
                camp.Add(model.ShortName(language));
        }

        return camp;
    }

    /// <summary>Models that no filing can feed are left out, or every summary would mention them.</summary>
    private string? Gaps()
    {
        var count = Enumerable
            .Range(0, scores.Models.Length)
            .Count(i =>
                !scores.Outcomes[i].IsScored && IsVoter(i) && !scores.Models[i].AwaitsExtraInput(scores.Figures)
            );
        return count == 0 || scores.Risk == Risk.Unknown ? null : language.Say("summary.gaps", ("count", count));
    }

    private bool IsVoter(int place) => Vote.TakesPart(scores.Models[place]) && scores.Outcomes[place].Applicable;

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
        if (scores.Figures.IsTrailing)
            return language.Say("fact.trailingLoss", ("amount", -scores.Figures[Item.NetProfit]));
        var months = scores.Figures.Statement.Months;
        var loss = -scores.Figures[Item.NetProfit] * months / 12;
        return language.Say(months == 12 ? "fact.yearLoss" : "fact.periodLoss", ("amount", loss));
    }
}
