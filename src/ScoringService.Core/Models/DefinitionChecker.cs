using System.Text.RegularExpressions;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

/// <summary>
/// Finds whatever would stop a definition from compiling, or let it give an infinite or misleading score.
/// </summary>
internal sealed partial class DefinitionChecker
{
    private const int MaxFactors = 100;
    private const int MaxRanges = 50;
    private const int MaxZonesInAll = 255;
    private const int MaxTextLength = 2000;

    private readonly List<FieldError> _errors = [];
    private readonly ModelDefinition _model;

    private DefinitionChecker(ModelDefinition model) => _model = model;

    public static Message IdRule { get; } = new("definition.id");

    public static IReadOnlyList<FieldError> Check(ModelDefinition model)
    {
        var checker = new DefinitionChecker(model);
        checker.CheckModel();
        return checker._errors;
    }

    /// <summary>The faults of a factor's numerator, denominator and scale alone.</summary>
    public static IReadOnlyList<FieldError> CheckMeasure(FactorDefinition factor, string path)
    {
        var checker = new DefinitionChecker(new ModelDefinition { Id = "", Name = new LocalizedText("") });
        checker.CheckMeasure(path, factor);
        return checker._errors;
    }

    public static bool IsId(string id) => IdShape().IsMatch(id) && id is not ("all" or "default");

    private void CheckModel()
    {
        Require(IsId(_model.Id), "id", IdRule);
        CheckText("name", _model.Name);
        CheckText("shortName", _model.ShortName);
        CheckText("caution", _model.Caution);
        Require(
            _model.Source is not { Length: > MaxTextLength },
            "source",
            new Message("definition.tooLong", ("most", MaxTextLength))
        );
        foreach (var (index, note) in _model.Notes.Index())
            CheckText($"notes[{index}]", note);
        CheckIndustries("industries", _model.Industries);

        if (_model.Probability is { } curve)
        {
            CheckNumbers("probability", curve.Intercept, curve.Slope);
            CheckText("probability.event", curve.Event);
            Require(
                curve.Slope != 0 && curve.Slope > 0 == _model.HigherIsWorse,
                "probability.slope",
                new Message("definition.slope")
            );
        }

        CheckGrades();
        var segments = _model.Segments ?? [];
        var hasOwnTable = _model.Factors.Count > 0 || segments.Count == 0;
        if (hasOwnTable)
            CheckTable("", _model.Intercept, _model.Factors);
        if (hasOwnTable || segments.Any(segment => segment.Zones is null))
            CheckZones("zones", _model.Zones);
        foreach (var (index, segment) in segments.Index())
        {
            var path = $"segments[{index}].";
            CheckText(path + "name", segment.Name);
            CheckIndustries(path + "industries", segment.Industries);
            Require(segment.Forms is not { Count: 0 }, path + "forms", new Message("definition.noForms"));
            CheckTable(path, segment.Intercept, segment.Factors);
            if (segment.Zones is not null)
                CheckZones(path + "zones", segment.Zones);
        }

        Require(
            _model.Zones.Count + segments.Sum(segment => (segment.Zones ?? _model.Zones).Count) <= MaxZonesInAll,
            "segments",
            new Message("definition.tooManyZones", ("most", MaxZonesInAll))
        );
    }

    private void CheckTable(string prefix, double intercept, IReadOnlyList<FactorDefinition> factors)
    {
        CheckNumbers(prefix + "intercept", intercept);
        Require(
            factors.Count <= MaxFactors && factors.Any(factor => factor.ProbabilityOnly != true),
            prefix + "factors",
            new Message("definition.factorCount", ("most", MaxFactors))
        );
        var ranked = _model.Kind == ModelKind.Fuzzy && factors.Any(factor => factor.Rank is not null);
        foreach (var (index, factor) in factors.Take(MaxFactors).Index())
        {
            var path = $"{prefix}factors[{index}]";
            CheckMeasure(path, factor);
            CheckPoints(path, factor);
            if (ranked)
            {
                Require(factor is { Rank: > 0, Weight: null }, path + ".rank", new Message("definition.ranks"));
            }
            else
            {
                Require(factor is { Weight: not null, Rank: null }, path + ".weight", new Message("definition.weight"));
            }

            Require(
                factor.ProbabilityOnly != true || _model.Probability is not null,
                path + ".probabilityOnly",
                new Message("definition.noProbability")
            );
        }
    }

