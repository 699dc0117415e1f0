using System.Text.Json.Serialization;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>Beaver's five indicators, beside what textbooks give for his groups of firms.</summary>
/// <param name="Ratio">Beaver's ratio: net profit and depreciation to liabilities.</param>
/// <param name="Indicators">That ratio, and then the other four.</param>
public sealed record Beaver(double? Ratio, IReadOnlyList<BeaverIndicator> Indicators)
{
    private static readonly Row[] Table =
    [
        new(Measure.Of("cashFlow", "totalLiabilities"), new(0.4, 0.45), At(0.17), At(-0.15)),
        new(Measure.Of("netProfit", "totalAssets"), new(0.06, 0.08), At(0.04), At(-0.22)),
        new(Measure.Of("totalLiabilities", "totalAssets"), new(null, 0.37), new(null, 0.5), new(null, 0.8)),
        new(Measure.Of("equity - nonCurrentAssets", "totalAssets"), At(0.4), At(0.3), At(0.06)),
        new(Measure.Of("currentAssets", "currentLiabilities"), At(3.2), At(2), At(1)),
    ];

    internal static Beaver Of(TwoYears years, Language language)
    {
        var indicators = Array.ConvertAll(Table, row => row.Read(years, language));
        return new Beaver(indicators[0].Value, indicators);
    }

    private static BeaverRange At(double value) => new(value, value);

    private sealed record Row(Measure Measure, BeaverRange Sound, BeaverRange FiveYears, BeaverRange OneYear)
    {
        public BeaverIndicator Read(TwoYears years, Language language)
        {
            var value = Explainer.Known(Measure.Read(years.Now).Value);
            return new BeaverIndicator
            {
                Id = Measure.Key!,
                Name = Measure.Name.In(language),
                Formula = Formulas.Of(Measure, years.Now),
                Value = value,
                Previous = Explainer.Known(years.Previous(Measure)),
                Sound = Sound,
                FiveYearsBefore = FiveYears,
                OneYearBefore = OneYear,
                Nearest = value is { } known ? Nearest(known) : null,
            };
        }

        private BeaverGroup Nearest(double value)
        {
            // So far out, a value is as distant from one group as from another once it is rounded.
            var near = Math.Clamp(value, -100, 100);
            BeaverRange[] ranges = [Sound, FiveYears, OneYear];
            return (BeaverGroup)ranges.Index().MinBy(group => group.Item.DistanceTo(near)).Index;
        }
    }
}

/// <summary>One of Beaver's indicators.</summary>
public sealed record BeaverIndicator
{
    /// <summary>The ratio in item names, such as `netProfit/totalAssets`.</summary>
    public required string Id { get; init; }

    /// <summary>Its name.</summary>
    public required string Name { get; init; }

    /// <summary>In the lines or names that the statement supplied.</summary>
    public required string Formula { get; init; }

    /// <summary>Absent when a line is unknown, or the denominator is not positive.</summary>
    public double? Value { get; init; }

    /// <summary>The value of the year before.</summary>
    public double? Previous { get; init; }

    /// <summary>The value among sound firms.</summary>
    public required BeaverRange Sound { get; init; }

    /// <summary>The value five years before failure.</summary>
    public required BeaverRange FiveYearsBefore { get; init; }

    /// <summary>The value one year before failure.</summary>
    public required BeaverRange OneYearBefore { get; init; }

    /// <summary>The soundest of the groups that the firm's value is nearest to. It is no forecast.</summary>
    public BeaverGroup? Nearest { get; init; }
}

/// <summary>A group's typical values.</summary>
/// <param name="From">The least. Absent for "up to".</param>
/// <param name="To">The most.</param>
public sealed record BeaverRange(double? From, double To)
{
    internal double DistanceTo(double value) =>
        Math.Abs(value - Math.Clamp(value, From ?? double.NegativeInfinity, To));
}

/// <summary>Beaver's groups: sound firms, and failed ones five years and one year before they failed.</summary>
[JsonConverter(typeof(CamelCaseConverter<BeaverGroup>))]
public enum BeaverGroup
{
    Sound,
    FiveYearsBefore,
    OneYearBefore,
}
