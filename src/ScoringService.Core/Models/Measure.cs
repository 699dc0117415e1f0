using System.Collections.Concurrent;
using ScoringService.Core.Resolution;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>Whether a value could be computed. These numbers are stored. Of several failures, the lowest is reported.</summary>
internal enum Status : byte
{
    Scored = 0,
    MissingInput = 1,
    ZeroDenominator = 2,
    NegativeDenominator = 3,
}

/// <summary>A measure's value for one firm. The value is NaN unless the status is <see cref="Status.Scored"/>.</summary>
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
        (Rating, Scale, IsDeflated) = (definition.Rating, definition.Scale ?? 1, definition.Deflated == true);
        Terms = [.. Numerator?.Terms ?? [], .. Denominator?.Terms ?? []];
        Name = definition.Name ?? MeasureNames.For(this);
    }

    public LocalizedText Name { get; }

    public Expression? Numerator { get; }

    public Expression? Denominator { get; }

    public Term[] Terms { get; }

    public string? Rating { get; }

    public double Scale { get; }

    public bool IsDeflated { get; }

    /// <summary>Formulas already written, by what they depend on: the form, and which items are named or assumed.</summary>
    public ConcurrentDictionary<long, string> Formulas { get; } = new();

    public Reading Read(Figures figures)
    {
        if (Numerator is null)
        {
            return figures.Statement.Ratings?.TryGetValue(Rating!, out var level) == true
                ? new Reading(Status.Scored, FuzzyScale.Node(level))
                : new Reading(Status.MissingInput, double.NaN);
        }

        var numerator = Numerator.Evaluate(figures);
        var denominator = Denominator?.Evaluate(figures)
            ?? (IsDeflated ? Inflation.PriceLevel(figures.Statement.Year) : 1);
        if (denominator > 0 && !double.IsNaN(numerator))
            return new Reading(Status.Scored, numerator / denominator * Scale, numerator, denominator);

        // A loss over negative equity is a positive number, and would score a failing firm as healthy.
        var status =
            double.IsNaN(numerator + denominator) ? Status.MissingInput
            : denominator == 0 ? Status.ZeroDenominator
            : Status.NegativeDenominator;
        return new Reading(status, double.NaN, numerator, denominator);
    }

    public Assumed Assumptions(Figures figures) =>
        (Numerator?.Assumptions(figures) ?? Assumed.Nothing)
        | (Denominator?.Assumptions(figures) ?? Assumed.Nothing)
        | (IsDeflated && !Inflation.Covers(figures.Statement.Year) ? Assumed.NearestPriceLevel : Assumed.Nothing);
}
