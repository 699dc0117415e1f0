using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>The three methods that weigh values directly. They share clipping, missing values and selection.</summary>
internal sealed class LinearFitter
{
    // In a fold, this much shrinkage on a standardised weight stands in for a maximum that separation has removed.
    private const double FoldRidge = 0.1;

    private readonly FitSettings _settings;
    private readonly List<Feature> _features;
    private readonly List<FactorDefinition> _factors;
    private readonly double[][] _columns;
    private readonly bool[] _failed;
    private readonly double[] _response;
    private readonly List<Message> _warnings = [];

    private LinearFitter(Sample sample, int[] rows, FitSettings settings, CancellationToken cancellation)
    {
        _settings = settings;
        var response = Array.ConvertAll(rows, row => sample.Response?[row] ?? (sample.Failed[row] ? 0 : 1));
        var prepared = sample.Features.Select(feature => LinearColumn.Of(feature, rows, response, settings)).ToList();
        var chosen = settings.Select
            ? ForwardSelection.Choose([.. prepared.Select(column => column.Values)], response, cancellation)
            : [.. Enumerable.Range(0, prepared.Count)];
        if (chosen.Count == 0)
        {
            throw new ModelingException(new Message("fit.nothingSignificant"));
        }

        if (settings.Select && chosen.Count < ForwardSelection.Fewest)
        {
            _warnings.Add(
                new Message(
                    "fit.fewSelected",
                    ("fewest", ForwardSelection.Fewest),
                    ("most", ForwardSelection.MaxFactors),
                    ("count", chosen.Count)
                )
            );
        }

        int[] complete =
        [
            .. Enumerable
                .Range(0, rows.Length)
                .Where(i => chosen.TrueForAll(index => !double.IsNaN(prepared[index].Values[i]))),
        ];
        _features = chosen.ConvertAll(index => sample.Features[index]);
        _factors = chosen.ConvertAll(index => prepared[index].Factor);
        _columns = [.. chosen.Select(index => Array.ConvertAll(complete, i => prepared[index].Values[i]))];
        _response = Array.ConvertAll(complete, i => response[i]);
        _failed = Array.ConvertAll(complete, i => sample.Failed[rows[i]]);
        if (_response.Distinct().Take(2).Count() < 2)
        {
            throw new ModelingException(new Message("fit.oneClassLeft", ("count", complete.Length)));
        }

        if (complete.Length < rows.Length)
        {
            _warnings.Add(new Message("fit.leftOut", ("count", rows.Length - complete.Length), ("total", rows.Length)));
        }
    }

    private List<string> Names => _features.ConvertAll(feature => feature.Name);

    public static FittedModel Fit(
        Sample sample,
        int[] rows,
        FitSettings settings,
        bool isFold,
        CancellationToken cancellation
    )
    {
        var fitter = new LinearFitter(sample, rows, settings, cancellation);
        return settings.Method switch
        {
            FitMethod.Regression => fitter.Regression(),
            FitMethod.Discriminant => fitter.Discriminant(),
            _ => fitter.Logistic(isFold),
        };
    }

    /// <summary>
    /// High risk below the failed firms' mean score, and medium up to the midpoint of the two groups' means.
    /// </summary>
    private FittedModel Regression()
    {
        var fit = LeastSquares.Fit(_columns, Names, _response);
        var (crisis, stable) = GroupMeans(fit.Coefficients);
        return Result(
            fit.Coefficients,
            fit.Statistics,
            higherIsWorse: false,
            [
                FittedModel.Zone(Risk.High, below: crisis),
                FittedModel.Zone(Risk.Medium, upTo: (crisis + stable) / 2),
                FittedModel.Zone(Risk.Low),
            ]
        );
    }

