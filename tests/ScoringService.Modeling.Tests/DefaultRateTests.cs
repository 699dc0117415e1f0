using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Modeling.Validation;

namespace ScoringService.Modeling.Tests;

public class DefaultRateTests
{
    [Fact]
    public void A_rate_has_Wilsons_interval_and_is_brought_to_one_year()
    {
        var year = Measure(12, (100, 19)).Grades[0];
        var twoYears = Measure(24, (100, 19)).Grades[0];

        Assert.Equal(
            (0.19, 0.125, 0.278),
            (year.Rate, Math.Round(year.Interval!.Low, 3), Math.Round(year.Interval.High, 3))
        );
        Assert.Equal(0.1, twoYears.Rate!.Value, 12);
        Assert.Equal(1 - Math.Sqrt(1 - year.Interval.High), twoYears.Interval!.High, 12);
    }

    [Fact]
    public void Grades_out_of_order_share_a_rate_and_thin_ones_keep_the_policys()
    {
        var rates = Measure(12, (500, 0), (100, 6), (100, 2), (0, 0), (4, 4));

        Assert.Equal([0.001, 0.04, 0.04, 0.216, 0.373, 0.216], rates.Grades.Select(grade => grade.Suggested));
        Assert.Null(rates.Grades[3].Rate);
    }

    [Fact]
    public void Suggested_rates_are_never_zero_and_never_fall_with_the_grade()
    {
        var random = new Random(1);
        for (var round = 0; round < 500; round++)
        {
            var counts = Enumerable.Range(0, 5).Select(_ => random.Next(3) * random.Next(60));
            var rates = Measure(
                random.Next(1, 40),
                [.. counts.Select(firms => (firms, random.Next(firms + 1) / random.Next(1, 9)))]
            );

            var suggested = rates.Grades.SkipLast(1).Select(grade => grade.Suggested).ToList();
            Assert.Equal(suggested.Order(), suggested);
            Assert.All(suggested, rate => Assert.InRange(rate, 0.0005, 1));
        }
    }

    private static DefaultRates Measure(int months, params (int Firms, int Defaults)[] grades) =>
        DefaultRates.Of(
            [
                .. grades.Zip("ABCDE", (one, grade) =>
                    new ZoneOutcome($"{grade}", Risk.Low, one.Firms, one.Defaults, null)
                ),
            ],
            grades.Sum(one => one.Firms),
            grades.Sum(one => one.Defaults),
            Horizon.OfDefault(2022, months),
            new(0, new DateOnly(2026, 12, 1), grade => (double)DefaultProbabilities.StandIn.Of(grade))
        );
}
