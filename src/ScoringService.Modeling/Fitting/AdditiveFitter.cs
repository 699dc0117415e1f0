using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// Broken lines that each go one way, points for the industry, and a penalty for every adverse event that would
/// lower the score. docs/reference/fitting.md gives the method.
/// </summary>
internal sealed class AdditiveFitter
{
    public const int MinOfAClass = 30;

    private const double RatioRidge = 20;
    private const double DivisionRidge = 8;
    private const double SizeRidge = 4;

    private const int MinFirms = 200;
    private const int MinStressed = 50;

    private readonly Sample _sample;
    private readonly int[] _rows;
    private readonly int[] _distressRows;
    private readonly List<Line> _lines = [];
    private readonly int _industryPlace;
    private readonly Feature _industry;
    private readonly List<double> _divisions;

    private AdditiveFitter(Sample sample, Training training)
    {
        _sample = sample;
        _rows = Array.FindAll(training.Rows, row => !double.IsNaN(sample.Cohort!.Traits[row].Assets));
        _distressRows = training.DistressRows;
        (_industryPlace, _industry) = sample
            .Features.Index()
            .Single(entry => entry.Item.Definition.Divisions is not null);
        _divisions = [.. _rows.Select(row => _industry.Values[row]).Where(double.IsFinite).Distinct().Order()];

        // Failures gather among the larger firms, so those count for more in placing the knots.
        var firmWeights = Array.ConvertAll(_rows, row =>
            Math.Pow(Math.Clamp(sample.Cohort!.Traits[row].Assets, 100, 1e6), 0.62)
        );
        foreach (var (place, factor) in AdditiveFactors.All.Index())
        {
            var feature = sample.Features[place];
            if (factor.Direction != 0 && Ramps.Of(factor, feature, _rows, firmWeights) is { } ramps)
                _lines.Add(new Line(ramps, feature, sample.Stress!.Features[place], place, First: ColumnCount));
        }
    }

    private int ColumnCount => _lines is [.., var last] ? last.First + last.Ramps.Count : 0;

    /// <exception cref="ModelingException">The sample is a table, or is too small.</exception>
    public static void Check(Sample sample)
    {
        if (sample is not { Stress: { } stress, Cohort: { } cohort })
            throw new ModelingException(new Message("additive.needsFilings"));
        var failed = sample.Failed.Where((_, row) => !double.IsNaN(cohort.Traits[row].Assets)).ToList();
        var events = failed.Count(value => value);
        var rarer = Math.Min(events, failed.Count - events);
        if (failed.Count >= MinFirms && rarer >= MinOfAClass && stress.Firms.Length >= MinStressed)
            return;
        throw new ModelingException(
            new Message(
                cohort.Horizon.IsOfDistress ? "additive.littleDistress" : "additive.tooSmall",
                ("fewestFirms", MinFirms),
                ("fewestEvents", MinOfAClass),
                ("fewestTrading", MinStressed),
                ("firms", failed.Count),
                ("events", events),
                ("trading", stress.Firms.Length)
            )
        );
    }

    public static FittedModel Fit(Sample sample, Training rows, FitSettings settings, CancellationToken cancellation) =>
        new AdditiveFitter(sample, rows).Fit(settings, cancellation);

    private FittedModel Fit(FitSettings settings, CancellationToken cancellation)
    {
        var shocks = Shocks();
        var size = _lines[^1].Ramps.Count;
        double[] sizeRidge = [.. Enumerable.Repeat(SizeRidge, size)];
        var ratioRidge = Enumerable.Repeat(RatioRidge, ColumnCount - size);
        double[] distressRidge = _distressRows.Length == 0 ? [] : [.. sizeRidge, 0];
        var problem = new BoundedLogit
        {
            Columns = [.. _lines.SelectMany(Columns), .. DistressColumns()],

            // Only for court cases is it known which way size works.
            BoundedColumns = _sample.Cohort!.Horizon.IsOfDistress ? ColumnCount - size : ColumnCount,
            RowWeights = Stack((_, _) => 1, (_, _) => settings.DistressWeight),
            Groups = Stack(Group, Group),
            Failed = Stack((sample, row) => sample.Failed[row], (sample, row) => sample.Failed[row]),
            Ridge = [.. ratioRidge, .. sizeRidge, .. distressRidge, .. _divisions.Select(_ => DivisionRidge), 0],
            Shocks = shocks,
            FallPenalty = settings.StressWeightInEffect / Math.Max(1, shocks.Count),
        };
        var (weights, index) = problem.Solve(cancellation);

        var failed = problem.Failed[.._rows.Length];
        var likelihood = Logit.LogLikelihood(index[.._rows.Length], failed);
        var rate = failed.Average(value => value ? 1.0 : 0);
        var baseline = failed.Length * (rate * Math.Log(rate) + (1 - rate) * Math.Log(1 - rate));
        var statistics = new FitStatistics
        {
            RowsUsed = _rows.Length,
            LogLikelihood = likelihood,
            PseudoRSquared = 1 - likelihood / baseline,
        };
        return GradeScale.AddTo(ToModel(weights, settings, statistics), _sample.Cohort!, _rows);
    }

