using System.Text.Json.Serialization;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>One ratio of a firm, against the year before, the norm and the industry.</summary>
public sealed record RatioResult
{
    /// <summary>The ratio in item names, such as `equity/totalAssets`. `workingCapital` alone is an amount.</summary>
    public required string Id { get; init; }

    /// <summary>What it measures.</summary>
    public required RatioGroup Group { get; init; }

    /// <summary>Its name.</summary>
    public required string Name { get; init; }

    /// <summary>In the lines or names that the statement supplied.</summary>
    public required string Formula { get; init; }

    /// <summary>Returns and margins are fractions. When it is absent, `note` says why.</summary>
    public double? Value { get; init; }

    /// <summary>The value of the year before. For a part-year, a ratio of flows to balances has none.</summary>
    public double? Previous { get; init; }

    /// <summary>Which way is better. Absent when it could be either.</summary>
    public BetterWhen? Better { get; init; }

    /// <summary>The least value that textbooks ask for, where they agree on one.</summary>
    public double? Norm { get; init; }

    /// <summary>Whether the value reaches the norm.</summary>
    public bool? MeetsNorm { get; init; }

    /// <summary>The industry's median.</summary>
    public double? Median { get; init; }

    /// <summary>
    /// From 1 to 99: the share of the industry that looks weaker, ties counting half; without `better`, the share with
    /// a lower value. There is none for an amount, a small base, a part-year's flows, or under 30 firms.
    /// </summary>
    public double? Percentile { get; init; }

    /// <summary>Why there is no value, or why it should not be read as it stands.</summary>
    public RatioNote? Note { get; init; }

    internal static RatioResult Of(ClassicRatio ratio, TwoYears years, Industry? industry, Language language)
    {
        var measure = ratio.Measure;
        var reading = measure.Read(years.Now);
        var value = Explainer.Known(reading.Value);
        var previous = Explainer.Known(years.Previous(measure));
        var spread = industry?.SpreadOf(ratio);
        var below = spread?.PercentBelow(ratio.RankedValue(years.Now));
        return new RatioResult
        {
            Id = ratio.Id,
            Group = ratio.Group,
            Name = (ratio.IsAmount ? measure.Terms[0].Item.Label() : measure.Name).In(language),
            Formula = ratio.Formula(years.Now),
            Value = ratio.IsAmount ? Balances.Amount(reading.Value) : value,
            Previous = ratio.IsAmount ? Balances.Amount(years.Previous(measure)) : previous,
            Better = ratio.Better,
            Norm = ratio.Norm,
            MeetsNorm = value is { } known && ratio.Norm is { } norm ? Math.Round(known, 12) >= norm : null,
            Median = spread?.Median,
            Percentile = ratio.Better == BetterWhen.Lower ? 100 - below : below,
            Note = ratio.HasSmallBase(reading, years.Now) ? RatioNote.SmallBase : NoteOn(reading.Status),
        };
    }

    private static RatioNote? NoteOn(Status status) =>
        status switch
        {
            Status.MissingInput => RatioNote.MissingInput,
            Status.ZeroDenominator => RatioNote.ZeroDenominator,
            Status.NegativeDenominator => RatioNote.NegativeDenominator,
            _ => null,
        };
}

/// <summary>
/// Why a ratio has no value. `smallBase` goes with a value whose denominator is under 1% of assets, or with a net
/// margin over 100%.
/// </summary>
[JsonConverter(typeof(CamelCaseConverter<RatioNote>))]
public enum RatioNote
{
    MissingInput,
    ZeroDenominator,
    NegativeDenominator,
    SmallBase,
}
