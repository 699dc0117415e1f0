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

/// <summary>What a model is fitted on.</summary>
/// <param name="Features">The candidate factors.</param>
/// <param name="Failed">Which firms failed.</param>
/// <param name="Response">For a label with more than two values, those values, which only regression can fit.</param>
/// <param name="Cohort">For filings, where the firms came from.</param>
internal sealed record Sample(
    IReadOnlyList<Feature> Features,
    IReadOnlyList<bool> Failed,
    IReadOnlyList<double>? Response = null,
    Cohort? Cohort = null
)
{
    public static Sample OfTable(IReadOnlyList<double> labels, double failedLabel, IReadOnlyList<Feature> features)
    {
        var classes = labels.Distinct().Take(3).ToList();
        if (classes.Count == 2 && !classes.Contains(failedLabel))
        {
            throw new ModelingException(
                FormattableString.Invariant(
                    $"The labels are {classes[0]} and {classes[1]}. Set 'event' to the one that means failure."
                )
            );
        }

        return new Sample(
            features,
            [.. labels.Select(label => label == failedLabel)],
            classes.Count > 2 ? labels : null
        );
    }
}
