using System.Text.Json.Serialization;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using static ScoringService.Core.Analysis.RatioGroup;

namespace ScoringService.Core.Analysis;

/// <summary>One of the 24 ratios that the analysis shows and the linear fits start from.</summary>
internal sealed class ClassicRatio(RatioGroup group, string numerator, string? denominator)
{
    private const double MinBaseToAssets = 0.01;

    public static IReadOnlyList<ClassicRatio> All { get; } =
    [
        new(Liquidity, "currentAssets", "currentLiabilities") { Norm = 1.5 },
        new(Liquidity, "currentAssets - inventories", "currentLiabilities"),
        new(Liquidity, "cash", "currentLiabilities"),
        new(Liquidity, "workingCapital", null),
        new(Liquidity, "workingCapital", "currentAssets") { Norm = 0.1 },
        new(Liquidity, "workingCapital", "inventories"),
        new(Liquidity, "cash", "workingCapital") { Better = null },
        new(Stability, "equity", "totalAssets") { Norm = 0.5 },
        new(Stability, "totalLiabilities", "equity") { Better = BetterWhen.Lower },
        new(Stability, "workingCapital", "equity") { Better = null },
        new(Stability, "longTermLiabilities", "nonCurrentAssets") { Better = null },
        new(Stability, "equity", "equity + longTermLiabilities"),
        new(Turnover, "revenue", "totalAssets"),
        new(Turnover, "revenue", "currentAssets"),
        new(Turnover, "revenue", "inventories"),
        new(Turnover, "revenue", "receivables"),
        new(Turnover, "revenue", "equity") { Better = null },
        new(Profitability, "netProfit", "totalAssets"),
        new(Profitability, "netProfit", "revenue") { MaxRanked = 1 },
        new(Profitability, "grossProfit", "revenue - grossProfit"),
        new(Profitability, "ebit", "equity + longTermLiabilities"),
        new(Profitability, "netProfit", "equity"),
        new(Profitability, "netProfit", "nonCurrentAssets"),
        new(Profitability, "netProfit", "currentAssets"),
    ];

    public RatioGroup Group => group;

    public FactorDefinition Definition { get; } = new() { Numerator = numerator, Denominator = denominator };

    public Measure Measure => field ??= new Measure(Definition);

    public string Id => Measure.Key ?? Definition.Numerator!;

    public bool IsAmount => Definition.Denominator is null;

    /// <summary>Null for a ratio that can be high in weak firms and in sound ones alike.</summary>
    public BetterWhen? Better { get; private init; } = BetterWhen.Higher;

    /// <summary>The least value that textbooks ask for.</summary>
    public double? Norm { get; private init; }

    /// <summary>A profit larger than revenue did not come from trading.</summary>
    private double MaxRanked { get; init; } = double.PositiveInfinity;

    /// <summary>In the statement's own lines. On simplified forms, revenue less gross profit is one of them.</summary>
    public string Formula(Figures figures) =>
        IsAmount
            ? Formulas.Source(Measure.Terms[0], figures)
            : Formulas.Of(Measure, figures).Replace("(2000 - (2000 - 2050))", "2050", StringComparison.Ordinal);

    /// <summary>
    /// True when the value says more of its denominator than of the firm, as a return on next to no equity does. Owing
    /// next to nothing is a fact about the firm, and so is owing a hundred times its equity.
    /// </summary>
    public bool HasSmallBase(in Reading reading, Figures figures)
    {
        if (IsAmount || reading.Status != Status.Scored)
            return false;
        var isTiny = reading.Denominator < MinBaseToAssets * figures[Item.TotalAssets];
        var isOfDebt = Definition is { Denominator: "currentLiabilities" } or { Numerator: "totalLiabilities" };
        return (isTiny && !isOfDebt) || reading.Value > MaxRanked;
    }

    /// <summary>The value to rank among other firms', or NaN. An amount would only rank the firm's size.</summary>
    public double RankedValue(Figures figures)
    {
        var reading = Measure.Read(figures);
        var isSeasonal = figures.Rated.Months != 12 && Measure.Terms.Any(TwoYears.IsFlow);
        return IsAmount || isSeasonal || HasSmallBase(reading, figures) ? double.NaN : reading.Value;
    }
}

/// <summary>What a ratio measures.</summary>
[JsonConverter(typeof(CamelCaseConverter<RatioGroup>))]
public enum RatioGroup
{
    Liquidity,
    Stability,
    Turnover,
    Profitability,
}

/// <summary>Which way a ratio is better.</summary>
[JsonConverter(typeof(CamelCaseConverter<BetterWhen>))]
public enum BetterWhen
{
    Higher,
    Lower,
}
