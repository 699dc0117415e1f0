using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>One candidate factor's value for every firm of a sample.</summary>
/// <param name="Name">Its formula, or its column's heading.</param>
/// <param name="Definition">How a statement gives it. It has no numerator when the heading is not a formula.</param>
internal sealed record Feature(string Name, FactorDefinition Definition)
{
    /// <summary>NaN where <see cref="Statuses"/> gives a reason.</summary>
    public List<double> Values { get; init; } = [];

    public List<Status> Statuses { get; init; } = [];

    public bool IsSize => Definition.ProbabilityOnly == true;

    public static Feature OfColumn(string heading, List<double> values) =>
        new(heading, Candidates.Parse(heading) ?? new FactorDefinition { Name = new LocalizedText(heading) })
        {
            Values = values,
            Statuses = values.ConvertAll(value => double.IsNaN(value) ? Status.MissingInput : Status.Scored),
        };
}
