using ScoringService.Core.Models;
using ScoringService.Core.Text;
using ScoringService.Modeling.Validation;

namespace ScoringService.Modeling.Fitting;

/// <summary>Checks a sample, fits it by the chosen method, and cross-validates the whole procedure.</summary>
public static class Fitter
{
    private const int MinOfAClass = 5;
    private const int EventsPerFactor = 10;
    private const double SuspiciousAuc = 0.999;

    /// <exception cref="ModelingException">The sample cannot be fitted this way.</exception>
    public static FitReport Fit(Sample sample, FitSettings settings, CancellationToken cancellation = default)
    {
        var events = sample.Failed.Count(failed => failed);
        Check(sample, settings);
        int[] everyone = sample.AllRows();
        var model = FitRows(sample, Training.All(sample), settings, isFold: false, cancellation);
        List<Message> warnings = [.. model.Warnings, .. sample.Cohort?.Warnings() ?? []];
        var report = new FitReport
        {
            Method = settings.Method,
            Firms = everyone.Length,
            Coefficients = model.Coefficients,
            Statistics = model.Statistics,
            Warnings = [],
        };
        if (sample.HasNumericLabel)
        {
            warnings.Add(new Message("fit.plainRegression"));
        }
        else
        {
            var used = Array.FindAll(everyone, row => !double.IsNaN(model.Predict(row).Score));
            var statistics = InSample(model, sample, everyone);
            var usedEvents = used.Count(row => sample.Failed[row]);
            warnings.AddRange(Doubts(model, statistics, Math.Min(usedEvents, used.Length - usedEvents)));
            FittedModel FitFold(Training rows) => FitRows(sample, rows, settings, isFold: true, cancellation);
            var validation = CrossValidation.Run(sample, used, settings, FitFold, warnings);
            var origin = new SampleDefinition
            {
                Year = sample.Cohort?.Horizon.Year,
                HorizonMonths = sample.Cohort?.Horizon.Months,
                Event = sample.Cohort?.Horizon.Event is { } failure and not FailureEvent.Bankruptcy
                    ? failure.CamelCase()
                    : null,
                DistressYear = sample.Distress is [var second, ..] ? second.Cohort!.Horizon.Year : null,
                Firms = used.Length,
                Events = usedEvents,
                CrossValidatedAuc = validation.Auc,
                CrossValidatedGradeAuc = validation.Grades?.Auc,
            };
            var industries = sample.Cohort?.Horizon.Industries?.Select(kved => kved.ToString()).ToList();
            report = report with
            {
                Events = events,
                Statistics = statistics,
                CrossValidation = validation,
                Definition = Finish(
                    model.Definition with
                    {
                        Industries = industries,
                    },
                    origin,
                    settings.Method,
                    warnings
                ),
            };
        }

        return report with
        {
            Warnings = warnings.ConvertAll(warning => warning.In(settings.Language)),
        };
    }

