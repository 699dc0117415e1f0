using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Models;

// The rules for one factor: what it reads, and how that becomes points.
internal sealed partial class DefinitionChecker
{
    private void CheckMeasure(string path, FactorDefinition factor)
    {
        CheckText(path + ".name", factor.Name);
        CheckNumbers(
            path,
            factor.Weight,
            factor.Scale,
            factor.Min,
            factor.Max,
            factor.WhenUnknown,
            factor.WhenZeroDenominator,
            factor.WhenNegativeDenominator
        );
        if (factor.Divisions is not null)
        {
            CheckDivisions(path + ".divisions", factor);
            return;
        }

        if (factor.Rating is not null)
        {
            Require(
                _model.Kind == ModelKind.Fuzzy
                    && RatingShape().IsMatch(factor.Rating)
                    && factor is { Numerator: null, Denominator: null, Intervals: null, Reversed: not true },
                path + ".rating",
                new Message("definition.rating")
            );
            return;
        }

        Require(factor.Numerator is not null, path + ".numerator", new Message("definition.numerator"));
        Require(
            factor.Deflated != true || factor.Denominator is null,
            path + ".deflated",
            new Message("definition.deflated")
        );
        foreach (var (field, text) in new[] { ("numerator", factor.Numerator), ("denominator", factor.Denominator) })
        {
            if (text is not null && !Expression.TryParse(text, averaged: false, out _, out var error))
                _errors.Add(new FieldError($"{path}.{field}", error));
        }
    }

    private void CheckPoints(string path, FactorDefinition factor)
    {
        Require(
            _model.Kind == ModelKind.Linear || factor is { Min: null, Max: null },
            path + ".min",
            new Message("definition.clipping")
        );
        Require(!(factor.Min > factor.Max), path + ".min", new Message("definition.minAboveMax"));
        Require(
            _model.Kind == ModelKind.Fuzzy || factor is { Intervals: null, Reversed: null },
            path + ".intervals",
            new Message("definition.intervalsOutOfPlace")
        );
        Require(
            _model.Kind == ModelKind.Scorecard || factor.Bins is null,
            path + ".bins",
            new Message("definition.binsOutOfPlace")
        );
        Require(
            _model.Kind != ModelKind.Fuzzy
                || factor is { WhenUnknown: null, WhenZeroDenominator: null, WhenNegativeDenominator: null },
            path + ".whenUnknown",
            new Message("definition.fuzzyFallback")
        );

        Require(
            factor.ZeroDenominatorIsExtreme != true || factor is { Min: not null, Max: not null },
            path + ".zeroDenominatorIsExtreme",
            new Message("definition.extremeNeedsBounds")
        );

        if (_model.Kind == ModelKind.Additive && factor.Divisions is null)
            CheckKnots(path + ".knots", factor.Knots ?? []);
        else
            Require(factor is { Knots: null, Asinh: null }, path + ".knots", new Message("definition.knotsOutOfPlace"));

        if (_model.Kind == ModelKind.Scorecard)
        {
            CheckRanges(path + ".bins", factor.Bins ?? [], fewest: 1);
            CheckNumbers(path + ".bins", [.. factor.Bins?.Select(bin => (double?)bin.Points) ?? []]);
        }
        else if (_model.Kind == ModelKind.Fuzzy && factor.Rating is null)
        {
            double[] ends = [.. factor.Intervals?.SelectMany(interval => interval) ?? []];
            CheckNumbers(path + ".intervals", [.. ends.Select(end => (double?)end)]);
            Require(
                factor.Intervals is { Count: FuzzyScale.Levels - 1 } intervals
                    && intervals.All(interval => interval.Count == 2)
                    && ends.SequenceEqual(ends.Order()),
                path + ".intervals",
                new Message("definition.intervals")
            );
        }
    }

    private void CheckKnots(string path, IReadOnlyList<KnotDefinition> knots)
    {
        var rises = knots.Zip(knots.Skip(1)).All(pair => pair.First.At < pair.Second.At);
        Require(
            knots.Count is > 1 and <= MaxRanges && rises,
            path,
            new Message("definition.knots", ("most", MaxRanges))
        );
        foreach (var (index, knot) in knots.Take(MaxRanges).Index())
        {
            CheckNumbers($"{path}[{index}]", knot.At, knot.Points);
            Require(
                knot.TypicalProbability is null or (>= 0 and <= 1),
                $"{path}[{index}].typicalProbability",
                new Message("definition.fraction")
            );
        }
    }

    private void CheckDivisions(string path, FactorDefinition factor)
    {
        var standsAlone = factor is { Numerator: null, Denominator: null, Rating: null, Scale: null, Deflated: null };
        Require(_model.Kind == ModelKind.Additive && standsAlone, path, new Message("definition.divisionsOutOfPlace"));
        HashSet<string> seen = [];
        foreach (var (index, entry) in factor.Divisions!.Index())
        {
            var isDivision = Kved.TryParse(entry.Division, out var code, out _) && code.Division == entry.Division;
            Require(
                isDivision && seen.Add(entry.Division),
                $"{path}[{index}].division",
                new Message("definition.division")
            );
            CheckNumbers($"{path}[{index}]", entry.Points);
        }
    }
}
