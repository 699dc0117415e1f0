using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Validation;

/// <summary>The default probabilities that a backtest's rates are set beside.</summary>
/// <param name="Version">The policy's version.</param>
/// <param name="Today">The day on which it holds.</param>
/// <param name="ProbabilityOf">A year's, for a grade or for none.</param>
public sealed record PolicyProbabilities(int Version, DateOnly Today, Func<Grade?, double> ProbabilityOf);

/// <summary>How often the firms of one grade defaulted.</summary>
/// <param name="Grade">A to E, or unrated.</param>
/// <param name="Firms">The firms that had it.</param>
/// <param name="Defaults">Those that defaulted within the horizon.</param>
/// <param name="PolicyProbability">The policy's probability of a default within a year.</param>
public sealed record GradeDefaultRate(string Grade, int Firms, int Defaults, double PolicyProbability)
{
    /// <summary>The share that defaulted, brought to one year at a steady rate. Absent when no firm had the grade.</summary>
    public double? Rate { get; init; }

    /// <summary>Wilson's interval for that rate. It takes defaults to be independent, which in a crisis they are not.</summary>
    public Interval? Interval { get; init; }

    /// <summary>
    /// What the policy could take. It is the rate, but never zero, and shared with its neighbours where a better grade
    /// defaulted more often. Grades that have under 20 firms between them keep the policy's, as far as the order allows.
    /// </summary>
    public double Suggested { get; init; }
}

/// <summary>Each grade's default rate, beside the policy's.</summary>
/// <param name="PolicyVersion">The version of the policy.</param>
/// <param name="Grades">The best first, and the firms with no grade last.</param>
public sealed record DefaultRates(int PolicyVersion, IReadOnlyList<GradeDefaultRate> Grades)
{
    private const int MinFirms = 20;
    private const double Z = 1.959964;

    // The floor that the Basel Committee set for a corporate borrower.
    private const double MinProbability = 0.0005;

    /// <summary>False while the horizon runs on, so that defaults are still to come and the rates are too low.</summary>
    public bool IsFinal { get; init; }

    /// <summary>The firms that the zones lack are unrated.</summary>
    public static DefaultRates Of(
        IReadOnlyList<ZoneOutcome> zones,
        int firms,
        int events,
        Horizon horizon,
        PolicyProbabilities policy
    )
    {
        var months = horizon.Months;
        double Yearly(double share) => months == 12 ? share : 1 - Math.Pow(1 - share, 12.0 / months);
        GradeDefaultRate RateOf(Grade? grade)
        {
            var own = zones.Where(zone => grade is null || Wording.ParseName<Grade>(zone.Zone) == grade).ToList();
            var (count, defaults) = (own.Sum(zone => zone.Firms), own.Sum(zone => zone.Events));
            if (grade is null)
                (count, defaults) = (firms - count, events - defaults);
            var (low, high) = Wilson(defaults, count);
            return new(DefaultProbabilities.KeyOf(grade), count, defaults, policy.ProbabilityOf(grade))
            {
                Rate = count == 0 ? null : Yearly((double)defaults / count),
                Interval = count == 0 ? null : new Interval(Yearly(low), Yearly(high)),
            };
        }

        var rates = DefaultProbabilities.Grades.Select(RateOf).ToList();
        return new(policy.Version, [.. Suggest(rates[..^1], Yearly), .. Suggest(rates[^1..], Yearly)])
        {
            IsFinal = horizon.LastDay <= policy.Today,
        };
    }

    private static (double Low, double High) Wilson(int events, int firms)
    {
        var middle = events + Z * Z / 2;
        var reach = Z * Math.Sqrt((double)events * (firms - events) / Math.Max(1, firms) + Z * Z / 4);
        var whole = firms + Z * Z;
        return (events == 0 ? 0 : (middle - reach) / whole, events == firms ? 1 : (middle + reach) / whole);
    }

    /// <summary>Pools adjacent grades that are out of order. A pool with no default is taken to have had half of one.</summary>
    private static IEnumerable<GradeDefaultRate> Suggest(List<GradeDefaultRate> rates, Func<double, double> yearly)
    {
        static double ShareOf(List<GradeDefaultRate> pool) =>
            Math.Max(0.5, pool.Sum(rate => rate.Defaults)) / pool.Sum(rate => rate.Firms);
        List<List<GradeDefaultRate>> pools = [];
        foreach (var rate in rates.Where(rate => rate.Firms > 0))
        {
            pools.Add([rate]);
            while (pools is [.., var better, var worse] && ShareOf(better) > ShareOf(worse))
            {
                better.AddRange(worse);
                pools.RemoveAt(pools.Count - 1);
            }
        }

        pools.RemoveAll(pool => pool.Sum(rate => rate.Firms) < MinFirms);
        var measured = rates.ConvertAll(rate =>
            pools.Find(pool => pool.Contains(rate)) is { } pool
                ? Math.Max(MinProbability, Math.Round(yearly(ShareOf(pool)), 4))
                : (double?)null
        );
        return rates.Select(
            (rate, index) =>
                rate with
                {
                    Suggested = measured[index]
                        ?? Math.Clamp(
                            rate.PolicyProbability,
                            measured[..index].Max() ?? 0,
                            measured[index..].Min() ?? 1
                        ),
                }
        );
    }
}
