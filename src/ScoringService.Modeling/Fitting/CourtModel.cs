using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Modeling.Fitting;

/// <summary>The recipe for ukraine-pd: the default scorecard fit, with the built-in model's own texts.</summary>
public static class CourtModel
{
    public static FitReport Fit(IEnumerable<(Statement Statement, DateOnly? FailedOn)> filings, int seed = 1)
    {
        var sample = new SampleBuilder(Horizon.OfCourtCases, FitMethod.Scorecard);
        foreach (var (statement, failedOn) in filings)
            sample.Add(statement, failedOn);
        var report = Fitter.Fit(
            sample.Build(),
            new FitSettings(FitMethod.Scorecard) { Id = ModelCatalog.CourtModelId, Seed = seed }
        );
        return report with { Definition = WithTexts(report.Definition!) };
    }

    private static ModelDefinition WithTexts(ModelDefinition fitted)
    {
        var shipped = ModelCatalog.BuiltIn.Find(ModelCatalog.CourtModelId)!.Definition;
        return fitted with
        {
            Name = shipped.Name,
            ShortName = shipped.ShortName,
            Source = Language.En.Say("fit.courtSource", ("sample", fitted.Source)),
            Notes = shipped.Notes,
            Probability = fitted.Probability! with { Event = shipped.Probability!.Event },
        };
    }
}
