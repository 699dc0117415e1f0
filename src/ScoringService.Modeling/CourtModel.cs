using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Modeling.Fitting;

namespace ScoringService.Modeling;

/// <summary>The recipe for ukraine-pd: the default scorecard fit, with the built-in model's own texts.</summary>
internal static class CourtModel
{
    public const int Year = 2022;
    public const int HorizonMonths = 36;

    public static FitReport Fit(IEnumerable<(Statement Statement, DateOnly? FailedOn)> filings, int seed = 1)
    {
        var sample = new SampleBuilder(new Cohort(Year, HorizonMonths), Candidates.For(FitMethod.Scorecard));
        foreach (var (statement, failedOn) in filings)
            sample.Add(statement, failedOn);
        var report = Fitter.Fit(
            sample.Build(),
            new FitSettings(FitMethod.Scorecard) { Id = ModelCatalog.CourtModelId, Seed = seed }
        );
        return report with { Definition = WithTexts(report.Definition!) };
    }

    private static ModelDefinition WithTexts(ModelDefinition fitted) =>
        fitted with
        {
            Name = new LocalizedText("The Ukrainian bankruptcy scorecard", "Скорингова модель банкрутства для України"),
            ShortName = new LocalizedText("Ukrainian scorecard", "український скоринг"),
            Source =
                fitted.Source
                + ". State open data on filings, and the State Judicial Administration's register of bankruptcy notices",
            Notes =
            [
                new(
                    "The score is the log of the firm’s odds of a court case against those of a typical firm of its size. Size enters the probability alone.",
                    "Значення — це логарифм відношення шансів на судову справу до шансів типового підприємства того самого розміру. Розмір впливає лише на ймовірність."
                ),
                new(
                    "The outcome is a court case, not a loan default. Small firms mostly fade away without one, so their probability is low even when they are insolvent.",
                    "Модель оцінює ймовірність судової справи, а не дефолту за кредитом. Малі підприємства здебільшого припиняють роботу без суду, тому їхня ймовірність низька навіть за неплатоспроможності."
                ),
                new(
                    "It was fitted on one year’s filings, and the outcomes fell in years of war.",
                    "Модель побудовано на звітності за один рік, а результати спостерігалися в роки війни."
                ),
            ],
            Probability = fitted.Probability! with
            {
                Event = new LocalizedText(
                    $"a court bankruptcy case within {HorizonMonths} months",
                    $"відкриття справи про банкрутство протягом {HorizonMonths} місяців"
                ),
            },
        };
}
