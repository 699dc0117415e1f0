using ScoringService.Core.Statements;

namespace ScoringService.Core.Models;

/// <summary>A compiled factor: a measure, the points that its value earns, and their weight.</summary>
internal sealed class Factor
{
    private const int Divisions = 100;

    private readonly double _min;
    private readonly double _max;
    private readonly double[] _binPoints;
    private readonly BrokenLine? _line;
    private readonly double[]? _divisionPoints;
    private readonly bool _takesInfinity;

    public Factor(FactorDefinition definition, double weight, bool averaged)
    {
        Definition = definition;
        Weight = weight;
        Measure = new Measure(definition, averaged);
        _min = definition.Min ?? double.NegativeInfinity;
        _max = definition.Max ?? double.PositiveInfinity;
        _takesInfinity = definition.Knots is not null || definition.ZeroDenominatorIsExtreme == true;
        if (definition.Rating is not null)
            Fuzzy = FuzzyScale.OfRatings;
        else if (definition.Intervals is not null)
            Fuzzy = new FuzzyScale(definition.Intervals, definition.Reversed == true);
        Bins = definition.Bins is null ? null : new Ranges(definition.Bins);
        _binPoints = [.. definition.Bins?.Select(bin => bin.Points) ?? []];
        BinLabels = [.. definition.Bins?.Select((_, index) => Ranges.Label(definition.Bins, index)) ?? []];
        _line = LineOf(knot => knot.Points);
        TypicalProbability = LineOf(knot => knot.TypicalProbability);
        _divisionPoints = definition.Divisions is null ? null : PointsByDivision(definition.Divisions);
        Range = Math.Abs(weight) * SpreadOfPoints();
    }

    public FactorDefinition Definition { get; }

    public Measure Measure { get; }

    public double Weight { get; }

    public FuzzyScale? Fuzzy { get; }

    public Ranges? Bins { get; }

    public string[] BinLabels { get; }

    /// <summary>For a size factor: the mean probability of firms, by their size.</summary>
    public BrokenLine? TypicalProbability { get; }

    /// <summary>How far the factor can move the score. It is infinite for a linear one that is not clipped.</summary>
    public double Range { get; }

    /// <summary>True when the points are looked up, and are not the value itself.</summary>
    public bool HasTable => Bins is not null || Fuzzy is not null || _line is not null || _divisionPoints is not null;

    /// <summary>
    /// Whether points for this status stand in for a value. Those that a model gives a bad denominator on purpose are a
    /// finding.
    /// </summary>
    public bool IsGuess(Status status) =>
        status == Status.MissingInput || (status != Status.Scored && Bins is null && !_takesInfinity);

    /// <summary>NaN when the reading failed and the definition gives no points for that failure.</summary>
    public double Points(in Reading reading) =>
        reading.Status switch
        {
            Status.Scored => PointsAt(reading.Value),
            Status.MissingInput => Definition.WhenUnknown ?? double.NaN,
            Status.ZeroDenominator when _takesInfinity && reading.Numerator != 0 => PointsAt(
                reading.Numerator * Measure.Scale * double.PositiveInfinity
            ),
            Status.ZeroDenominator => Definition.WhenZeroDenominator ?? double.NaN,
            _ => Definition.WhenNegativeDenominator ?? double.NaN,
        };

    public double PointsAt(double value)
    {
        if (_line is not null)
            return _line.At(value);
        if (Bins is not null)
            return _binPoints[Bins.IndexOf(value)];
        if (_divisionPoints is not null)
            return _divisionPoints[(int)value];
        return Fuzzy?.Points(value) ?? Math.Clamp(value, _min, _max);
    }

    /// <summary>A division that is not listed earns nothing.</summary>
    private static double[] PointsByDivision(IReadOnlyList<DivisionDefinition> divisions)
    {
        var points = new double[Divisions];
        foreach (var division in divisions)
            points[Kved.Parse(division.Division).DivisionNumber] = division.Points;
        return points;
    }

    private BrokenLine? LineOf(Func<KnotDefinition, double?> height)
    {
        if (Definition.Knots is not { } knots || knots.Any(knot => height(knot) is null))
            return null;
        return new BrokenLine(
            knots.Select(knot => knot.At),
            knots.Select(knot => height(knot)!.Value),
            Definition.Asinh == true
        );
    }

    private double SpreadOfPoints()
    {
        if (Fuzzy is not null)
            return FuzzyScale.Node(Level.VeryHigh) - FuzzyScale.Node(Level.VeryLow);
        var points = _divisionPoints ?? Definition.Knots?.Select(knot => knot.Points).ToArray() ?? _binPoints;
        return points.Length == 0 ? _max - _min : points.Max() - points.Min();
    }
}
