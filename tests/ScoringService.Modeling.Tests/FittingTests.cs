using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using ScoringService.Core.Models;
using ScoringService.Modeling.Fitting;

namespace ScoringService.Modeling.Tests;

public class FittingTests
{
    private readonly Random _random = new(11);

    [Fact]
    public void Least_squares_gives_the_textbook_statistics()
    {
        var fit = Fit(FitMethod.Regression, [2, 4, 5, 4, 5], new double[] { 1, 2, 3, 4, 5 });

        double?[] actual =
        [
            fit.Coefficients[0].Estimate,
            fit.Coefficients[1].Estimate,
            fit.Coefficients[0].StandardError,
            fit.Coefficients[1].StandardError,
            fit.Statistics.RSquared,
            fit.Statistics.F,
            fit.Coefficients[1].PValue,
        ];
        Assert.Equal(
            [2.2, 0.6, 0.938083, 0.282843, 0.6, 4.5, 0.124027],
            actual.Select(value => Math.Round(value!.Value, 6))
        );
    }

    [Fact]
    public void A_logit_on_one_yes_or_no_factor_gives_the_log_odds_ratio()
    {
        // 10 of 100 fail without the factor, and 30 of 60 with it.
        double[] factor = [.. Enumerable.Range(0, 160).Select(i => i < 100 ? 0.0 : 1)];
        double[] labels = [.. Enumerable.Range(0, 160).Select(i => i is < 10 or >= 130 ? 1.0 : 0)];

        var fit = Fit(FitMethod.Logistic, labels, factor);

        Assert.Equal(Math.Log(10.0 / 90), fit.Coefficients[0].Estimate, tolerance: 1e-9);
        Assert.Equal(Math.Log(9), fit.Coefficients[1].Estimate, tolerance: 1e-9);
        Assert.Equal(
            Math.Sqrt(1.0 / 10 + 1.0 / 90 + 1.0 / 30 + 1.0 / 30),
            fit.Coefficients[1].StandardError!.Value,
            tolerance: 1e-6
        );
    }

    [Fact]
    public void A_discriminant_has_unit_spread_and_its_cut_off_midway()
    {
        double[] values = [1, 2, 3, 4, 5, 4, 5, 6, 7, 8];
        var report = Fit(FitMethod.Discriminant, [1, 1, 1, 1, 1, 0, 0, 0, 0, 0], values);
        Assert.Equal(1 / Math.Sqrt(2.5), report.Coefficients[1].Estimate, tolerance: 1e-12);
        Assert.Equal(-4.5 / Math.Sqrt(2.5), report.Coefficients[0].Estimate, tolerance: 1e-12);
        Assert.Equal(new Classification(4, 1, 1, 4), report.Statistics.Classification);
    }

    [Fact]
    public void Regression_keeps_up_to_seven_significant_uncorrelated_factors_and_sets_the_papers_zones()
    {
        var real = Enumerable.Range(0, 9).Select(_ => Noise(3000)).ToList();
        double[] labels =
        [
            .. Enumerable
                .Range(0, 3000)
                .Select(i => real.Sum(column => column[i]) + Normal.Sample(_random, 0, 1) < -2 ? 1.0 : 0),
        ];
        double[][] columns = [.. real, [.. real[0].Zip(Noise(3000), (a, b) => a + 0.3 * b)], Noise(3000)];
        string[] lines = ["1000", "1005", "1010", "1015", "1020", "1030", "1035", "1040", "1045", "1050", "1060"];
        var report = Fitter.Fit(
            Sample.OfTable(labels, 1, [.. columns.Zip(lines, (column, name) => (name, column.ToList()))]),
            new FitSettings(FitMethod.Regression)
        );

        var chosen = report
            .Coefficients.Skip(1)
            .Select(coefficient => columns[Array.IndexOf(lines, coefficient.Name)])
            .ToList();
        Assert.Equal(7, chosen.Count);
        Assert.All(report.Coefficients.Skip(1), coefficient => Assert.True(coefficient.PValue < 0.05));
        Assert.All(chosen, a =>
            Assert.All(chosen.Except([a]), b => Assert.InRange(Correlation.Pearson(a, b), -0.5, 0.5))
        );

        // The groups' mean scores differ by R², so the midpoint is half of that above the crisis mean.
        Assert.Equal(
            report.Statistics.RSquared!.Value / 2,
            report.Definition!.Zones[1].UpTo!.Value - report.Definition.Zones[0].Below!.Value,
            tolerance: 1e-9
        );
        Assert.Empty(DefinitionChecker.Check(report.Definition));
    }

