using ScoringService.Core.Models;
using ScoringService.Core.Text;
using ScoringService.Modeling.Validation;

namespace ScoringService.Modeling.Fitting;

/// <summary>Checks a sample, fits it by the chosen method, and cross-validates the whole procedure.</summary>
internal static class Fitter
{
    private const int FewestOfAClass = 5;
    private const int EventsPerFactor = 10;
    private const double SuspiciousAuc = 0.999;

    /// <exception cref="ModelingException">The sample cannot be fitted this way.</exception>
    public static FitReport Fit(Sample sample, FitSettings settings, CancellationToken cancellation = default)
    {
        var events = sample.Failed.Count(failed => failed);
        Check(sample, settings, events);
        int[] everyone = [.. Enumerable.Range(0, sample.Failed.Count)];
        var model = FitRows(sample, everyone, settings, isFold: false, cancellation);
        List<string> warnings = [.. model.Warnings, .. sample.Cohort?.Warnings() ?? []];
        var report = new FitReport
        {
            Method = settings.Method,
            Firms = everyone.Length,
            Coefficients = model.Coefficients,
            Statistics = model.Statistics,
            Warnings = warnings,
        };
        if (sample.Response is not null)
        {
            warnings.Add(
                "The label has more than two values, so this is a plain regression, with no zones and no cross-validation."
            );
            return report;
        }

        var statistics = InSample(model, sample, everyone);
        if (Math.Min(events, everyone.Length - events) < EventsPerFactor * model.Definition.Factors.Count)
        {
            warnings.Add(
                $"There are fewer than {EventsPerFactor} firms of the rarer class for each factor, so the weights are unsteady."
            );
        }

        if (statistics.Auc >= SuspiciousAuc)
        {
            warnings.Add(
                "The model shows perfect or almost perfect separation of failures from survivors. Look for a column that leaks the label."
            );
        }

        return report with
        {
            Events = events,
            Statistics = statistics,
            CrossValidation = CrossValidation.Run(
                sample,
                settings,
                rows => FitRows(sample, rows, settings, isFold: true, cancellation),
                warnings
            ),
            Definition = Finish(model.Definition, sample, settings, events, warnings),
        };
    }

    private static FittedModel FitRows(
        Sample sample,
        int[] rows,
        FitSettings settings,
        bool isFold,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return settings.Method == FitMethod.Scorecard
                ? ScorecardFitter.Fit(sample, rows, settings, cancellation)
                : LinearFitter.Fit(sample, rows, settings, isFold, cancellation);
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

    private static void Check(Sample sample, FitSettings settings, int events)
    {
        var (survivors, fewest) = (sample.Failed.Count - events, Math.Max(FewestOfAClass, settings.Folds));
        if (sample.Features.Count == 0)
            throw new ModelingException("There are no factors: the table needs columns of numbers beside its label.");
        if (
            sample.Features.Any(feature => feature.IsSize)
            && settings.Method is FitMethod.Regression or FitMethod.Discriminant
        )
        {
            throw new ModelingException("This method gives no probability, so no factor can be probabilityOnly.");
        }

        if (sample.Response is not null)
        {
            if (settings.Method != FitMethod.Regression)
            {
                throw new ModelingException(
                    "The label has more than two values. Only regression can fit that; the other methods need 0 and 1."
                );
            }
        }
        else if (events == 0 || survivors == 0)
        {
            throw new ModelingException(
                $"The sample has only one class: {events} failures and {survivors} survivors. A fit needs both"
                    + (sample.Cohort is null ? "." : ". Post outcomes, or check the year and the horizon.")
            );
        }
        else if (Math.Min(events, survivors) < fewest)
        {
            throw new ModelingException(
                $"There are too few events: {events} failures and {survivors} survivors, where {settings.Folds} folds need at least {fewest} of each."
            );
        }
    }

    private static FitStatistics InSample(FittedModel model, Sample sample, int[] everyone)
    {
        var (predictions, zones) = (Array.ConvertAll(everyone, model.Predict), new Ranges(model.Definition.Zones));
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

    private static ModelDefinition? Finish(
        ModelDefinition definition,
        Sample sample,
        FitSettings settings,
        int events,
        List<string> warnings
    )
    {
        if (definition.Factors.Any(factor => factor.Numerator is null))
        {
            warnings.Add(
                "There is no definition to register, since the headings do not say how a statement gives each column. Name them as formulas, such as 'netProfit / totalAssets'."
            );
            return null;
        }

        var months = sample.Cohort?.HorizonMonths;
        return definition with
        {
            Source =
                FormattableString.Invariant(
                    $"Fitted ({settings.Method.CamelCase()}) on {sample.Failed.Count:N0} firms with {events:N0} failures"
                )
                + (sample.Cohort is { } cohort ? $": filings for {cohort.Year}, outcomes within {months} months" : ""),
            Probability =
                definition.Probability is { } curve && months is not null
                    ? curve with
                    {
                        Event = new LocalizedText(
                            $"failure within {months} months",
                            $"неспроможності протягом {months} міс."
                        ),
                    }
                    : definition.Probability,
        };
    }
}
