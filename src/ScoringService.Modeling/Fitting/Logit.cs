using System.Numerics.Tensors;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using ScoringService.Core.Models;

namespace ScoringService.Modeling.Fitting;

/// <summary>Logistic regression by Newton's method. Element 0 of the coefficients is the intercept.</summary>
internal sealed record Logit(IReadOnlyList<Coefficient> Coefficients, FitStatistics Statistics)
{
    private const int MaxIterations = 30;

    /// <summary>
    /// Null when the likelihood has no maximum, which means that the factors separate the classes.
    /// Each factor's <paramref name="ridge"/> is the precision of a normal prior on its weight, zero for none.
    /// </summary>
    public static Logit? Fit(
        double[][] columns,
        IReadOnlyList<string> names,
        bool[] failed,
        IReadOnlyList<double> ridge
    )
    {
        // Standardised columns keep the Hessian well conditioned.
        var size = columns.Length + 1;
        double[] means = [0, .. columns.Select(column => column.Average())];
        double[] scales =
        [
            1,
            .. columns.Select(
                (column, i) =>
                    Math.Max(
                        1e-100,
                        Math.Sqrt(column.Average(value => (value - means[i + 1]) * (value - means[i + 1])))
                    )
            ),
        ];
        double[][] design =
        [
            [.. failed.Select(_ => 1.0)],
            .. columns.Select((column, i) => Array.ConvertAll(column, value => (value - means[i + 1]) / scales[i + 1])),
        ];
        var penalty = Vector<double>.Build.Dense(size, i => i == 0 ? 0 : ridge[i - 1] / (scales[i] * scales[i]));

        var rate = failed.Average(value => value ? 1.0 : 0);
        var weights = Vector<double>.Build.Dense(size, i => i == 0 ? Math.Log(rate / (1 - rate)) : 0);
        var (index, likelihood) = Evaluate(design, failed, weights);
        var baseline = likelihood;
        var objective = likelihood;
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var (gradient, hessian) = Derivatives(design, failed, index);
            var covariance = (hessian + Matrix<double>.Build.DiagonalOfDiagonalVector(penalty)).Inverse();
            var step = covariance * (gradient - penalty.PointwiseMultiply(weights));
            if (!step.ForAll(double.IsFinite))
                return null;
            if (step.AbsoluteMaximum() < 1e-7)
            {
                var statistics = new FitStatistics
                {
                    RowsUsed = failed.Length,
                    LogLikelihood = likelihood,
                    PseudoRSquared = 1 - likelihood / baseline,
                };
                return covariance.Diagonal().ForAll(variance => variance is > 0 and < 1e10)
                    ? new Logit(Unscaled(weights + step, covariance, means, scales, names), statistics)
                    : null;
            }

            // A full step can overshoot on heavy-tailed ratios.
            for (var share = 1.0; ; share /= 2)
            {
                var trial = weights + share * step;
                (index, likelihood) = Evaluate(design, failed, trial);
                var trialObjective = likelihood - trial.PointwisePower(2).DotProduct(penalty) / 2;
                if (trialObjective < objective - 1e-9 && share > 1e-6)
                    continue;
                weights = trial;
                objective = trialObjective;
                break;
            }
        }

        return null;
    }

    /// <summary>Of each row's log-odds of failure.</summary>
    public static double LogLikelihood(double[] index, bool[] failed, double[]? rowWeights = null)
    {
        var likelihood = 0.0;
        for (var row = 0; row < index.Length; row++)
        {
            var against = failed[row] ? -index[row] : index[row];
            var loss = Math.Max(against, 0) + Math.Log(1 + Math.Exp(-Math.Abs(against)));
            likelihood -= (rowWeights?[row] ?? 1) * loss;
        }

        return likelihood;
    }

    private static (double[] Index, double LogLikelihood) Evaluate(
        double[][] design,
        bool[] failed,
        Vector<double> weights
    )
    {
        var index = new double[failed.Length];
        for (var j = 0; j < design.Length; j++)
            TensorPrimitives.MultiplyAdd(design[j], weights[j], index, index);
        return (index, LogLikelihood(index, failed));
    }

    private static (Vector<double> Gradient, Matrix<double> Hessian) Derivatives(
        double[][] design,
        bool[] failed,
        double[] index
    )
    {
        var residuals = new double[index.Length];
        var variances = new double[index.Length];
        var weighted = new double[index.Length];
        for (var row = 0; row < index.Length; row++)
        {
            var probability = Curves.Logistic(index[row]);
            residuals[row] = (failed[row] ? 1 : 0) - probability;
            variances[row] = probability * (1 - probability);
        }

        var hessian = Matrix<double>.Build.Dense(design.Length, design.Length);
        for (var i = 0; i < design.Length; i++)
        {
            TensorPrimitives.Multiply(design[i], variances, weighted);
            for (var j = 0; j <= i; j++)
                hessian[i, j] = hessian[j, i] = TensorPrimitives.Dot<double>(weighted, design[j]);
        }

        return (
            Vector<double>.Build.Dense(design.Length, i => TensorPrimitives.Dot<double>(residuals, design[i])),
            hessian
        );
    }

    private static Coefficient[] Unscaled(
        Vector<double> weights,
        Matrix<double> covariance,
        double[] means,
        double[] scales,
        IReadOnlyList<string> names
    )
    {
        var back = Matrix<double>.Build.Dense(weights.Count, weights.Count, (i, j) => i == j ? 1 / scales[j] : 0);
        for (var j = 1; j < weights.Count; j++)
            back[0, j] = -means[j] / scales[j];

        var estimates = back * weights;
        var errors = (back * covariance * back.Transpose()).Diagonal().PointwiseSqrt();
        return
        [
            .. names
                .Prepend("intercept")
                .Select(
                    (name, i) =>
                        new Coefficient(
                            name,
                            estimates[i],
                            errors[i],
                            estimates[i] / errors[i],
                            SpecialFunctions.Erfc(Math.Abs(estimates[i] / errors[i]) / Constants.Sqrt2)
                        )
                ),
        ];
    }
}
