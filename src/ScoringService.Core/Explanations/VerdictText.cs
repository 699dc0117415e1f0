using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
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
    // No going concern has a ratio this large unless its denominator is next to nothing.
    private const double ExtremeRatio = 100;

    private readonly int _zone = outcome.Zone - segment.FirstZone;

    private ZoneDefinition Zone => segment.Zones[_zone];

    public string Write()
    {
        var drivers = new DriverText(model, segment, figures, factors, language).Write(Zone.Risk);
        return string.Join(
            ' ',
            Sentence(Verdict(), Zone.Meaning?.In(language), Probability(), AuthorsBand(), OtherIndustry()),
            Sentence(drivers, StandingCaution(), Roughness(), Extremity()),
            Sentence(WayUp(), WayDown())
        );
    }

    /// <summary>The score, with as many decimals as it takes not to look like a bound that it is not on.</summary>
    public static string Score(double score, ReadOnlySpan<ZoneDefinition> zones, Language language)
    {
        var decimals = Wording.Decimals(score);
        foreach (var zone in zones)
        {
            if (zone.Bound is not { } bound || Math.Abs(score - bound) <= 1e-9)
                continue;
            while (decimals < 9 && Math.Round(score, decimals) == Math.Round(bound, decimals))
                decimals++;
        }

        return language.Fixed(score, decimals);
    }

    private static string Sentence(params ReadOnlySpan<string?> clauses)
    {
        string? sentence = null;
        foreach (var clause in clauses)
        {
            if (clause is not null)
                sentence = sentence is null ? clause : $"{sentence}; {clause}";
        }

        return sentence!.Capitalized() + ".";
    }

    private string Verdict()
    {
        var name = model.Definition.Name.In(language);
        var score = Score(outcome.Score, segment.Zones, language);
        var zone = Zone.NameIn(language);

        // The zone of a firm that does nothing is no judgement of its risk.
        var namesRisk = zone.EndsWith(language.Say("verdict.riskWord"), StringComparison.Ordinal);
        if (namesRisk || Eligibility.IsDormant(figures))
        {
            return language.Say(
                "verdict.zone",
                ("model", name),
                ("score", score),
                ("zone", zone),
                ("bounds", Bounds())
            );
        }
        return language.Say(
            "verdict.zoneAndRisk",
            ("model", name),
            ("score", score),
            ("zone", zone),
            ("bounds", Bounds()),
            ("risk", language.Say(Zone.Risk))
        );
    }

    private string Bounds()
    {
        if (_zone == 0)
            return language.Say(Zone.Below is null ? "bounds.atMost" : "bounds.below", ("to", Zone.Bound));
        var lower = segment.Zones[_zone - 1];
        if (Zone.Bound is null)
            return language.Say(lower.Below is null ? "bounds.above" : "bounds.atLeast", ("from", lower.Bound));
        return language.Say("bounds.between", ("from", lower.Bound), ("to", Zone.Bound));
    }

    private string? Probability()
    {
        if (model.Definition.Probability is not { } curve)
            return null;
        return language.Say(
            segment.ProbabilityFactors.Length == 0 ? "verdict.probability" : "verdict.probabilityWithSize",
            ("event", curve.Event?.In(language) ?? language.Say("verdict.failure")),
            ("probability", outcome.Probability)
        );
    }

    private string? AuthorsBand() =>
        Zone.ProbabilityRange switch
        {
            null => null,
            { From: 0 } band => language.Say("verdict.bandUpTo", ("to", band.To * 100)),
            var band => language.Say("verdict.band", ("from", band.From * 100), ("to", band.To * 100)),
        };

    private string? OtherIndustry() => outcome.Applicable ? null : language.Say("verdict.otherIndustry");

    private string? StandingCaution() =>
        model.Definition.Caution is { } caution ? language.Say("verdict.caution", ("caution", caution)) : null;

    private string? Roughness()
    {
        var isRough = Array.Exists(factors, factor => factor.Value is null) && segment.LacksMuchOf(figures);
        return isRough ? language.Say("verdict.rough") : null;
    }

    private string? Extremity()
    {
        var place = 0;
        for (var i = 1; i < factors.Length; i++)
        {
            if (Math.Abs(factors[i].Contribution) > Math.Abs(factors[place].Contribution))
                place = i;
        }

        var largest = factors[place];
        var isExtreme = largest is { Points: null, Denominator: not null, Value: > ExtremeRatio or < -ExtremeRatio };
        var isPlainRatio = segment.Factors[place].Measure is { Scale: 1, IsDeflated: false };

        // A score that is extremely bad needs no excuse.
        var flatters = largest.Contribution * model.SaferDirection > 0;
        return isExtreme && isPlainRatio && flatters ? language.Say("verdict.extreme") : null;
    }

    private string? WayUp()
    {
        if (Neighbour(model.SaferDirection) is not var (zone, gap))
            return null;
        if (gap == 0)
            return language.Say("distance.onEdge", ("zone", zone));
        return language.Say(
            model.Definition.HigherIsWorse ? "distance.mustFall" : "distance.mustRise",
            ("zone", zone),
            ("gap", gap)
        );
    }

    private string? WayDown() =>
        Neighbour(-model.SaferDirection) is var (zone, gap)
            ? language.Say("distance.margin", ("zone", zone), ("gap", gap))
            : null;

    private (string Name, double Gap)? Neighbour(int step)
    {
        var index = _zone + step;
        if (index < 0 || index == segment.Zones.Length)
            return null;
        var gap = Math.Abs(segment.Zones[Math.Min(index, _zone)].Bound!.Value - outcome.Score);
        return (segment.Zones[index].NameIn(language), gap < 1e-11 ? 0 : gap);
    }
}
