using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;

namespace ScoringService.Refit;

/// <summary>The recipe for ukraine-pd: the service's own additive fit, with the built-in model's texts.</summary>
internal sealed class CourtModel
{
    // One shuffle of a few hundred events is noisy, so figures are means over several.
    public const int Shuffles = 5;

    private readonly Sample _sample;

    public CourtModel(IEnumerable<(Statement Statement, DateOnly? FailedOn)> filings)
    {
        var sample = new SampleBuilder(Horizon.OfCourtCases, FitMethod.Additive);
        foreach (var (statement, failedOn) in filings)
            sample.Add(statement, failedOn);
        _sample = sample.Build();
    }

    public List<FitReport> Fit(double stressWeight)
    {
        var settings = new FitSettings(FitMethod.Additive)
        {
            Id = ModelCatalog.CourtModelId,
            StressWeight = stressWeight,
        };
        return
        [
            .. Enumerable
                .Range(1, Shuffles)
                .AsParallel()
                .AsOrdered()
                .Select(seed => Fitter.Fit(_sample, settings with { Seed = seed })),
        ];
    }

    /// <summary>The fit as the version after <paramref name="latest"/>.</summary>
    public static ModelDefinition NextVersion(List<FitReport> fits, ModelDefinition latest)
    {
        var fitted = fits[0].Definition!;
        var checks = fits.ConvertAll(fit => fit.CrossValidation!);
        return fitted with
        {
            Version = latest.Version + 1,
            Name = new Message("court.name").ToText(),
            ShortName = new Message("court.shortName").ToText(),
            Source = Language.En.Say("fit.courtSource", ("sample", fitted.Source)),
            Notes = [new Message("court.score").ToText(), .. latest.Notes.Skip(1)],
            Probability = fitted.Probability! with { Event = latest.Probability!.Event },
            Sample = fitted.Sample! with
            {
                CrossValidatedAuc = Measurements.Round(checks.Average(check => check.Auc)),
                CrossValidatedGradeAuc = Measurements.Round(checks.Average(check => check.Grades!.Auc)),
            },
        };
    }
}