    [Fact]
    public void A_scorecards_bins_are_monotone_or_turn_once()
    {
        var rising = Noise(8000);
        var valley = Noise(8000);
        var wavy = Noise(8000);
        double[] labels =
        [
            .. Enumerable
                .Range(0, 8000)
                .Select(i =>
                    _random.NextDouble()
                    < Curves.Logistic(-3.5 + rising[i] + valley[i] * valley[i] / 2 + Math.Sin(4 * wavy[i]))
                        ? 1.0
                        : 0
                ),
        ];
        var report = Fit(FitMethod.Scorecard, labels, rising, valley, wavy);
        static int Turns(Coefficient factor)
        {
            var rises = factor.Bins!.Zip(factor.Bins!.Skip(1), (a, b) => Math.Sign(b.Points - a.Points));
            var steps = rises.Where(sign => sign != 0).ToList();
            return steps.Zip(steps.Skip(1)).Count(pair => pair.First != pair.Second);
        }

        Assert.Equal([0, 1], report.Coefficients.Skip(1).Take(2).Select(Turns));
        Assert.All(report.Coefficients.Skip(1), factor => Assert.True(Turns(factor) <= 1 && factor.Estimate > 0));
        Assert.InRange(report.CrossValidation!.Calibration!.ExpectedEvents / labels.Sum(), 0.95, 1.05);
    }

    [Theory]
    [InlineData("scorecard")]
    [InlineData("regression")]
    public void Cross_validation_finds_nothing_in_noise_although_the_fit_does(string method)
    {
        double[] labels = [.. Enumerable.Range(0, 600).Select(i => i < 150 ? 1.0 : 0)];
        var sample = Sample.OfTable(
            labels,
            1,
            [.. Enumerable.Range(0, 150).Select(i => ($"x{i}", Noise(600).ToList()))]
        );
        var report = Fitter.Fit(sample, new FitSettings(Enum.Parse<FitMethod>(method, ignoreCase: true)));
        Assert.True(report.Statistics.Auc > 0.6);
        Assert.InRange(report.CrossValidation!.Auc!.Value, 0.4, 0.6);
    }

    [Fact]
    public void Folds_share_out_the_failures_of_a_sorted_sample()
    {
        double[] labels = [.. Enumerable.Range(0, 100).Select(i => i >= 95 ? 1.0 : 0)];

        var report = Fit(FitMethod.Discriminant, labels, Noise(100));

        // A fold has an AUC only when it holds a failure, and there is just one for each.
        Assert.Equal(5, report.CrossValidation!.FoldAucs.Count);
        Assert.Equal(1, report.CrossValidation.Coverage);
    }

    [Fact]
    public void A_sample_that_cannot_be_fitted_gets_a_clear_message()
    {
        var a = Noise(60);
        var b = Noise(60);
        double[] Labels(Func<int, bool> fails) => [.. Enumerable.Range(0, 60).Select(i => fails(i) ? 1.0 : 0)];
        string Message(FitMethod method, double[] labels, params double[][] columns) =>
            Assert.Throws<ModelingException>(() => Fit(method, labels, columns)).Message;

        Assert.Contains("only one class", Message(FitMethod.Scorecard, Labels(_ => false), a));
        Assert.Contains("too few events", Message(FitMethod.Logistic, Labels(i => i < 3), a));
        Assert.Contains(
            "'x2' is a linear combination of 'x0', 'x1'",
            Message(FitMethod.Discriminant, Labels(i => i < 20), a, b, [.. a.Zip(b, (x, y) => x - 2 * y)])
        );
        Assert.Contains("'x1' is constant", Message(FitMethod.Logistic, Labels(i => i < 20), a, new double[60]));
        Assert.Contains("Perfect separation: 'x1' splits", Message(FitMethod.Logistic, Labels(i => b[i] > 0), a, b));
        Assert.Contains(
            "Perfect separation: the factors together",
            Message(FitMethod.Logistic, Labels(i => a[i] + b[i] > 0), a, b)
        );
        Assert.Contains(
            "Perfect separation: 'x1' splits",
            Message(FitMethod.Logistic, Labels(i => i < 20), a, Labels(i => i < 8))
        );
    }

    private double[] Noise(int count) => [.. Normal.Samples(_random, 0, 1).Take(count)];

    private static FitReport Fit(FitMethod method, double[] labels, params double[][] columns) =>
        Fitter.Fit(
            Sample.OfTable(labels, 1, [.. columns.Select((column, i) => ($"x{i}", column.ToList()))]),
            new FitSettings(method) { Select = false }
        );
}
