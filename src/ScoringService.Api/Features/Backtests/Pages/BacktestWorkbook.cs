using ScoringService.Api.Features.Models.Pages;
using ScoringService.Core.Models;
using ScoringService.Core.Policies;
using ScoringService.Filings.Export;
using ScoringService.Modeling;
using ScoringService.Modeling.Validation;
using static ScoringService.Filings.Export.SheetNumber;

namespace ScoringService.Api.Features.Backtests.Pages;

/// <summary>A backtest as sheets, whose figures are numbers.</summary>
internal sealed class BacktestWorkbook(BacktestFindings findings, DateOnly date, Language language)
{
    private BacktestReport Report => findings.Report;

    private IEnumerable<BacktestFindings> All =>
        Report.Results.Where(result => result.Scored > 0).Select(result => findings with { Result = result });

    public ReportSheet[] Sheets() => [Sample(), Models(), Zones(), Roc(), Stability(), .. Defaults()];

    private ReportSheet Sample()
    {
        var sheet = new ReportSheet(language.Say("backtestReport.sample"), 36, 100);
        sheet.AddHeading(
            language.Say("backtestReport.title", ("year", Report.Year)),
            findings.Title(language).In(language)
        );
        sheet.Add(null, language.Say("report.dated", ("date", date)));
        sheet.Add(null, findings.Versions().In(language));
        if (findings.IsOfDistress)
            sheet.Add(language.Say("modelPage.event"), language.Say("modelPage.distressMeans"));
        if (Report.Event == FailureEvent.Default)
            sheet.Add(language.Say("modelPage.event"), language.Say("modelPage.defaultMeans"));
        if (Report.Kved is { } kved)
            sheet.Add(language.Say("modelPage.kved"), kved);
        sheet.Add(language.Say("modelPage.firms"), Count(Report.Firms));
        sheet.Add(language.Say("modelPage.failures"), Count(Report.Events));
        sheet.Add(language.Say("modelPage.failedShare"), Probability((double)Report.Events / Report.Firms));
        if (!findings.IsOfDistress)
            sheet.Add(language.Say("backtestReport.alreadyFailed"), Count(Report.AlreadyFailed));
        foreach (var (index, warning) in findings.Warnings(language).Index())
            sheet.Add(index == 0 ? language.Say("modelPage.care") : null, warning);
        return sheet;
    }

    private ReportSheet Models()
    {
        var sheet = new ReportSheet(language.Say("borrower.models"), 44, 14);
        string[] ranking =
        [
            language.Say("modelPage.scoredFirms"),
            language.Say("modelPage.failures"),
            language.Say("modelPage.coverage"),
            "AUC",
            language.Say("backtestReport.aucFrom"),
            language.Say("backtestReport.aucTo"),
        ];
        sheet.AddHeading([
            language.Say("modelPage.model"),
            .. ranking,
            language.Say("modelPage.heldOutAuc"),
            language.Say("modelPage.caught"),
            language.Say("modelPage.falseAlarms"),
        ]);
        foreach (var result in Report.Results)
        {
            object?[] errors = [Percent(1 - result.TypeIError), Percent(result.TypeIIError)];
            sheet.Add([
                findings.Catalog.Label(result, language),
                .. CellsOf(result),
                Ratio(result.CrossValidatedAuc),
                .. errors,
            ]);
        }

        foreach (var shown in findings.WithGrade)
        {
            sheet.AddHeading([NameOf(shown), .. ranking]);
            foreach (var (band, ofBand) in shown.BySize)
                sheet.Add([language.SizeBand(band), .. CellsOf(ofBand)]);
        }

        sheet.Add();
        sheet.Add(language.Say("modelPage.tooFew", ("fewest", Rankings.MinOfEach)));
        return sheet;
    }

