using ScoringService.Core.Models;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Explanations;

/// <summary>A clause on the factors that move one score most.</summary>
internal sealed class DriverText(Model model, Segment segment, FactorResult[] factors, Language language)
{
    /// <summary>A contribution under this share of the largest is not worth naming.</summary>
    public const double SlightShare = 0.12;

    // The runner-up is named when it has this share of the leader's contribution.
    private const double ComparableShare = 0.25;

    public string Write(Risk risk) => model.Definition.Kind == ModelKind.Fuzzy ? Levels() : Contributions(risk);

    private string Contributions(Risk risk)
    {
        var helping = Strongest(model.SaferDirection);
        var hurting = Strongest(-model.SaferDirection);
        return (helping.Count, hurting.Count) switch
        {
            (0, 0) => language.Say("drivers.none"),
            (_, 0) when risk == Risk.Low => language.Say("drivers.onlyLowered", ("helping", helping)),
            (_, 0) => Shortfall(helping),
            (0, _) => language.Say("drivers.onlyRaised", ("hurting", hurting)),
            _ => language.Say(
                risk == Risk.High ? "drivers.raisedFirst" : "drivers.loweredFirst",
                ("helping", helping),
                ("hurting", hurting)
            ),
        };
    }

    /// <summary>In most published models a weak firm has nothing against it. Its ratios are just too low.</summary>
    private string Shortfall(List<string> helping)
    {
        var weakest = Cite(factors.MinBy(factor => factor.Contribution * model.SaferDirection)!);
        return helping.Contains(weakest)
            ? language.Say("drivers.short", ("most", helping))
            : language.Say("drivers.shortAndLeast", ("most", helping), ("least", weakest));
    }

    /// <summary>The factor that pushes the score furthest one way, and the runner-up when it is comparable.</summary>
    private List<string> Strongest(int direction)
    {
        var slight = factors.Max(factor => Math.Abs(factor.Contribution)) * SlightShare;
        FactorResult? first = null;
        FactorResult? second = null;
        foreach (var factor in factors)
        {
            var push = factor.Contribution * direction;
            if (push > (first?.Contribution * direction ?? slight))
            {
                second = first;
                first = factor;
            }
            else if (push > (second?.Contribution * direction ?? slight))
            {
                second = factor;
            }
        }

        if (first is null)
            return [];
        return second?.Contribution / first.Contribution >= ComparableShare
            ? [Cite(first), Cite(second!)]
            : [Cite(first)];
    }

    private string Cite(FactorResult factor) =>
        language.Say(
            "drivers.factor",
            ("name", factor.Name),
            ("value", ValueOf(factor)),
            ("contribution", factor.Contribution)
        );

    private string ValueOf(FactorResult factor) =>
        factor switch
        {
            { Value: { } value } => segment.Factors[Array.IndexOf(factors, factor)].Measure.Write(value, language),
            { Numerator: not null, Denominator: 0 } => language.Say("drivers.zeroDenominator"),
            { Numerator: not null, Denominator: < 0 } => language.Say("drivers.negativeDenominator"),
            _ => language.Say("drivers.noData"),
        };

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
