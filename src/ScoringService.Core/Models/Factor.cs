namespace ScoringService.Core.Models;

/// <summary>A compiled factor: a measure, the points that its value earns, and their weight.</summary>
internal sealed class Factor
{
    private readonly double _min;
    private readonly double _max;
    private readonly double[] _binPoints;

    public Factor(FactorDefinition definition, double weight, bool averaged)
    {
        Definition = definition;
        Weight = weight;
        Measure = new Measure(definition, averaged);
        _min = definition.Min ?? double.NegativeInfinity;
        _max = definition.Max ?? double.PositiveInfinity;
        if (definition.Rating is not null)
            Fuzzy = FuzzyScale.OfRatings;
        else if (definition.Intervals is not null)
            Fuzzy = new FuzzyScale(definition.Intervals, definition.Reversed == true);
        Bins = definition.Bins is null ? null : new Ranges(definition.Bins);
        _binPoints = [.. definition.Bins?.Select(bin => bin.Points) ?? []];
        BinLabels = [.. definition.Bins?.Select((_, index) => Ranges.Label(definition.Bins, index)) ?? []];
    }

    public FactorDefinition Definition { get; }

    public Measure Measure { get; }

    public double Weight { get; }

    public FuzzyScale? Fuzzy { get; }

    public Ranges? Bins { get; }

    public string[] BinLabels { get; }

    /// <summary>
    /// Whether points for this status stand in for a value. A scorecard's bin for a bad denominator is a finding.
    /// </summary>
    public bool IsGuess(Status status) => status == Status.MissingInput || (status != Status.Scored && Bins is null);

    /// <summary>NaN when the reading failed and the definition gives no points for that failure.</summary>
    public double Points(in Reading reading) =>
        reading.Status switch
        {
            Status.Scored when Bins is not null => _binPoints[Bins.IndexOf(reading.Value)],
            Status.Scored => Fuzzy?.Points(reading.Value) ?? Math.Clamp(reading.Value, _min, _max),
            Status.MissingInput => Definition.WhenUnknown ?? double.NaN,
            Status.ZeroDenominator => Definition.WhenZeroDenominator ?? double.NaN,
            _ => Definition.WhenNegativeDenominator ?? double.NaN,
        };
}
