using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Models;

/// <summary>
/// The compiled factors and zones that a model applies to one group of firms. Most models have a single one.
/// </summary>
internal sealed class Segment
{
    private readonly Kved[]? _industries;
    private readonly Form[]? _forms;
    private readonly Ranges _zoneRanges;
    private readonly double _range;

    public Segment(SegmentDefinition definition, ModelDefinition model, int firstZone)
    {
        Definition = definition;
        FirstZone = firstZone;
        Zones = [.. definition.Zones ?? model.Zones];
        _industries = definition.Industries?.Select(Kved.Parse).ToArray();
        _forms = definition.Forms?.ToArray();
        _zoneRanges = new Ranges(Zones);

        int[] ranks = [.. definition.Factors.Select(factor => factor.Rank ?? 0)];
        AllFactors =
        [
            .. definition.Factors.Select(factor => new Factor(
                factor,
                factor.Weight ?? FuzzyScale.FishburnWeight(factor.Rank!.Value, ranks),
                model.Averaged
            )),
        ];
        Factors = Array.FindAll(AllFactors, factor => factor.Definition.ProbabilityOnly != true);
        ProbabilityFactors = Array.FindAll(AllFactors, factor => factor.Definition.ProbabilityOnly == true);
        _range = Factors.Sum(factor => factor.Range);
    }

    public SegmentDefinition Definition { get; }

    public Factor[] AllFactors { get; }

    public Factor[] Factors { get; }

    public Factor[] ProbabilityFactors { get; }

    public ZoneDefinition[] Zones { get; }

    /// <summary>Where this segment's zones start among all of its model's.</summary>
    public int FirstZone { get; }

    public static bool IsInAny(Kved[]? industries, Kved? kved)
    {
        foreach (var industry in industries ?? [])
        {
            if (kved?.IsWithin(industry) == true)
                return true;
        }

        return industries is null;
    }

    public bool Takes(Figures figures) =>
        (_forms is null || Array.IndexOf(_forms, figures.Form) >= 0) && IsInAny(_industries, figures.Statement.Kved);

    /// <summary>
    /// True when so many factors took their points for an unknown value that the result is little more than a guess.
    /// </summary>
    public bool LacksMuchOf(Figures figures) => UnknownShare(figures) > 1.0 / 3;

    /// <summary>
    /// The share of the score's range that unknown factors carry. Where a range has no end, factors count alike.
    /// </summary>
    private double UnknownShare(Figures figures)
    {
        var unknown = 0.0;
        foreach (var factor in Factors)
        {
            if (factor.Measure.Read(figures).Status == Status.MissingInput)
                unknown += double.IsFinite(_range) ? factor.Range / _range : 1.0 / Factors.Length;
        }

        return unknown;
    }

    public int ZoneOf(double score) => _zoneRanges.IndexOf(score);
}
