using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>
/// A clause on the factors that set a firm's score apart from a typical firm's. A factor is named only when the model
/// and an analyst agree on it, so a weak ratio is never praised because its contribution happens to be positive.
/// </summary>
internal sealed class DriverText(
    Model model,
    Segment segment,
    Figures figures,
    FactorResult[] factors,
    Language language
)
{
    // An effect under this share of the largest is not worth naming.
    private const double SlightShare = 0.12;

    // The runner-up is named when it has this share of the leader's effect.
    private const double ComparableShare = 0.25;

    // To owe less than this usual share of assets or revenue is no achievement.
    private const double TriflingShare = 0.02;

    private static readonly int Themes = Enum.GetValues<Theme>().Length;

    public string Write(Risk risk)
    {
        if (Eligibility.IsDormant(figures))
            return language.Say("drivers.noActivity");
        return model.Definition.Kind == ModelKind.Fuzzy ? Levels() : Effects(risk);
    }

    private string Effects(Risk risk)
    {
        var effects = new double[factors.Length];
        var largest = 0.0;
        for (var i = 0; i < effects.Length; i++)
        {
            effects[i] = EffectOf(i);
            largest = Math.Max(largest, Math.Abs(effects[i]));
        }

        if (model.Definition.Kind == ModelKind.Additive)
            DropPraiseOfWeakThemes(effects);
        var helping = Strongest(effects, 1, largest * SlightShare);
        var hurting = Strongest(effects, -1, largest * SlightShare);
        return (helping.Count > 0, hurting.Count > 0, risk) switch
        {
            (true, true, Risk.Low) => language.Say("drivers.loweredFirst", ("helping", helping), ("hurting", hurting)),
            (true, true, _) => language.Say("drivers.raisedFirst", ("helping", helping), ("hurting", hurting)),
            (true, false, Risk.Low) => language.Say("drivers.onlyLowered", ("helping", helping)),
            (false, true, Risk.Low) => language.Say("drivers.lowDespite", ("hurting", hurting)),
            (false, true, _) => language.Say("drivers.onlyRaised", ("hurting", hurting)),
            (_, _, Risk.Low) => language.Say("drivers.none"),
            _ => language.Say("drivers.short"),
        };
    }

    /// <summary>Small trade payables are no merit in a firm whose other payables are huge.</summary>
    private void DropPraiseOfWeakThemes(double[] effects)
    {
        Span<double> byTheme = stackalloc double[Themes];
        for (var i = 0; i < effects.Length; i++)
        {
            if (segment.Factors[i].Definition.Theme is { } theme)
                byTheme[(int)theme] += effects[i];
        }

        for (var i = 0; i < effects.Length; i++)
        {
            if (segment.Factors[i].Definition.Theme is { } theme && byTheme[(int)theme] < 0)
                effects[i] = Math.Min(0, effects[i]);
        }
    }

    /// <summary>
    /// How much safer the factor makes the score than a typical value would. Zero when it is not to be named.
    /// </summary>
    private double EffectOf(int index)
    {
        var factor = segment.Factors[index];
        var result = factors[index];
        var typical = Standings.Median(factor.Measure, figures);
        var usualContribution = double.IsNaN(typical) ? 0 : factor.Weight * factor.PointsAt(typical);
        var effect = (result.Contribution - usualContribution) * model.SaferDirection;
        return Math.Sign(effect) == Side(factor.Measure, result, typical) ? effect : 0;
    }

    /// <summary>1 when an analyst would call the value good, −1 when poor, and otherwise 0.</summary>
    private int Side(Measure measure, FactorResult result, double typical)
    {
        if (result.Value is not { } value)
        {
            return MissingBase(measure, result) switch
            {
                null => 0,
                Item.Revenue => -1,
                _ => 1,
            };
        }

        if (measure.HealthyDirection > 0 && value < 0)
            return -1;
        var side = double.IsNaN(typical) ? 0 : Math.Sign(value - typical) * measure.HealthyDirection;

        // Once losses have eaten the assets, whatever is divided by them looks splendid.
        var isFlattered =
            figures[Item.Equity] < 0
            && measure.HealthyDirection > 0
            && !Soundness.IsDebt(measure.Denominator!.Terms[0]);
        var isNothing = measure.HealthyDirection > 0 ? value == 0 : typical < TriflingShare;
        return side > 0 && (isFlattered || isNothing) ? 0 : side;
    }

    /// <summary>The denominator, when its being zero is itself a fact worth naming.</summary>
    private static Item? MissingBase(Measure measure, FactorResult result)
    {
        if (
            result is not { Numerator: not null, Denominator: 0 }
            || measure.Denominator?.Terms is not [{ Line: 0, Basis: not Basis.Start } term]
        )
        {
            return null;
        }
        return term.Item is Item.Revenue or Item.CurrentLiabilities or Item.TotalLiabilities ? term.Item : null;
    }

    /// <summary>The factor that pushes the score furthest one way, and the runner-up when it is comparable.</summary>
    private List<string> Strongest(double[] effects, int direction, double slight)
    {
        var first = Leader(effects, direction, slight, except: -1);
        if (first < 0)
            return [];
        var second = Leader(
            effects,
            direction,
            Math.Max(slight, Math.Abs(effects[first]) * ComparableShare),
            except: first
        );
        List<string> cited = [Cite(first)];
        if (second >= 0 && Cite(second) is { } other && other != cited[0])
            cited.Add(other);
        return cited;
    }

    private static int Leader(double[] effects, int direction, double least, int except)
    {
        var leader = -1;
        for (var i = 0; i < effects.Length; i++)
        {
            if (i == except || effects[i] * direction <= least)
                continue;
            leader = i;
            least = effects[i] * direction;
        }

        return leader;
    }

    private string Cite(int index)
    {
        var measure = segment.Factors[index].Measure;
        var result = factors[index];
        if (result.Value is not { } value)
        {
            return MissingBase(measure, result) switch
            {
                Item.Revenue => language.Say("drivers.noRevenue"),
                Item.CurrentLiabilities => language.Say("drivers.noCurrentLiabilities"),
                _ => language.Say("drivers.noLiabilities"),
            };
        }

        if (Multiple(measure, result) is { } multiple)
            return multiple;
        var typical = Standings.Median(measure, figures);
        return language.Say(
            double.IsNaN(typical) ? "drivers.factor" : "drivers.factorAndTypical",
            ("name", result.Name),
            ("value", measure.Write(value, language)),
            ("typical", double.IsNaN(typical) ? null : measure.Write(typical, language))
        );
    }

    /// <summary>Plain words for losses or debts that dwarf the assets.</summary>
    private string? Multiple(Measure measure, FactorResult result)
    {
        var size = Math.Abs(result.Numerator.GetValueOrDefault() / figures[Item.TotalAssets]);
        return measure.Key switch
        {
            _ when !double.IsFinite(size) || size < Shares.MultipleFrom => null,
            "retainedEarnings/totalAssets" or "retainedEarnings/totalAssets-cash" when result.Value < 0 => language.Say(
                "drivers.deficit",
                ("times", Shares.Times(size))
            ),
            "totalLiabilities/totalAssets" or "totalLiabilities/totalAssets-cash" when result.Value > 0 => language.Say(
                "drivers.debts",
                ("times", Shares.Times(size))
            ),
            _ => null,
        };
    }

    private string Levels()
    {
        var ranked = factors.OrderBy(factor => factor.Points).ThenByDescending(factor => factor.Weight).ToList();
        var best = ranked[^1];
        if (best.Points - ranked[0].Points < 1e-9)
            return language.Say("drivers.oneLevel", ("example", CiteLevel(ranked[0])));

        List<string> weakest = [.. ranked.Take(2).Where(factor => factor.Points < best.Points).Select(CiteLevel)];
        return language.Say(
            "drivers.levels",
            ("weakest", weakest),
            ("count", weakest.Count),
            ("strongest", CiteLevel(best))
        );
    }

    private string CiteLevel(FactorResult factor)
    {
        var level = (Level)(int)(factor.Points!.Value * FuzzyScale.Levels);
        return language.Say("drivers.level", ("name", factor.Name), ("level", language.Say(level)));
    }
}
