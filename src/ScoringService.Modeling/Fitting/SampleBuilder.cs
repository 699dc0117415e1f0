using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;

namespace ScoringService.Modeling.Fitting;

/// <summary>Reads candidate factors from statements as they stream past.</summary>
internal sealed class SampleBuilder(Cohort cohort, IEnumerable<FactorDefinition> candidates)
{
    private readonly (Measure Measure, Feature Feature)[] _columns =
    [
        .. from candidate in candidates
        let measure = new Measure(candidate)
        select (measure, new Feature(Formulas.Of(measure), candidate)),
    ];

    public void Add(Statement statement, DateOnly? failedOn)
    {
        if (cohort.Add(statement, failedOn) is not { } figures)
            return;
        foreach (var (measure, feature) in _columns)
        {
            var reading = measure.Read(figures);
            feature.Values.Add(reading.Value);
            feature.Statuses.Add(reading.Status);
        }
    }

    public Sample Build()
    {
        cohort.RequireFirms();
        return new Sample([.. _columns.Select(column => column.Feature)], cohort.Failed, Cohort: cohort);
    }
}