    private static FittedModel FitRows(
        Sample sample,
        Training rows,
        FitSettings settings,
        bool isFold,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return settings.Method switch
            {
                FitMethod.Additive => AdditiveFitter.Fit(sample, rows, settings, cancellation),
                FitMethod.Scorecard => ScorecardFitter.Fit(sample, rows.Rows, settings, cancellation),
                _ => LinearFitter.Fit(sample, rows.Rows, settings, isFold, cancellation),
            };
        }
        catch (ModelingException fault) when (isFold && fault.Redundant is not null && sample.Features.Count > 1)
        {
            // Two columns that differ in a few rows are the same in the fold that lacks those rows.
            return FitRows(
                sample with
                {
                    Features = [.. sample.Features.Where(feature => feature.Name != fault.Redundant)],
                },
                rows,
                settings,
                isFold,
                cancellation
            );
        }
    }

    private static void Check(Sample sample, FitSettings settings)
    {
        if (settings.Method == FitMethod.Additive)
            AdditiveFitter.Check(sample);

        // Folds are dealt by firm, so firms are what must be enough.
        var firms = sample.RowsByFirm().ToList();
        var events = firms.Count(sample.AnyFailed);
        var survivors = firms.Count(rows => Array.Exists(rows, row => !sample.Failed[row]));
        var fewest = Math.Max(MinOfAClass, settings.Folds);
        if (sample.Features.Count == 0)
            throw new ModelingException(new Message("fit.noFactors"));
        if (
            sample.Features.Any(feature => feature.IsSize)
            && settings.Method is FitMethod.Regression or FitMethod.Discriminant
        )
        {
            throw new ModelingException(new Message("fit.noProbability"));
        }

        if (sample.Cohort is { Horizon.IsOfDistress: true } cohort && !cohort.HasOfEach(fewest))
            throw new ModelingException(cohort.Shortage(fewest));
        if (sample.HasNumericLabel)
        {
            if (settings.Method != FitMethod.Regression)
                throw new ModelingException(new Message("fit.numericLabel"));
        }
        else if (events == 0 || survivors == 0)
        {
            var advice = sample.Cohort is null ? null : new Message("fit.postOutcomes");
            throw new ModelingException(
                Message.Join(new Message("fit.oneClass", ("events", events), ("survivors", survivors)), advice)
            );
        }
        else if (Math.Min(events, survivors) < fewest)
        {
            throw new ModelingException(
                new Message(
                    "fit.fewEvents",
                    ("events", events),
                    ("survivors", survivors),
                    ("folds", settings.Folds),
                    ("fewest", fewest)
                )
            );
        }
    }

    private static FitStatistics InSample(FittedModel model, Sample sample, int[] everyone)
    {
        var predictions = Array.ConvertAll(everyone, model.Predict);
        var zones = new Ranges(model.Definition.Zones);
        var counts = everyone
            .Where(row => !double.IsNaN(predictions[row].Score))
            .CountBy(row =>
                (sample.Failed[row], model.Definition.Zones[zones.IndexOf(predictions[row].Score)].Risk == Risk.High)
            )
            .ToDictionary();
        return model.Statistics with
        {
            Auc = Discrimination.Of(Array.ConvertAll(predictions, model.RiskOf), sample.Failed, everyone).Auc,
            Classification = new Classification(
                counts.GetValueOrDefault((true, true)),
                counts.GetValueOrDefault((true, false)),
                counts.GetValueOrDefault((false, true)),
                counts.GetValueOrDefault((false, false))
            ),
        };
    }

    private static IEnumerable<Message> Doubts(FittedModel model, FitStatistics statistics, int rarerClass)
    {
        if (rarerClass < EventsPerFactor * model.Definition.Factors.Count)
            yield return new Message("fit.unsteady", ("count", EventsPerFactor));
        if (statistics.Auc >= SuspiciousAuc)
            yield return new Message("fit.suspicious");
    }

    private static ModelDefinition? Finish(
        ModelDefinition definition,
        SampleDefinition sample,
        FitMethod method,
        List<Message> warnings
    )
    {
        if (definition.Factors.Any(factor => factor is { Numerator: null, Divisions: null }))
        {
            warnings.Add(new Message("fit.noDefinition"));
            return null;
        }

        var source = new Message("fit.source", ("method", method), ("firms", sample.Firms), ("events", sample.Events));
        if (sample.HorizonMonths is not { } months)
            return definition with { Source = source.ToString(), Sample = sample };

        var (eventKey, key) = Wording.ParseName<FailureEvent>(sample.Event ?? "") switch
        {
            FailureEvent.Distress => ("fit.distressEvent", "fit.sourceOfDistress"),
            FailureEvent.Default => ("fit.defaultEvent", "fit.sourceOfDefaults"),
            _ => ("fit.event", "fit.sourceOfFilings"),
        };
        var failure = new Message(eventKey, ("months", months)).ToText();
        source = new Message(key, ("fit", source), ("year", sample.Year), ("months", months));
        if (sample.DistressYear is { } year)
            source = new Message("fit.sourceOfBoth", ("fit", source), ("year", year));
        return definition with
        {
            Source = source.ToString(),
            Sample = sample,
            Probability = definition.Probability is { } curve ? curve with { Event = failure } : null,
        };
    }
}
