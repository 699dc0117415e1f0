using ScoringService.Core.Models;
using ScoringService.Core.Text;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;

namespace ScoringService.Refit;

/// <summary>The recipe for ukraine-pd: the service's own additive fit, with the built-in model's texts.</summary>
internal sealed class CourtModel(YearReader read)
{
    // One shuffle of a few hundred events is noisy, so figures are means over several.
    public const int Shuffles = 5;

    private const double DistressWeight = 0.3;

    // The year after it is never fitted. It tests the grade, and gives each grade its rate.
    private const int DistressYear = 2020;

    private readonly Sample _sample = new SampleBuilder(Horizon.OfCourtCases, FitMethod.Additive)
        .Read(read)
        .ReadDistress(read, DistressYear)
        .Build();

    /// <summary>Null is the usual penalty.</summary>
    public List<FitReport> Fit(double? stressWeight = null)
    {
        var settings = new FitSettings(FitMethod.Additive)
        {
            Id = ModelCatalog.CourtModelId,
            StressWeight = stressWeight,
            DistressWeight = DistressWeight,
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
        double RateOf(int place) =>
            Math.Round(checks.Average(check => check.Distress![1].Grades.Outcomes[place].EventRate!.Value), 3);
        return fitted with
        {
            Version = latest.Version + 1,
            Name = new Message("court.name").ToText(),
            ShortName = new Message("court.shortName").ToText(),
            Source = Language.En.Say("fit.courtSource", ("sample", fitted.Source)),
            Notes =
            [
                new Message("court.score").ToText(),
                new Message("court.outcome").ToText(),
                new Message("court.years").ToText(),
            ],
            Grades = [.. fitted.Grades!.Select((grade, place) => grade with { DistressRate = RateOf(place) })],
            Probability = fitted.Probability! with { Event = latest.Probability!.Event },
            Sample = fitted.Sample! with
            {
                CrossValidatedAuc = Measurements.Round(checks.Average(check => check.Auc)),
                CrossValidatedGradeAuc = Measurements.Round(checks.Average(check => check.Grades!.Auc)),
            },
        };
    }
}
