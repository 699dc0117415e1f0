using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>The overall verdict in words, with where the models agree, where they part, and over what.</summary>
internal static class SummaryText
{
    public static string Write(Scores scores, Language language)
    {
        string?[] sentences =
        [
            Verdict(scores, language),
            Agreement(scores, language),
            Gaps(scores, language),
            Facts(scores, language),
            Probability(scores, language),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string Verdict(Scores scores, Language language)
    {
        if (scores.Risk == Risk.Unknown)
        {
            return language.Pick(
                "The overall risk is unknown: no published model can be computed from this statement.",
                "Загальний ризик визначити неможливо: за цією звітністю не вдається розрахувати жодної з опублікованих моделей."
            );
        }

        var risk = Labels.Of(scores.Risk, language);
        return scores.Risk == scores.MedianRisk
            ? language.Pick($"The overall risk of bankruptcy is {risk}.", $"Загальний ризик банкрутства {risk}.")
            : language.Pick(
                "The overall risk of bankruptcy is high because equity is negative, whatever the models say.",
                "Загальний ризик банкрутства високий незалежно від висновків моделей, оскільки власний капітал від’ємний."
            );
    }

    private static string? Agreement(Scores scores, Language language)
    {
        var (total, level) = (scores.Counts.Scored, Labels.Of(scores.MedianRisk, language));
        if (total == 0)
            return null;
        var camps = new[] { Risk.High, Risk.Medium, Risk.Low }
            .Select(risk => (Risk: risk, Models: Camp(scores, risk)))
            .Where(camp => camp.Models.Count > 0)
            .ToList();
        if (total == 1)
        {
            var name = camps[0].Models[0].ShortName(language);
            return language.Pick(
                $"Only one model could be computed ({name}), and it sees {level} risk.",
                $"Вдалося розрахувати лише одну модель ({name}), і вона вказує на {level} ризик."
            );
        }

        if (camps.Count == 1)
        {
            return language.Pick(
                $"The {total} models that could be computed all agree on {level} risk.",
                $"Усі розраховані моделі ({total}) одностайно вказують на {level} ризик."
            );
        }

        var views = camps.Select(camp =>
        {
            var (risk, count, names) = (
                Labels.Of(camp.Risk, language),
                camp.Models.Count,
                string.Join(", ", camp.Models.Select(model => model.ShortName(language)))
            );
            return language == Language.Uk
                ? $"{risk} ризик — {count} з {total} ({names})"
                : $"{count} of {total} {(count == 1 ? "sees" : "see")} {risk} risk ({names})";
        });
        return language.Pick("The models disagree: ", "Висновки моделей розходяться: ")
            + string.Join("; ", views)
            + "."
            + Grounds(scores, camps[0].Models, camps[^1].Models, language);
    }

    private static List<Model> Camp(Scores scores, Risk risk)
    {
        List<Model> camp = [];
        for (var i = 0; i < scores.Models.Length; i++)
        {
            if (
                Scores.Votes(scores.Models[i])
                && scores.Outcomes[i] is { Applicable: true, IsScored: true } outcome
                && scores.Models[i].Zones[outcome.Zone].Risk == risk
            )
            {
                camp.Add(scores.Models[i]);
            }
        }

        return camp;
    }

    private static string Grounds(Scores scores, List<Model> gloomy, List<Model> hopeful, Language language)
    {
        var against = CommonestDriver(scores, gloomy, towardsSafety: -1, except: null);
        var inFavour = CommonestDriver(scores, hopeful, towardsSafety: 1, except: against)?.In(language);
        return language == Language.Uk
            ? $" Гірші висновки найчастіше зумовлює {against?.In(language) ?? "загалом низький рівень показників"}{(inFavour is null ? "" : ", а кращі — " + inFavour)}."
            : $" The worse verdicts rest most often on {against?.En ?? "ratios that are low overall"}{(inFavour is null ? "" : ", and the better ones on " + inFavour)}.";
    }

    /// <summary>The factor that most of a camp's models lean on hardest. Null when more of them have no such factor.</summary>
    private static LocalizedText? CommonestDriver(
        Scores scores,
        List<Model> camp,
        int towardsSafety,
        LocalizedText? except
    )
    {
        var drivers = camp.ConvertAll(model =>
        {
            var (driver, strongest, largest) = ((LocalizedText?)null, 0.0, 0.0);
            foreach (var factor in model.SegmentFor(scores.Figures)?.Factors ?? [])
            {
                var push =
                    factor.Weight
                    * factor.Points(factor.Measure.Read(scores.Figures))
                    * model.SaferDirection
                    * towardsSafety;
                largest = Math.Max(largest, Math.Abs(push));
                if (push > strongest && !ReferenceEquals(factor.Measure.Name, except))
                    (driver, strongest) = (factor.Measure.Name, push);
            }

            return strongest > largest * VerdictText.SlightShare ? driver : null;
        });
        return drivers.MaxBy(driver =>
            2 * drivers.Count(other => ReferenceEquals(other, driver)) - (driver is null ? 1 : 0)
        );
    }

    private static string? Gaps(Scores scores, Language language) =>
        scores.Counts is { Scored: > 0, NotComputable: > 0 and var count }
            ? language.Pick($"Another {count} could not be computed.", $"Моделей, які не вдалося розрахувати: {count}.")
            : null;

    private static string? Facts(Scores scores, Language language) =>
        scores.Flags.Count == 0
            ? null
            : language.Pick("The statement shows ", "Слід зважити на ")
                + language.List([.. scores.Flags.Select(flag => Labels.Of(flag, language))])
                + ".";

    private static string? Probability(Scores scores, Language language)
    {
        if (scores.BankruptcyProbability is not { } probability)
            return null;
        var isRough = Array
            .Find(scores.Models, model => model.Origin == Origin.Fitted)!
            .Segments[0]
            .LacksMuchOf(scores.Figures);
        return language == Language.Uk
            ? $"Імовірність відкриття справи про банкрутство протягом 36 місяців становить {language.Probability(probability)}{(isRough ? ", але ця оцінка приблизна, бо багатьох даних бракує" : "")}."
            : $"The probability of a court bankruptcy case within 36 months is {language.Probability(probability)}{(isRough ? ", but this is rough, since many inputs are unknown" : "")}.";
    }
}