    private ReportSheet Zones()
    {
        var sheet = new ReportSheet(language.Say("backtestReport.zones"), 44, 14);
        foreach (var model in All.OrderByDescending(model => model.IsGrade))
        {
            sheet.AddHeading(
                NameOf(model),
                language.Say("modelPage.inAll"),
                language.Say("modelPage.events"),
                language.Say("modelPage.rate")
            );
            foreach (var zone in model.Zones)
                sheet.Add(NameOf(model, zone), Count(zone.Firms), Count(zone.Events), Probability(zone.EventRate));
        }

        return sheet;
    }

    private IEnumerable<ReportSheet> Defaults()
    {
        if (Report.DefaultRates is not { } rates)
            yield break;
        var sheet = new ReportSheet(language.Say("defaults.title"), 20, 16);
        sheet.AddHeading(
            language.Say("borrower.grade"),
            language.Say("modelPage.firms"),
            language.Say("defaults.title"),
            language.Say("defaultRates.rate"),
            language.Say("defaultRates.from"),
            language.Say("defaultRates.to"),
            language.Say("defaultRates.policy"),
            language.Say("defaultRates.suggested")
        );
        foreach (var rate in rates.Grades)
        {
            double?[] shares =
            [
                rate.Rate,
                rate.Interval?.Low,
                rate.Interval?.High,
                rate.PolicyProbability,
                rate.Suggested,
            ];
            var grade = PolicyWords.Grade(Wording.ParseName<Grade>(rate.Grade)).In(language);
            sheet.Add([grade, Count(rate.Firms), Count(rate.Defaults), .. shares.Select(Probability)]);
        }

        sheet.Add(language.Say("defaultRates.about", ("version", rates.PolicyVersion)));
        sheet.Add(language.Say("defaultRates.suggestedMeans"));
        yield return sheet;
    }

    private ReportSheet Roc()
    {
        var sheet = new ReportSheet(language.Say("modelPage.roc"), 44, 18);
        sheet.AddHeading(
            language.Say("modelPage.model"),
            language.Say("modelPage.rocAcross"),
            language.Say("modelPage.rocUp")
        );
        foreach (var model in All.Where(model => model.Result.IsMeasurable()))
        {
            foreach (var point in model.Result.Roc!)
                sheet.Add(NameOf(model), Percent(point.FalsePositiveRate), Percent(point.TruePositiveRate));
        }

        return sheet;
    }

    private ReportSheet Stability()
    {
        var sheet = new ReportSheet(language.Say("backtestReport.stability"), 44, 14);
        foreach (var grade in All.Where(model => model.Result.GradeMoves is not null))
        {
            sheet.AddHeading([grade.MovesTitle().In(language), .. grade.Zones.Select(zone => NameOf(grade, zone))]);
            foreach (var from in grade.Zones)
                sheet.Add([NameOf(grade, from), .. grade.Zones.Select(to => Count(grade.Moved(from.Zone, to.Zone)))]);
            sheet.Add(language.Say("backtestReport.movesNote"));
        }

        sheet.AddHeading(language.Say("modelPage.model"), "PSI");
        foreach (var model in All)
            sheet.Add(NameOf(model), Ratio(model.Result.StabilityIndex));
        sheet.Add(findings.Stability().In(language));
        return sheet;
    }

    private static object?[] CellsOf(ModelRanking ranking)
    {
        var measured = ranking.IsMeasurable() ? ranking : null;
        return
        [
            Count(ranking.Scored),
            Count(ranking.Events),
            Percent(ranking.Coverage),
            Ratio(measured?.Auc),
            Ratio(measured?.AucInterval?.Low),
            Ratio(measured?.AucInterval?.High),
        ];
    }

    private string NameOf(BacktestFindings model) => model.Catalog.Label(model.Result, language);

    private string NameOf(BacktestFindings model, ZoneOutcome zone)
    {
        if (model.IsGrade)
            return zone.Zone == GradeTransition.NotRated ? language.Say("page.notRated") : zone.Zone;
        return model.Model?.Zones.FirstOrDefault(known => known.Id == zone.Zone)?.Name?.In(language)
            ?? RiskLabels.Of(zone.Risk).In(language);
    }
}
