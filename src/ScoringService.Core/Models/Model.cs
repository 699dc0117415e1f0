using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

internal enum Origin
{
    /// <summary>From the literature. Only these vote in a summary.</summary>
    Published,

    /// <summary>Fitted by this project and shipped with it.</summary>
    Fitted,

    /// <summary>A bank's own.</summary>
    Registered,
}

/// <summary>
/// What one model says of one statement. <paramref name="Zone"/> indexes <see cref="Model.Zones"/>, and absent numbers
/// are NaN.
/// </summary>
internal readonly record struct Outcome(
    Status Status,
    bool Applicable,
    byte Zone = 0,
    double Score = double.NaN,
    double Probability = double.NaN
)
{
    public bool IsScored => Status == Status.Scored;

    /// <summary>True when the engine has just seen that no factor's points were a guess. It is not stored.</summary>
    public bool IsFreeOfGuesses { get; init; }

    /// <summary>Equal but for the last digits, which may differ between processors.</summary>
    public bool Matches(Outcome other) =>
        Status == other.Status
        && Zone == other.Zone
        && IsNear(Score, other.Score)
        && IsNear(Probability, other.Probability);

    private static bool IsNear(double a, double b) =>
        a.Equals(b) || Math.Abs(a - b) <= 1e-11 * Math.Max(1, Math.Abs(a));
}

/// <summary>The engine: a definition compiled once, which then scores with no dictionary or string work.</summary>
internal sealed class Model
{
    private readonly Kved[]? _industries;
    private readonly Ranges? _gradeRanges;

    public Model(ModelDefinition definition, Origin origin)
    {
        Definition = definition;
        Origin = origin;
        IsDefault = !definition.Id.Contains('.', StringComparison.Ordinal);
        _industries = definition.Industries?.Select(Kved.Parse).ToArray();

        _gradeRanges = definition.Grades is null ? null : new Ranges(definition.Grades);

        List<SegmentDefinition> tables = [.. definition.Segments ?? []];
        if (definition.Factors.Count > 0)
            tables.Add(new SegmentDefinition { Intercept = definition.Intercept, Factors = definition.Factors });
        List<Segment> segments = [];
        foreach (var table in tables)
            segments.Add(new Segment(table, definition, segments.Sum(earlier => earlier.Zones.Length)));
        Segments = [.. segments];
        Zones = [.. segments.SelectMany(segment => segment.Zones)];
    }

    public ModelDefinition Definition { get; }

    public string Id => Definition.Id;

    public int Version => Definition.Version;

    public Origin Origin { get; }

    public bool IsDefault { get; }

    public Segment[] Segments { get; }

    /// <summary>Every segment's zones, end to end.</summary>
    public ZoneDefinition[] Zones { get; }

    /// <summary>+1 when a higher score is safer, −1 when it is worse.</summary>
    public int SaferDirection => Definition.HigherIsWorse ? -1 : 1;

    public string ShortName(Language language) => (Definition.ShortName ?? Definition.Name).In(language);

    /// <summary>The grade that a score earns, before any cap. The definition must have grades.</summary>
    public Grade GradeOf(double score) => Definition.Grades![_gradeRanges!.IndexOf(score)].Id;

    public double? DistressRateOf(Grade grade) =>
        Definition.Grades?[Definition.HigherIsWorse ? grade - Grade.A : Grade.E - grade].DistressRate;

    /// <summary>
    /// True when it needs a market value or an analyst's ratings, which no filing has, and was given none.
    /// </summary>
    public bool AwaitsExtraInput(Figures figures)
    {
        var measures = Segments.SelectMany(segment => segment.AllFactors).Select(factor => factor.Measure);
        return measures.Any(measure =>
            measure.Rating is not null
                ? figures.Statement.Ratings is not { Count: > 0 }
                : measure.Terms.Any(term => term is { Line: 0, Item: Item.MarketValueOfEquity })
                    && !figures.IsNamed(Item.MarketValueOfEquity)
        );
    }

    /// <summary>False for an industry model outside its industry.</summary>
    public bool IsFor(Kved? kved) => Segment.IsInAny(_industries, kved);

    public Segment? SegmentFor(Figures figures)
    {
        foreach (var segment in Segments)
        {
            if (segment.Takes(figures))
                return segment;
        }

        return null;
    }

    public Outcome Score(Figures figures)
    {
        if (SegmentFor(figures) is not { } segment)
            return new Outcome(Status.MissingInput, Applicable: false);

        var applicable = IsFor(figures.Statement.Kved);
        var status = Status.Scored;
        var hasGuess = false;
        var score = Sum(segment.Definition.Intercept, segment.Factors, figures, ref status, ref hasGuess);
        var index = Sum(score, segment.ProbabilityFactors, figures, ref status, ref hasGuess);
        if (status != Status.Scored)
            return new Outcome(status, applicable);

        var probability = Definition.Probability?.At(index) ?? double.NaN;
        var zone = (byte)(segment.FirstZone + segment.ZoneOf(score));
        return new Outcome(status, applicable, zone, score, probability) { IsFreeOfGuesses = !hasGuess };
    }

    private static double Sum(double sum, Factor[] factors, Figures figures, ref Status status, ref bool hasGuess)
    {
        foreach (var factor in factors)
        {
            var reading = factor.Measure.Read(figures);
            var points = factor.Points(reading);
            hasGuess |= factor.IsGuess(reading.Status);
            if (!double.IsNaN(points))
                sum += factor.Weight * points;
            else if (status == Status.Scored || reading.Status < status)
                status = reading.Status;
        }

        return sum;
    }
}
