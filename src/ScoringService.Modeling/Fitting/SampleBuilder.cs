using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>Reads candidate factors from statements as they stream past.</summary>
public sealed class SampleBuilder
{
    private readonly Cohort _cohort;
    private readonly StressSample? _stress;
    private readonly List<(Measure Measure, Feature Feature)> _columns = [];

    /// <summary>With no candidates, the method's usual ones are read.</summary>
    public SampleBuilder(Horizon horizon, FitMethod method, IEnumerable<FactorDefinition>? candidates = null)
    {
        if (method == FitMethod.Additive && candidates is not null)
            throw new ModelingException(new Message("additive.ownFactors")) { Field = "factors" };
        _cohort = new Cohort(horizon);
        _stress = method == FitMethod.Additive ? new StressSample() : null;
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
            feature.Add(measure.Read(figures));
        _stress?.Offer(_cohort.Failed.Count - 1, figures);
    }

    public Sample Build()
    {
        _cohort.RequireFirms();
        _stress?.Run(_columns);
        return new Sample
        {
            Features = _columns.ConvertAll(column => column.Feature),
            Failed = _cohort.Failed,
            Cohort = _cohort,
            Stress = _stress,
        };
    }
}
