using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>One candidate factor's value for every firm of a sample.</summary>
/// <param name="Name">Its formula, or its column's heading.</param>
/// <param name="Definition">How a statement gives it. It has no numerator when the heading is not a formula.</param>
internal sealed record Feature(string Name, FactorDefinition Definition)
{
    // All that a fit needs of a numerator is which way x/0 points.
    private readonly List<sbyte> _signs = [];

    /// <summary>NaN where <see cref="Statuses"/> gives a reason.</summary>
    public List<double> Values { get; } = [];

    public List<Status> Statuses { get; } = [];

    public bool IsSize => Definition.ProbabilityOnly == true;

    public Reading this[int row] => new(Statuses[row], Values[row], _signs[row]);

    public static Feature OfColumn(string heading, List<double> values)
    {
        var feature = new Feature(
            heading,
            Candidates.Parse(heading) ?? new FactorDefinition { Name = new LocalizedText(heading) }
        );
        foreach (var value in values)
            feature.Add(new Reading(double.IsNaN(value) ? Status.MissingInput : Status.Scored, value));
        return feature;
    }

    public void Add(in Reading reading)
    {
        Values.Add(reading.Value);
        Statuses.Add(reading.Status);
        _signs.Add(double.IsNaN(reading.Numerator) ? default : (sbyte)Math.Sign(reading.Numerator));
    }
}
