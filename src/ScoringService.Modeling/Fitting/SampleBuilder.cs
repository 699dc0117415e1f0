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
    private Sample[] _distress = [];

    /// <summary>With no candidates, the method's usual ones are read.</summary>
    public SampleBuilder(Horizon horizon, FitMethod method, IEnumerable<FactorDefinition>? candidates = null)
        : this(horizon, candidates ?? Candidates.For(method))
    {
        if (method == FitMethod.Additive && candidates is not null)
            throw new ModelingException(new Message("additive.ownFactors")) { Field = "factors" };
        _stress = method == FitMethod.Additive ? new StressSample() : null;
    }

    private SampleBuilder(Horizon horizon, IEnumerable<FactorDefinition> candidates)
    {
        _cohort = new Cohort(horizon);
        foreach (var candidate in candidates)
        {
            var measure = new Measure(candidate);
            _columns.Add((measure, new Feature(Formulas.Of(measure), candidate)));
        }
    }

    /// <summary>Reads the horizon's year, and for distress the next one.</summary>
    public SampleBuilder Read(YearReader read)
    {
        _cohort.ReadNextYear(read);
        foreach (var (statement, failedOn) in read(_cohort.Horizon.Year))
            Add(statement, failedOn);
        return this;
    }

    /// <summary>
    /// Adds distress as a second outcome, for the additive method. With no year, it takes the earliest that has enough
    /// events among the sample's own and the two before. The year after the one taken is kept as a test.
    /// </summary>
    /// <exception cref="ModelingException">There is too little distress.</exception>
    public SampleBuilder ReadDistress(YearReader read, int? year)
    {
        _cohort.RequireFirms();
        var own = _cohort.Horizon;
        SampleBuilder After(int filed) =>
            new SampleBuilder(
                Horizon.OfDistress(filed) with
                {
                    Industries = own.Industries,
                },
                Candidates.For(FitMethod.Additive)
            ).Read(read);

        List<Cohort> tried = [];
        int[] years = year is { } asked ? [asked] : [own.Year - 2, own.Year - 1, own.Year];
        foreach (var fitted in years.Select(After))
        {
            tried.Add(fitted._cohort);
            if (!fitted._cohort.HasOfEach(AdditiveFitter.MinOfAClass))
                continue;
            var test = After(fitted._cohort.Horizon.Year + 1);
            _distress = test._cohort.HasOfEach(1) ? [fitted.Build(), test.Build()] : [fitted.Build()];
            return this;
        }

        var nearest = tried.MaxBy(cohort =>
            (cohort.Failed.Count, cohort.Horizon.Year < own.Year, cohort.Horizon.Year)
        )!;
        throw new ModelingException(nearest.Shortage(AdditiveFitter.MinOfAClass))
        {
            Field = year is null ? "distressWeight" : "distressYear",
        };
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
            Distress = _distress,
        };
    }
}
