using ScoringService.Core.Models;
using ScoringService.Modeling.Validation;

namespace ScoringService.Modeling.Tests;

public class ValidationTests
{
    [Fact]
    public void The_auc_and_its_interval_equal_their_definitions_with_ties()
    {
        var random = new Random(2);
        bool[] failed = [.. Enumerable.Range(0, 300).Select(_ => random.Next(4) == 0)];
        double[] risk = [.. failed.Select(fails => (double)random.Next(10) + (fails ? 2 : 0))];
        var events = risk.Where((_, i) => failed[i]).ToList();
        var survivors = risk.Where((_, i) => !failed[i]).ToList();
        static double Wins(double a, double b) => (Math.Sign(a - b) + 1) / 2.0;
        var perEvent = events.ConvertAll(a => survivors.Average(b => Wins(a, b)));
        var perSurvivor = survivors.ConvertAll(b => events.Average(a => Wins(a, b)));
        static double VarianceOfMean(List<double> values) =>
            values.Sum(value => Math.Pow(value - values.Average(), 2)) / (values.Count - 1) / values.Count;

        var power = Discrimination.Of(risk, failed, Enumerable.Range(0, 300));
        Assert.Equal(perEvent.Average(), power.Auc!.Value, tolerance: 1e-12);
        Assert.Equal(
            1.959964 * Math.Sqrt(VarianceOfMean(perEvent) + VarianceOfMean(perSurvivor)),
            power.AucInterval!.High - power.Auc.Value,
            tolerance: 1e-7
        );
        Assert.Equal(
            risk.Max(cut => Math.Abs(events.Average(a => a >= cut ? 1 : 0) - survivors.Average(b => b >= cut ? 1 : 0))),
            power.Ks!.Value,
            tolerance: 1e-12
        );
        Assert.Equal((new RocPoint(0, 0), new RocPoint(1, 1)), (power.Roc![0], power.Roc[^1]));
    }

    [Fact]
    public void Stability_is_zero_for_the_same_scores_and_large_for_shifted_ones()
    {
        double[] scores = [.. Enumerable.Range(0, 1000).Select(i => (double)i)];
        Assert.Equal(0, Stability.Index(scores, scores));
        Assert.True(Stability.Index(scores, [.. scores.Select(score => score + 300)]) > 0.25);
    }

    [Fact]
    public void The_horizon_starts_after_the_year_and_ends_on_its_last_day()
    {
        var backtest = new Backtest(new Horizon(2022, 12), ModelCatalog.BuiltIn, ["grover"]);
        DateOnly?[] dates = [new(2022, 12, 31), new(2023, 1, 1), new(2023, 12, 31), new(2024, 1, 1), null];
        foreach (var (firm, date) in Firms.Many(5).Zip(dates))
            backtest.Add(firm, date);

        var report = backtest.Report(compareYear: null);
        Assert.Equal((4, 2, 1), (report.Firms, report.Events, report.AlreadyFailed));
        Assert.Equal(
            (4, 2),
            (report.Results[0].Zones.Sum(zone => zone.Firms), report.Results[0].Zones.Sum(zone => zone.Events))
        );
    }

    [Fact]
    public void Every_built_in_model_has_a_measurement() =>
        Assert.All(ModelCatalog.BuiltIn.Definitions, model => Assert.NotNull(Measurement.Of(model)));
}
