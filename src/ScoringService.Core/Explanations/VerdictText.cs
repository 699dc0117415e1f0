using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>Three sentences on one score: the verdict, what drives it, and how far the next zones are.</summary>
internal sealed class VerdictText(
    Model model,
    Segment segment,
    Outcome outcome,
    Figures figures,
    FactorResult[] factors,
    Language language
)
{
    /// <summary>A contribution under this share of the largest is not worth naming.</summary>
    public const double SlightShare = 0.12;

    // No going concern has a ratio this large unless its denominator is next to nothing.
    private const double ExtremeRatio = 100;

    private readonly int _zone = outcome.Zone - segment.FirstZone;

    private bool Uk => language == Language.Uk;

    private ZoneDefinition Zone => segment.Zones[_zone];

    public string Write() =>
        $"{Verdict()} {(model.Definition.Kind == ModelKind.Fuzzy ? WeakestLevels() : Drivers())}{Caution()}. {Distance()}";

    /// <summary>The score, with as many decimals as it takes not to look like a bound that it is not on.</summary>
    public static string Score(double score, IEnumerable<ZoneDefinition> zones, Language language)
    {
        var decimals = Wording.Decimals(score);
        foreach (var zone in zones)
        {
            while (
                decimals < 9
                && zone.Bound is { } bound
                && Math.Round(score, decimals) == Math.Round(bound, decimals)
                && Math.Abs(score - bound) > 1e-9
            )
            {
                decimals++;
            }
        }

        return language.Fixed(score, decimals);
    }

    private string Verdict()
    {
        var (name, score, zone, risk) = (
            model.Definition.Name.In(language),
            Score(outcome.Score, segment.Zones, language),
            Zone.NameIn(language),
            Labels.Of(Zone.Risk, language)
        );
        var namesRisk = zone.EndsWith(Uk ? "ризик" : "risk", StringComparison.Ordinal);
        var verdict = Uk
            ? $"{name} дає значення {score}, що відповідає зоні «{zone}» ({Bounds()}){(namesRisk ? "" : $", тобто ризик {risk}")}"
            : $"{name} gives {score}, which is in the “{zone}” zone ({Bounds()}){(namesRisk ? "" : $" and means {risk} risk")}";
        var meaning = Zone.Meaning is null ? "" : ": " + Zone.Meaning.In(language);
        var scope =
            outcome.Applicable ? ""
            : Uk ? "; модель створено для іншої галузі, тож результат лише довідковий"
            : "; the model was built for another industry, so the result is for reference only";
        return $"{verdict}{meaning}{Probability()}{scope}.";
    }

    private string Bounds()
    {
        var (lower, upper) = (_zone == 0 ? null : segment.Zones[_zone - 1], Zone.Bound is null ? null : Zone);
        var (from, to) = (
            lower is null ? "" : language.Plain(lower.Bound!.Value),
            upper is null ? "" : language.Plain(upper.Bound!.Value)
        );
        return (lower, upper) switch
        {
            (null, { Below: not null }) => Uk ? $"менше ніж {to}" : $"below {to}",
            (null, _) => Uk ? $"не більше ніж {to}" : $"{to} or less",
            ({ Below: not null }, null) => Uk ? $"{from} і більше" : $"{from} or more",
            (_, null) => Uk ? $"понад {from}" : $"above {from}",
            _ => Uk ? $"від {from} до {to}" : $"{from} to {to}",
        };
    }

    private string Probability()
    {
        var text = "";
        if (model.Definition.Probability is { } curve)
        {
            var what = curve.Event?.In(language) ?? language.Pick("failure", "неспроможності");
            var size =
                segment.ProbabilityFactors.Length == 0
                    ? ""
                    : language.Pick(", allowing for the firm’s size,", " з урахуванням розміру підприємства");
            text = Uk
                ? $"; імовірність {what}{size} становить {language.Probability(outcome.Probability)}"
                : $"; the probability of {what}{size} is {language.Probability(outcome.Probability)}";
        }

        if (Zone.ProbabilityRange is not { } band)
            return text;
        var (from, to) = (language.Plain(band.From * 100), language.Plain(band.To * 100));
        var range = band.From == 0 ? language.Pick($"up to {to}%", $"до {to}%") : $"{from}–{to}%";
        return text
            + (
                Uk
                    ? $"; за оцінкою авторів моделі, імовірність банкрутства в цій зоні — {range}"
                    : $"; the model’s authors put the chance of failure in this zone at {range}"
            );
    }

    private string Drivers()
    {
        var slight = factors.Max(factor => Math.Abs(factor.Contribution)) * SlightShare;
        var (helping, hurting) = (Strongest(model.SaferDirection, slight), Strongest(-model.SaferDirection, slight));
        return (helping.Count, hurting.Count) switch
        {
            (0, 0) => language.Pick("No factor moves the score", "Жоден показник не впливає на значення"),
            (_, 0) when Zone.Risk == Risk.Low => Clause(helping, helps: true, opens: true)
                + language.Pick(", and nothing raises it much", ", а суттєвих негативних немає"),
            (_, 0) => Shortfall(helping),
            (0, _) => Clause(hurting, helps: false, opens: true)
                + language.Pick(", and nothing lowers it much", ", а суттєвих позитивних немає"),
            _ when Zone.Risk == Risk.High => Clause(hurting, helps: false, opens: true)
                + Clause(helping, helps: true, opens: false),
            _ => Clause(helping, helps: true, opens: true) + Clause(hurting, helps: false, opens: false),
        };
    }

    private string Clause(List<string> names, bool helps, bool opens)
    {
        if (!Uk)
            return $"{(opens ? "The risk is" : ", and")} {(helps ? "lowered" : "raised")} most by {language.List(names)}";
        var (kind, ending, noun) = (
            helps ? "позитивн" : "негативн",
            names.Count > 1 ? "і" : "ий",
            names.Count > 1 ? "чинники" : "чинник"
        );
        return opens
            ? $"Головн{ending} {kind}{ending} {noun} — {language.List(names)}"
            : $", а {kind}{ending} — {language.List(names)}";
    }

    /// <summary>In most published models a weak firm has nothing against it. Its ratios are just too low.</summary>
    private string Shortfall(List<string> helping)
    {
        var weakest = Cite(factors.MinBy(factor => factor.Contribution * model.SaferDirection)!);
        var least = helping.Contains(weakest)
            ? ""
            : language.Pick($", and least from {weakest}", $", а найменше — {weakest}");
        return Uk
            ? $"Суттєвих негативних чинників немає, але показники занизькі: найбільше {(helping.Count > 1 ? "дають" : "дає")} {language.List(helping)}{least}"
            : $"Nothing weighs much against the firm, but its ratios fall short: most comes from {language.List(helping)}{least}";
    }

    /// <summary>The factor that pushes the score furthest one way, and the runner-up when it is comparable.</summary>
    private List<string> Strongest(int direction, double slight)
    {
        FactorResult? first = null,
            second = null;
        foreach (var factor in factors)
        {
            var push = factor.Contribution * direction;
            if (push > (first?.Contribution * direction ?? slight))
                (first, second) = (factor, first);
            else if (push > (second?.Contribution * direction ?? slight))
                second = factor;
        }

        return first is null ? []
            : second is null || second.Contribution / first.Contribution < 0.25 ? [Cite(first)]
            : [Cite(first), Cite(second)];
    }

    private string Cite(FactorResult factor)
    {
        var value = Labels.ValueOf(factor, language);
        return Uk
            ? $"{factor.Name} ({value}; внесок {language.Signed(factor.Contribution)})"
            : $"{factor.Name} ({value}, contributing {language.Signed(factor.Contribution)})";
    }

    private string WeakestLevels()
    {
        var ranked = factors.OrderBy(factor => factor.Points).ThenByDescending(factor => factor.Weight).ToList();
        string Cited(FactorResult factor) =>
            $"{factor.Name} ({Labels.Of((Level)(int)(factor.Points!.Value * FuzzyScale.Levels), language)})";
        if (ranked[^1].Points - ranked[0].Points < 1e-9)
        {
            return language.Pick(
                    "Every indicator is at the same level as ",
                    "Усі показники на тому самому рівні, що й "
                ) + Cited(ranked[0]);
        }

        List<string> weakest = [.. ranked.Take(2).Where(factor => factor.Points < ranked[^1].Points).Select(Cited)];
        return Uk
            ? $"{(weakest.Count > 1 ? "Найслабші показники" : "Найслабший показник")} — {language.List(weakest)}, а найсильніший — {Cited(ranked[^1])}"
            : $"The weakest {(weakest.Count > 1 ? "indicators are" : "indicator is")} {language.List(weakest)}, and the strongest is {Cited(ranked[^1])}";
    }

    private string Caution()
    {
        var standing = model.Definition.Caution is { } caution
            ? language.Pick("; note that ", "; зауважте, що ") + caution.In(language)
            : "";
        if (Array.Exists(factors, factor => factor.Value is null) && segment.LacksMuchOf(figures))
        {
            standing += language.Pick(
                "; the statement leaves many factors unknown, so the result is rough",
                "; багато показників за цією звітністю невідомі, тож результат приблизний"
            );
        }

        var largest = factors.MaxBy(factor => Math.Abs(factor.Contribution))!;
        if (
            largest is not { Points: null, Denominator: not null, Value: > ExtremeRatio or < -ExtremeRatio }
            || segment.Factors[Array.IndexOf(factors, largest)].Measure is not { Scale: 1, IsDeflated: false }
        )
        {
            return standing;
        }

        return standing
            + language.Pick(
                "; the leading ratio is extreme because its denominator is comparatively tiny, so the score says little about the firm",
                "; головний показник має екстремальне значення через порівняно малий знаменник, тож результат мало свідчить про стан підприємства"
            );
    }

    private string Distance()
    {
        var (better, worse) = (Neighbour(model.SaferDirection), Neighbour(-model.SaferDirection));
        var improve =
            better is null ? null
            : better.Value.Gap == 0
                ? Uk ? $"Значення лежить на межі з кращою зоною «{better.Value.Name}»"
                    : $"The score is on the edge of the better “{better.Value.Name}” zone"
            : Uk
                ? $"Щоб перейти до кращої зони «{better.Value.Name}», значення має {(model.Definition.HigherIsWorse ? "знизитися" : "зрости")} на {language.Number(better.Value.Gap)}"
            : $"The score must {(model.Definition.HigherIsWorse ? "fall" : "rise")} by {language.Number(better.Value.Gap)} to reach the better “{better.Value.Name}” zone";
        var margin =
            worse is null ? null
            : Uk ? $"запас до гіршої зони «{worse.Value.Name}» становить {language.Number(worse.Value.Gap)}"
            : $"the margin to the worse “{worse.Value.Name}” zone is {language.Number(worse.Value.Gap)}";
        return improve is null ? $"{margin!.Capitalized()}."
            : margin is null ? $"{improve}."
            : $"{improve}; {margin}.";
    }

    private (string Name, double Gap)? Neighbour(int step)
    {
        var index = _zone + step;
        if (index < 0 || index == segment.Zones.Length)
            return null;
        var gap = Math.Abs(segment.Zones[Math.Min(index, _zone)].Bound!.Value - outcome.Score);
        return (segment.Zones[index].NameIn(language), gap < 1e-11 ? 0 : gap);
    }
}
