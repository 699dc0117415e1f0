using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;

namespace ScoringService.Modeling.Fitting;

/// <summary>Reads candidate factors from statements as they stream past.</summary>
public sealed class SampleBuilder
{
    private readonly Cohort _cohort;
    private readonly List<(Measure Measure, Feature Feature)> _columns = [];

    /// <summary>With no candidates, the method's usual ones are read.</summary>
    public SampleBuilder(Horizon horizon, FitMethod method, IEnumerable<FactorDefinition>? candidates = null)
    {
        _cohort = new Cohort(horizon);
        foreach (var candidate in candidates ?? Candidates.For(method))
        {
            var measure = new Measure(candidate);
            _columns.Add((measure, new Feature(Formulas.Of(measure), candidate)));
        }
    }

    public void Add(Statement statement, DateOnly? failedOn)
    {
        if (_cohort.Add(statement, failedOn) is not { } figures)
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
        _cohort.RequireFirms();
        return new Sample
        {
            Features = _columns.ConvertAll(column => column.Feature),
            Failed = _cohort.Failed,
            Cohort = _cohort,
        };
    }
}
