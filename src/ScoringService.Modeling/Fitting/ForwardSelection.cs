using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// Adds, one at a time, the factor with the largest t, so long as every factor stays significant at 0.05,
/// no two correlate above 0.5, and half of the firms still have them all.
/// </summary>
internal static class ForwardSelection
{
    public const int Fewest = 5;
    public const int MaxFactors = 7;

    private const double Significance = 0.05;
    private const double MaxCorrelation = 0.5;
    private const double MinCoverage = 0.5;

    /// <summary>Indexes into <paramref name="columns"/>, where NaN is a missing value.</summary>
    public static List<int> Choose(double[][] columns, double[] response, CancellationToken cancellation)
    {
        List<int> chosen = [];
        int[] complete = [.. Enumerable.Range(0, response.Length)];
        while (chosen.Count < MaxFactors)
        {
            cancellation.ThrowIfCancellationRequested();
            var best = -1;
            var bestT = 0.0;
            var bestRows = complete;
            foreach (var candidate in Enumerable.Range(0, columns.Length).Except(chosen))
            {
                var rows = Array.FindAll(complete, row => !double.IsNaN(columns[candidate][row]));
                if (
                    rows.Length >= Math.Max(chosen.Count + 3, MinCoverage * response.Length)
                    && LastT([.. chosen.Append(candidate).Select(index => columns[index])], response, rows) is { } t
                    && t > bestT
                )
                {
                    best = candidate;
                    bestT = t;
                    bestRows = rows;
                }
            }

            if (best < 0)
                break;
            chosen.Add(best);
            complete = bestRows;
        }

        return chosen;
    }

    /// <summary>The last column's |t|, or null when the set breaks a rule.</summary>
    private static double? LastT(double[][] columns, double[] response, int[] rows)
    {
        var unit = Array.ConvertAll(columns, column => Unit(column, rows));
        var target = Unit(response, rows);
        var correlations = Matrix<double>.Build.Dense(unit.Length, unit.Length, (i, j) =>
            i == j ? 1 : TensorPrimitives.Dot<double>(unit[i], unit[j])
        );
        var withTarget = Vector<double>.Build.Dense(unit.Length, i => TensorPrimitives.Dot<double>(unit[i], target));
        if (
            !withTarget.ForAll(double.IsFinite)
            || correlations
                .EnumerateIndexed()
                .Any(cell => cell.Item1 != cell.Item2 && Math.Abs(cell.Item3) > MaxCorrelation)
        )
        {
            return null;
        }

        var inverse = correlations.Inverse();
        var freedom = rows.Length - unit.Length - 1;
        var weights = inverse * withTarget;
        var variance = Math.Max(1e-30, 1 - weights.DotProduct(withTarget)) / freedom;
        var t = weights.MapIndexed((i, weight) => Math.Abs(weight) / Math.Sqrt(variance * inverse[i, i]));
        return t.ForAll(value => double.IsFinite(value) && LeastSquares.TwoSidedP(value, freedom) < Significance)
            ? t[^1]
            : null;
    }

    /// <summary>Centred and of length 1, so that a dot product is a correlation. NaN for a constant column.</summary>
    private static double[] Unit(double[] column, int[] rows)
    {
        var values = Array.ConvertAll(rows, row => column[row]);
        var isConstant = !values.AsSpan().ContainsAnyExcept(values[0]);
        TensorPrimitives.Subtract(values, TensorPrimitives.Sum<double>(values) / values.Length, values);
        TensorPrimitives.Divide(values, isConstant ? double.NaN : TensorPrimitives.Norm<double>(values), values);
        return values;
    }
}
