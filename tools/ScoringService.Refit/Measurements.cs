using ScoringService.Core.Models;
using ScoringService.Modeling;
using ScoringService.Modeling.Fitting;
using ScoringService.Modeling.Validation;

namespace ScoringService.Refit;

/// <summary>Turns backtests and cross-validations into the figures that GET /v1/models gives.</summary>
internal static class Measurements
{
    public static double? Round(double? value) => value is null ? null : Math.Round(value.Value, 4);

    public static Measurement OfPublished(ModelDefinition model, BacktestReport report)
    {
        var result = report.Results.Single(result => result.Model == model.Id);
        return new Measurement
        {
            Auc = Round(result.Auc),
            AucInterval = result.AucInterval is { } interval ? Mean([interval]) : null,
            Coverage = Math.Round(result.Coverage, 4),
            AucFrom10m = Round(AucOfLargeFirms(model.Id, report)),
            AucInOwnIndustry = Round(result.OwnIndustry?.Auc),
            EventsInOwnIndustry = result.OwnIndustry?.Events,
            Sample = Describe(report),
        };
    }

    public static Measurement OfFitted(List<CrossValidationReport> checks, BacktestReport report) =>
        new()
        {
            Auc = Round(checks.Average(check => check.Auc)),
            AucInterval = Mean(checks.ConvertAll(check => check.AucInterval!)),
            Coverage = Math.Round(checks.Average(check => check.Coverage), 4),
            AucFrom10m = Round(checks.Average(check => check.AucBySize!["from10m"])),
            AucWithoutSize = Round(checks.Average(check => check.AucWithoutSize)),
            GradeAucFrom10m = Round(checks.Average(check => check.GradesFrom10m!.Auc)),
            GradeDistressAucFrom10m = Round(checks.Average(check => check.Distress![1].GradesFrom10m.Auc)),
            Sample = $"{Describe(report)}; the mean of {checks.Count} five-fold cross-validations",
        };

    public static double? AucOfLargeFirms(string model, BacktestReport report) =>
        report
            .Slices.Single(slice => slice.Value == "from10m")
            .Results.FirstOrDefault(result => result.Model == model)
            ?.Auc;

    private static Interval Mean(List<Interval> intervals) =>
        new(Math.Round(intervals.Average(each => each.Low), 4), Math.Round(intervals.Average(each => each.High), 4));

    private static string Describe(BacktestReport report) =>
        $"{report.Firms:N0} Ukrainian firms' filings for {report.Year}; "
        + $"{report.Events} bankruptcy proceedings within {report.HorizonMonths} months";
}
