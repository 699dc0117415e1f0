using System.Numerics.Tensors;
using ScoringService.Core.Models;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// Logistic regression with a ridge, weights held at or above zero, and a penalty on the square of every fall in the
/// score. All three keep the problem convex, so Newton's method finds its one minimum. The weights run through the
/// columns, then the groups, which may have either sign, and end with the intercept.
/// </summary>
internal sealed class BoundedLogit
{
    private const int MaxIterations = 50;
    private const int MaxSweeps = 2000;
    private const double SettledStep = 1e-5;

    // This many rows of every column fit the processor's cache together.
    private const int BlockRows = 512;

    public required double[][] Columns { get; init; }

    /// <summary>How many of the columns, from the first, have their weights held at or above zero.</summary>
    public required int BoundedColumns { get; init; }

    /// <summary>What each row counts for in the likelihood.</summary>
    public required double[] RowWeights { get; init; }

    /// <summary>Each row's group, or −1 for none.</summary>
    public required int[] Groups { get; init; }

    public required bool[] Failed { get; init; }

    /// <summary>λ of λβ²/2, for each weight.</summary>
    public required double[] Ridge { get; init; }

    /// <summary>For each adverse event, its change to every column.</summary>
    public required IReadOnlyList<double[]> Shocks { get; init; }

    /// <summary>Multiplies the sum of the squared falls.</summary>
    public required double FallPenalty { get; init; }

    private int Size => Ridge.Length;

    /// <summary>The weights, and each row's log-odds under them.</summary>
    public (double[] Weights, double[] Index) Solve(CancellationToken cancellation)
    {
        var rate = Failed.Average(failed => failed ? 1.0 : 0);
        var weights = new double[Size];
        weights[^1] = Math.Log(rate / (1 - rate));
        var current = Evaluate(weights);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            var step = NewtonStep(current);
            if (step.Max(Math.Abs) < SettledStep)
                break;
            current = Descend(current, step);
        }

        return (current.Weights, current.Index);
    }

    /// <summary>A full step can overshoot where it makes new falls.</summary>
    private Point Descend(Point from, double[] step)
    {
        for (var share = 1.0; ; share /= 2)
        {
            var trial = Evaluate([.. from.Weights.Zip(step, (weight, change) => weight + share * change)]);
            if (trial.Cost <= from.Cost || share < 1e-6)
                return trial;
        }
    }

    private Point Evaluate(double[] weights)
    {
        var index = Array.ConvertAll(Groups, group => weights[^1] + (group < 0 ? 0 : weights[Columns.Length + group]));
        for (var j = 0; j < Columns.Length; j++)
        {
            if (weights[j] != 0)
                TensorPrimitives.MultiplyAdd(Columns[j], weights[j], index, index);
        }

        var likelihood = Logit.LogLikelihood(index, Failed, RowWeights);
        var ridge = weights.Zip(Ridge, (weight, lambda) => lambda * weight * weight / 2).Sum();
        var falls = Shocks.Sum(shock => Math.Pow(Fall(shock, weights), 2));
        return new Point(weights, index, ridge + FallPenalty * falls - likelihood);
    }

    private static double Fall(double[] shock, double[] weights) =>
        Math.Min(0, TensorPrimitives.Dot<double>(shock, weights.AsSpan(0, shock.Length)));

    private double[] NewtonStep(Point at)
    {
        var gradient = new double[Size];
        double[][] hessian = [.. gradient.Select(_ => new double[Size])];
        for (var start = 0; start < Failed.Length; start += BlockRows)
            AddRows(start, Math.Min(BlockRows, Failed.Length - start), at.Index, gradient, hessian);
        AddFalls(at.Weights, gradient, hessian);
        for (var i = 0; i < Size; i++)
        {
            gradient[i] += Ridge[i] * at.Weights[i];
            hessian[i][i] += Ridge[i];
            for (var j = 0; j < i; j++)
                hessian[j][i] = hessian[i][j];
        }

        return Minimise(gradient, hessian, at.Weights);
    }

    /// <summary>Adds the likelihood's part, to the Hessian's lower triangle.</summary>
    private void AddRows(int start, int count, double[] index, double[] gradient, double[][] hessian)
    {
        Span<double> residuals = stackalloc double[count];
        Span<double> variances = stackalloc double[count];
        Span<double> weighted = stackalloc double[count];
        var groups = Groups.AsSpan(start, count);
        for (var row = 0; row < count; row++)
        {
            var probability = Curves.Logistic(index[start + row]);
            residuals[row] = RowWeights[start + row] * (probability - (Failed[start + row] ? 1 : 0));
            variances[row] = RowWeights[start + row] * probability * (1 - probability);
            gradient[^1] += residuals[row];
            hessian[^1][^1] += variances[row];
            if (groups[row] < 0)
                continue;
            var group = Columns.Length + groups[row];
            gradient[group] += residuals[row];
            hessian[group][group] += variances[row];
            hessian[^1][group] += variances[row];
        }

        for (var i = 0; i < Columns.Length; i++)
        {
            var column = Columns[i].AsSpan(start, count);
            gradient[i] += TensorPrimitives.Dot<double>(column, residuals);
            TensorPrimitives.Multiply(column, variances, weighted);
            for (var j = 0; j <= i; j++)
                hessian[i][j] += TensorPrimitives.Dot<double>(weighted, Columns[j].AsSpan(start, count));
            hessian[^1][i] += TensorPrimitives.Sum<double>(weighted);
            for (var row = 0; row < count; row++)
            {
                if (groups[row] >= 0)
                    hessian[Columns.Length + groups[row]][i] += weighted[row];
            }
        }
    }

    private void AddFalls(double[] weights, double[] gradient, double[][] hessian)
    {
        foreach (var shock in Shocks)
        {
            var fall = Fall(shock, weights);
            for (var i = 0; fall < 0 && i < shock.Length; i++)
            {
                if (shock[i] == 0)
                    continue;
                gradient[i] += 2 * FallPenalty * fall * shock[i];
                var row = hessian[i].AsSpan(0, i + 1);
                TensorPrimitives.MultiplyAdd(shock.AsSpan(0, i + 1), 2 * FallPenalty * shock[i], row, row);
            }
        }
    }

    /// <summary>The step to the bounded minimum of the quadratic model, one weight at a time.</summary>
    private double[] Minimise(double[] gradient, double[][] hessian, double[] weights)
    {
        var step = new double[Size];
        for (var sweep = 0; sweep < MaxSweeps; sweep++)
        {
            var largest = 0.0;
            for (var i = 0; i < Size; i++)
            {
                var best = step[i] - (gradient[i] + TensorPrimitives.Dot<double>(hessian[i], step)) / hessian[i][i];
                var allowed = i < BoundedColumns ? Math.Max(best, -weights[i]) : best;
                largest = Math.Max(largest, Math.Abs(allowed - step[i]));
                step[i] = allowed;
            }

            if (largest < SettledStep / 1000)
                break;
        }

        return step;
    }

    private sealed record Point(double[] Weights, double[] Index, double Cost);
}
