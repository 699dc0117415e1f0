using System.Collections.Concurrent;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>
/// Whether a value could be computed. These numbers are stored. Of several failures, the lowest is reported.
/// </summary>
internal enum Status : byte
{
    Scored = 0,
    MissingInput = 1,
    ZeroDenominator = 2,
    NegativeDenominator = 3,
}

/// <summary>
/// A measure's value for one firm. The value is NaN unless the status is <see cref="Status.Scored"/>.
/// </summary>
internal readonly record struct Reading(
    Status Status,
    double Value,
    double Numerator = double.NaN,
    double Denominator = double.NaN
);

/// <summary>The part of a factor that reads a statement: a ratio, an amount or a rating.</summary>
internal sealed class Measure
{
    public Measure(FactorDefinition definition, bool averaged = false)
    {
        Numerator = definition.Numerator is null ? null : Expression.Parse(definition.Numerator, averaged);
        Denominator = definition.Denominator is null ? null : Expression.Parse(definition.Denominator, averaged);
        Rating = definition.Rating;
        IsIndustry = definition.Divisions is not null;
        Scale = definition.Scale ?? 1;
        IsDeflated = definition.Deflated == true;
        var isProfit = Numerator?.Terms is [var top] && Soundness.IsProfit(top);
        IsReturn = Scale == 1 && isProfit && Denominator is not null && !Soundness.IsDebt(Denominator.Terms[0]);
        HealthyDirection = Soundness.Direction(Numerator, Denominator) * Math.Sign(Scale);
        Terms = [.. Numerator?.Terms ?? [], .. Denominator?.Terms ?? []];
        IsGrowth = Terms.Any(term => term.Basis == Basis.Start);
        Key = MeasureNames.KeyOf(this);
        Name = definition.Name ?? MeasureNames.For(this);
    }

    public LocalizedText Name { get; }

    /// <summary>
    /// The ratio as one word, such as equity/totalAssets, whether or not it is averaged. Null for no ratio.
    /// </summary>
    public string? Key { get; }

    public Expression? Numerator { get; }

    public Expression? Denominator { get; }

    public Term[] Terms { get; }

    public string? Rating { get; }

    /// <summary>True when the value is the number of the KVED division.</summary>
    public bool IsIndustry { get; }

    public double Scale { get; }

    public bool IsDeflated { get; }

    /// <summary>True when it reads the opening balance in its own right, and not for an average.</summary>
    public bool IsGrowth { get; }

    /// <summary>A margin or a return, which analysts read as a percentage.</summary>
    public bool IsReturn { get; }

    /// <summary>
    /// 1 when an analyst would call more of it healthier, −1 when less, and 0 when it could be either.
    /// </summary>
    public int HealthyDirection { get; }

    /// <summary>The ratio's spread among real firms of each size, kept here once it has been looked up.</summary>
    public double[]?[]? Quantiles { get; set; }

    /// <summary>Its formulas as written so far, by the shape of the statement.</summary>
    public ConcurrentDictionary<long, string> Formulas { get; } = new(concurrencyLevel: 1, capacity: 7);

    public static Measure Of(string numerator, string denominator) =>
        new(new FactorDefinition { Numerator = numerator, Denominator = denominator });

    public string Write(double value, Language language) =>
        IsReturn ? language.Fixed(value * 100, 1) + "%" : language.Number(value);

    public Reading Read(Figures figures)
    {
        if (Numerator is null)
            return ReadDetail(figures.Statement);

        figures = SourceIn(figures);
        var numerator = Numerator.Evaluate(figures);
        var denominator = Denominator?.Evaluate(figures) ?? (IsDeflated ? figures.PriceLevel : 1);
        if (denominator > 0 && !double.IsNaN(numerator))
            return new Reading(Status.Scored, numerator / denominator * Scale, numerator, denominator);

        // A loss over negative equity is a positive number, and would score a failing firm as healthy.
        var status = denominator == 0 ? Status.ZeroDenominator : Status.NegativeDenominator;
        return new Reading(
            double.IsNaN(numerator + denominator) ? Status.MissingInput : status,
            double.NaN,
            numerator,
            denominator
        );
    }

    /// <summary>The figures that its terms are read from.</summary>
    public Figures SourceIn(Figures figures) => IsGrowth ? figures.ForGrowth : figures;

    public Assumed Assumptions(Figures figures)
    {
        var assumed = Numerator?.Assumptions(figures) ?? Assumed.Nothing;
        assumed |= Denominator?.Assumptions(figures) ?? Assumed.Nothing;
        if (IsDeflated && !figures.HasOwnPrices)
            assumed |= Assumed.NearestPriceLevel;
        if (IsGrowth && figures.OpensInJanuary)
            assumed |= Assumed.LastYearsGrowth;
        return assumed;
    }

    private Reading ReadDetail(Statement statement)
    {
        if (IsIndustry && statement.Kved is { } kved)
            return new Reading(Status.Scored, kved.DivisionNumber);
        if (Rating is not null && statement.Ratings?.TryGetValue(Rating, out var level) == true)
            return new Reading(Status.Scored, FuzzyScale.Node(level));
        return new Reading(Status.MissingInput, double.NaN);
    }
}