    /// <summary>A value for each of the sample's own rows, and then for each row of distress.</summary>
    private T[] Stack<T>(Func<Sample, int, T> ofOwn, Func<Sample, int, T> ofDistress) =>
        [
            .. _rows.Select(row => ofOwn(_sample, row)),
            .. _distressRows.Select(row => ofDistress(_sample.Distress[0], row)),
        ];

    private int Group(Sample sample, int row) =>
        Math.Max(-1, _divisions.BinarySearch(sample.Features[_industryPlace].Values[row]));

    /// <summary>The outcomes share every line but that of size.</summary>
    private IEnumerable<double[]> Columns(Line line) =>
        RampColumns(line, Stack(line.PlaceOf, line.Feature.IsSize ? Absent : line.PlaceOf));

    /// <summary>Distress's own line of size, and its own intercept. Neither enters the model.</summary>
    private IEnumerable<double[]> DistressColumns() =>
        _distressRows.Length == 0
            ? []
            : [.. RampColumns(_lines[^1], Stack(Absent, _lines[^1].PlaceOf)), Stack((_, _) => 0.0, (_, _) => 1)];

    private static double Absent(Sample sample, int row) => double.NaN;

    private static IEnumerable<double[]> RampColumns(Line line, double[] places) =>
        Enumerable
            .Range(0, line.Ramps.Count)
            .Select(ramp => Array.ConvertAll(places, place => line.Ramps.Value(ramp, place)));

    /// <summary>Only firms of this fit are stressed, so that a fold learns nothing from those held out.</summary>
    private List<double[]> Shocks()
    {
        var firms = _sample.Stress!.Firms.Index().Where(firm => Array.BinarySearch(_rows, firm.Item) >= 0);
        List<double[]> shocks = [];
        foreach (
            var before in firms.Take(StressSample.FirmsInAFit).Select(firm => firm.Index * StressSample.RowsPerFirm)
        )
        {
            for (var after = before + 1; after < before + StressSample.RowsPerFirm; after++)
                shocks.Add(Shock(before, after));
        }

        return shocks;
    }

    private double[] Shock(int before, int after)
    {
        var shock = new double[ColumnCount];
        foreach (var (ramps, _, stressed, _, first) in _lines.Where(line => !line.Feature.IsSize))
        {
            var from = ramps.PlaceOf(stressed[before]);
            var to = ramps.PlaceOf(stressed[after]);
            for (var ramp = 0; ramp < ramps.Count; ramp++)
                shock[first + ramp] = ramps.Value(ramp, to) - ramps.Value(ramp, from);
        }

        return shock;
    }

    private FittedModel ToModel(double[] weights, FitSettings settings, FitStatistics statistics)
    {
        // A ratio whose ramps all stayed at zero says nothing, and would only make the rating look rough when unknown.
        var parts = _lines
            .Select(line =>
                (line.Feature, Factor: line.Ramps.ToDefinition(weights.AsSpan(line.First, line.Ramps.Count)))
            )
            .Where(part => part.Feature.IsSize || part.Factor.Knots!.Any(knot => knot.Points != 0))
            .ToList();
        if (_divisions.Count > 0)
            parts.Insert(parts.Count - 1, (_industry, IndustryFactor(weights[^(_divisions.Count + 1)..])));
        if (parts.Count == 1)
            throw new ModelingException(new Message("additive.nothingToGrade"));

        var definition = FittedModel.NewDefinition(settings) with
        {
            Kind = ModelKind.Additive,
            HigherIsWorse = true,
            Factors = parts.ConvertAll(part => part.Factor),
            Probability = new ProbabilityDefinition { Intercept = Ramps.Rounded(weights[^1]) },
        };
        Coefficient[] coefficients =
        [
            new("intercept", definition.Probability.Intercept),
            .. parts.Select(part => new Coefficient(part.Feature.Name, Rise(part.Factor))
            {
                Knots = part.Factor.Knots,
            }),
        ];
        return new FittedModel(definition, parts.ConvertAll(part => part.Feature), coefficients, statistics);
    }

    private FactorDefinition IndustryFactor(double[] weights) =>
        _industry.Definition with
        {
            Weight = 1,
            WhenUnknown = 0,
            Divisions =
            [
                .. _divisions.Zip(weights, (division, weight) =>
                    new DivisionDefinition { Division = $"{division:00}", Points = Ramps.Rounded(weight) }
                ),
            ],
        };

    private static double Rise(FactorDefinition factor) =>
        Ramps.Rounded(
            factor.Knots is { } knots
                ? knots[^1].Points - knots[0].Points
                : factor.Divisions!.Max(division => division.Points)
                    - factor.Divisions!.Min(division => division.Points)
        );

    /// <summary>One factor's ramps, its values in the sample and under stress, its place, and its first column.</summary>
    private sealed record Line(Ramps Ramps, Feature Feature, Feature Stressed, int Place, int First)
    {
        public double PlaceOf(Sample sample, int row) => Ramps.PlaceOf(sample.Features[Place][row]);
    }
}
