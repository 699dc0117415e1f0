using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>The overall verdict in words, with where the models agree and where they part.</summary>
internal sealed class SummaryText(Scores scores, Language language)
{
    public string Write()
    {
        string?[] sentences = [Verdict(), Agreement(), Gaps(), .. scores.Flags.Select(Fact), Probability()];
        return string.Join(' ', sentences.OfType<string>());
    }

    private string Verdict()
    {
        if (scores.Risk == Risk.Unknown)
            return language.Say("summary.unknown");
        return scores.Risk == scores.MedianRisk
            ? language.Say("summary.risk", ("risk", language.Say(scores.Risk)))
            : language.Say("summary.negativeEquity");
    }

    private string? Agreement()
    {
        var total = scores.Counts.Scored;
        if (total == 0)
            return null;

        var level = language.Say(scores.MedianRisk);
        var majority = Camp(scores.MedianRisk);
        if (total == 1)
            return language.Say("summary.oneModel", ("model", majority[0]), ("risk", level));
        if (majority.Count == total)
            return language.Say("summary.unanimous", ("total", total), ("risk", level));

        Risk[] levels = [Risk.High, Risk.Medium, Risk.Low];
        return language.Say("summary.split", ("views", levels.Select(View).OfType<string>()));
    }

    private string? View(Risk risk)
    {
        var camp = Camp(risk);
        if (camp.Count == 0)
            return null;
        return language.Say(
            "summary.view",
            ("count", camp.Count),
            ("total", scores.Counts.Scored),
            ("risk", language.Say(risk)),
            ("models", camp)
        );
    }

    private List<string> Camp(Risk risk)
    {
        List<string> camp = [];
        foreach (var (model, outcome) in scores.Models.Zip(scores.Outcomes))
        {
            var voted = Scores.Votes(model) && outcome is { Applicable: true, IsScored: true };
            if (voted && model.Zones[outcome.Zone].Risk == risk)
                camp.Add(model.ShortName(language));
        }

        return camp;
    }

    private string? Gaps() =>
        scores.Counts is { Scored: > 0, NotComputable: > 0 }
            ? language.Say("summary.gaps", ("count", scores.Counts.NotComputable))
            : null;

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

    private string? Probability()
    {
        if (scores.BankruptcyProbability is not { } probability)
            return null;
        var model = Array.Find(scores.Models, model => model.Origin == Origin.Fitted)!;
        var isRough = model.Segments[0].LacksMuchOf(scores.Figures);
        return language.Say(isRough ? "summary.roughProbability" : "summary.probability", ("probability", probability));
    }
}