    private void CheckZones(string path, IReadOnlyList<ZoneDefinition> zones)
    {
        CheckRanges(path, zones, fewest: 2);
        Require(zones.DistinctBy(zone => zone.Id).Count() == zones.Count, path, new Message("definition.zoneTwice"));
        var risks = zones.Select(zone => zone.Risk).ToList();
        Require(
            risks.SequenceEqual(_model.HigherIsWorse ? risks.Order() : risks.OrderDescending()),
            path,
            new Message("definition.zoneOrder")
        );
        foreach (var (index, zone) in zones.Index())
        {
            Require(ZoneShape().IsMatch(zone.Id), $"{path}[{index}].id", new Message("definition.zoneId"));
            Require(zone.Risk != Risk.Unknown, $"{path}[{index}].risk", new Message("definition.zoneRisk"));
            Require(
                zone.ProbabilityRange is not { } band || (band.From >= 0 && band.From <= band.To && band.To <= 1),
                $"{path}[{index}].probabilityRange",
                new Message("definition.band")
            );
            CheckText($"{path}[{index}].name", zone.Name);
            CheckText($"{path}[{index}].meaning", zone.Meaning);
        }
    }

    private void CheckGrades()
    {
        if (_model.Grades is not { } grades)
            return;
        CheckRanges("grades", grades, fewest: 1);
        var order = _model.HigherIsWorse ? Enum.GetValues<Grade>() : Enum.GetValues<Grade>().Reverse();
        Require(grades.Select(grade => grade.Id).SequenceEqual(order), "grades", new Message("definition.grades"));
        foreach (var (i, grade) in grades.Index())
        {
            var isShare = grade.DistressRate is null or (>= 0 and <= 1);
            Require(isShare, $"grades[{i}].distressRate", new Message("definition.fraction"));
        }
    }

    private void CheckRanges(string path, IReadOnlyList<RangeDefinition> ranges, int fewest)
    {
        Require(
            ranges.Count >= fewest && ranges.Count <= MaxRanges,
            path,
            new Message("definition.rangeCount", ("fewest", fewest), ("most", MaxRanges))
        );
        foreach (var (index, range) in ranges.Index())
        {
            var at = $"{path}[{index}]";
            CheckNumbers(at, range.Bound);
            if (index == ranges.Count - 1)
                Require(range.Bound is null, at, new Message("definition.lastRange"));
            else
                Require(range.Below is null != range.UpTo is null, at, new Message("definition.oneBound"));

            // "below 0" followed by "upTo 0" is a range for zero alone.
            var previous = index == 0 ? null : ranges[index - 1];
            var isSinglePoint = previous?.Below is not null && previous.Below == range.UpTo;
            Require(isSinglePoint || !(range.Bound <= previous?.Bound), at, new Message("definition.boundsRise"));
        }
    }

    private void CheckIndustries(string path, IReadOnlyList<string>? industries)
    {
        Require(industries is not { Count: 0 }, path, new Message("definition.noIndustries"));
        foreach (var (index, industry) in (industries ?? []).Index())
        {
            if (Kved.Read(industry, out _) is { } error)
                _errors.Add(new FieldError($"{path}[{index}]", error));
        }
    }

    private void CheckNumbers(string path, params ReadOnlySpan<double?> numbers)
    {
        foreach (var number in numbers)
            Require(number is null || Math.Abs(number.Value) <= 1e15, path, new Message("definition.numberSize"));
    }

    private void CheckText(string path, LocalizedText? text) =>
        Require(
            text is null
                || (text.En.Length is > 0 and <= MaxTextLength && text.Uk is not { Length: 0 or > MaxTextLength }),
            path,
            new Message("definition.textLength", ("most", MaxTextLength))
        );

    private void Require(bool holds, string path, Message message)
    {
        if (!holds)
            _errors.Add(new FieldError(path, message));
    }

    [GeneratedRegex(@"^(?=.{1,64}\z)[a-z][a-z0-9-]*(\.[a-z0-9][a-z0-9-]*)?\z")]
    private static partial Regex IdShape();

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9+-]{0,39}\z")]
    private static partial Regex ZoneShape();

    [GeneratedRegex(@"^[a-z][A-Za-z0-9]{0,39}\z")]
    private static partial Regex RatingShape();
}
