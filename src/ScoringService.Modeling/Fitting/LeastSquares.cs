using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>
/// Ordinary least squares, by QR on centred and scaled columns, which keeps its digits on ill-conditioned data.
/// </summary>
internal sealed record LeastSquares(IReadOnlyList<Coefficient> Coefficients, FitStatistics Statistics)
{
    private const double CollinearBelow = 1e-7;

    /// <exception cref="ModelingException">
    /// There are too few rows, or a column is constant or a combination of others.
    /// </exception>
    public static LeastSquares Fit(double[][] columns, IReadOnlyList<string> names, double[] response)
    {
        var rows = response.Length;
        var freedom = response.Length - columns.Length - 1;
        var (means, norms, qr) = Decompose(columns, names, rows);
        var centred = Vector<double>.Build.Dense(response) - response.Average();
        var projection = qr.Q.TransposeThisAndMultiply(centred);
        var inverse = qr.R.Inverse();
        var slopes = (inverse * projection).PointwiseDivide(norms);

        var residual = Math.Pow((centred - qr.Q * projection).L2Norm(), 2);
        var total = centred.DotProduct(centred);
        var deviation = Math.Sqrt(residual / freedom);
        var interceptError =
            deviation
            * Math.Sqrt(
                1.0 / rows + Math.Pow(inverse.TransposeThisAndMultiply(means.PointwiseDivide(norms)).L2Norm(), 2)
            );
        var f = (total - residual) / columns.Length / (residual / freedom);
        return new LeastSquares(
            [
                Tested("intercept", response.Average() - slopes.DotProduct(means), interceptError, freedom),
                .. names.Select(
                    (name, i) => Tested(name, slopes[i], deviation * inverse.Row(i).L2Norm() / norms[i], freedom)
                ),
            ],
            new FitStatistics
            {
                RowsUsed = rows,
                RSquared = 1 - residual / total,
                F = double.IsFinite(f) ? f : null,
                FPValue = double.IsFinite(f)
                    ? SpecialFunctions.BetaRegularized(
                        freedom / 2.0,
                        columns.Length / 2.0,
                        Math.Min(1, residual / total)
                    )
                    : null,
                ResidualDeviation = deviation,
            }
        );
    }

    /// <exception cref="ModelingException">
    /// There are too few rows, or a column is constant or a combination of others.
    /// </exception>
    public static void RequireIndependent(double[][] columns, IReadOnlyList<string> names) =>
        Decompose(columns, names, columns[0].Length);

    public static double TwoSidedP(double t, int freedom) =>
        SpecialFunctions.BetaRegularized(freedom / 2.0, 0.5, freedom / (freedom + t * t));

    private static Coefficient Tested(string name, double estimate, double error, int freedom) =>
        error > 0
            ? new(name, estimate, error, estimate / error, TwoSidedP(estimate / error, freedom))
            : new(name, estimate, error);

    private static (Vector<double> Means, Vector<double> Norms, QR<double> Factors) Decompose(
        double[][] columns,
        IReadOnlyList<string> names,
        int rows
    )
    {
        if (rows < columns.Length + 2)
        {
            throw new ModelingException(new Message("fit.fewRows", ("rows", rows), ("factors", columns.Length)));
        }

        var constant = Array.FindIndex(columns, column => !column.AsSpan().ContainsAnyExcept(column[0]));
        if (constant >= 0)
        {
            throw new ModelingException(new Message("fit.constant", ("name", names[constant])))
            {
                Redundant = names[constant],
            };
        }

        var means = Vector<double>.Build.DenseOfEnumerable(columns.Select(column => column.Average()));
        var centred = Matrix<double>.Build.DenseOfColumnVectors(
            columns.Select((column, i) => Vector<double>.Build.Dense(column) - means[i])
        );
        var norms = centred.ColumnNorms(2);
        var qr = centred.NormalizeColumns(2).QR(QRMethod.Thin);
        for (var i = 1; i < columns.Length; i++)
        {
            if (Math.Abs(qr.R[i, i]) >= CollinearBelow)
                continue;
            var mix = qr.R.SubMatrix(0, i, 0, i).Solve(qr.R.Column(i, 0, i));
            var others = names.Take(i).Where((_, j) => Math.Abs(mix[j]) > 1e-4).ToList();
            throw new ModelingException(new Message("fit.collinear", ("name", names[i]), ("others", others)))
            {
                Redundant = names[i],
            };
        }

        return (means, norms, qr);
    }
}