    /// <summary>
    /// For two groups, Fisher's direction is that of least squares on the label, and its tests are the same.
    /// </summary>
    private FittedModel Discriminant()
    {
        var fit = LeastSquares.Fit(_columns, Names, _response);
        var (crisis, stable) = GroupMeans(fit.Coefficients);
        var within = Math.Sqrt(
            Enumerable
                .Range(0, _failed.Length)
                .Sum(row => Math.Pow(Score(fit.Coefficients, row) - (_failed[row] ? crisis : stable), 2))
                / (_failed.Length - 2)
        );
        if (!(within > 1e-9))
            throw Separation();

        // One unit is one standard deviation within the groups, and zero is midway between them.
        Coefficient[] weights =
        [
            new("intercept", (fit.Coefficients[0].Estimate - (crisis + stable) / 2) / within),
            .. fit
                .Coefficients.Skip(1)
                .Select(slope =>
                    slope with
                    {
                        Estimate = slope.Estimate / within,
                        StandardError = slope.StandardError / within,
                    }
                ),
        ];
        return Result(
            weights,
            fit.Statistics with
            {
                WilksLambda = 1 - fit.Statistics.RSquared,
                ResidualDeviation = null,
            },
            higherIsWorse: false,
            [FittedModel.Zone(Risk.High, below: 0), FittedModel.Zone(Risk.Low)]
        );
    }

    /// <summary>Low risk below half of the sample's odds of failure, and high from twice those odds.</summary>
    private FittedModel Logistic(bool isFold)
    {
        LeastSquares.RequireIndependent(_columns, Names);
        var fit = Logit.Fit(_columns, Names, _failed, new double[_columns.Length]);
        if (fit is null && isFold)
        {
            fit = Logit.Fit(
                _columns,
                Names,
                _failed,
                [.. _columns.Select(column => FoldRidge * MathNet.Numerics.Statistics.ArrayStatistics.Variance(column))]
            );
            _warnings.Add(CrossValidation.SeparatedFold);
        }

        var events = _failed.Count(failed => failed);
        var odds = Math.Log((double)events / (_failed.Length - events));
        if (fit is null)
            throw Separation();
        return Result(
            fit.Coefficients,
            fit.Statistics,
            higherIsWorse: true,
            [
                FittedModel.Zone(Risk.Low, below: odds - Math.Log(2)),
                FittedModel.Zone(Risk.Medium, below: odds + Math.Log(2)),
                FittedModel.Zone(Risk.High),
            ]
        );
    }

    private ModelingException Separation()
    {
        var alone = Array.FindIndex(_columns, column =>
        {
            var failures = column.Where((_, row) => _failed[row]).ToList();
            var survivors = column.Where((_, row) => !_failed[row]).ToList();
            return failures.Max() <= survivors.Min() || survivors.Max() <= failures.Min();
        });
        return new ModelingException(
            alone < 0 ? new Message("fit.separatedTogether") : new Message("fit.separatedByOne", ("name", Names[alone]))
        );
    }

    private double Score(IReadOnlyList<Coefficient> weights, int row)
    {
        var score = weights[0].Estimate;
        for (var i = 0; i < _columns.Length; i++)
            score += weights[i + 1].Estimate * _columns[i][row];
        return score;
    }

    private (double Crisis, double Stable) GroupMeans(IReadOnlyList<Coefficient> weights)
    {
        var scores = Enumerable.Range(0, _failed.Length).ToLookup(row => _failed[row], row => Score(weights, row));
        return (scores[true].DefaultIfEmpty().Average(), scores[false].DefaultIfEmpty().Average());
    }

    private FittedModel Result(
        IReadOnlyList<Coefficient> weights,
        FitStatistics statistics,
        bool higherIsWorse,
        ZoneDefinition[] zones
    )
    {
        var definition = FittedModel.NewDefinition(_settings) with
        {
            HigherIsWorse = higherIsWorse,
            Intercept = weights[0].Estimate,
            Factors =
            [
                .. _factors.Select(
                    (factor, i) => LinearColumn.Weighted(factor, weights[i + 1].Estimate, higherIsWorse)
                ),
            ],
            Zones = zones,
            Probability = higherIsWorse ? new ProbabilityDefinition() : null,
        };
        return new FittedModel(definition, _features, weights, statistics) { Warnings = _warnings };
    }
}
