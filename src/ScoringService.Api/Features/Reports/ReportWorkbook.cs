using ScoringService.Api.Features.Reports.Sections;
using ScoringService.Core.Analysis;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Filings.Export;
using static ScoringService.Filings.Export.SheetNumber;

namespace ScoringService.Api.Features.Reports;

/// <summary>A report as sheets, whose figures are numbers. Amounts are always in thousands of hryvnias.</summary>
internal sealed class ReportWorkbook(Report report, DateOnly date)
{
    private Language Language => report.Language;

    private FinancialAnalysis Analysis => report.Analysis;

    private string Thousands => Language.Say("report.inThousands");

    private IEnumerable<string> Periods => report.Years.Select(year => year.Heading.In(Language));

    public ReportSheet[] Sheets() => [Summary(), Figures(), Ratios(), Scores(), Factors()];

    private ReportSheet Summary()
    {
        var sheet = new ReportSheet(Language.Say("report.rating"), 28, 110);
        void AddAll(string heading, IEnumerable<string?>? texts)
        {
            foreach (var (index, text) in (texts ?? []).OfType<string>().Index())
                sheet.Add(index == 0 ? heading : null, text);
        }

        var rating = report.Rating;
        sheet.AddHeading(Language.Say("report.heading", ("period", report.Latest.Label)), report.Title);
        sheet.Add(null, string.Join(" · ", report.Facts()));
        sheet.Add(null, Language.Say("report.dated", ("date", date)));
        AddAll("", report.Notices.Select(notice => notice.In(Language)));
        if (report.Final is { } final)
        {
            sheet.AddHeading(Language.Say("board.finalGrade"), final.Label.In(Language));
            AddAll("", [final.Why.In(Language), Language.Say("report.byStatementAlone")]);
        }

        sheet.AddHeading(Language.Say(rating.Rough ? "report.roughRating" : "report.rating"), GradeIn(report.Latest));
        sheet.Add(null, rating.Text);
        AddAll("", GradeCaveats.Of(report, Language).Select(caveat => caveat.Text));
        AddAll(Language.Say("report.weaknesses"), rating.Weaknesses?.Select(remark => remark.Text));
        AddAll(Language.Say("report.strengths"), rating.Strengths?.Select(remark => remark.Text));
        AddAll(Language.Say("report.signals"), Analysis.Signals.Select(signal => signal.Text));
        AddAll(
            Language.Say("report.debtService"),
            [Analysis.DebtService.Text, .. Analysis.DebtService.Assumptions ?? []]
        );
        AddAll(Language.Say("cycle.title"), [Analysis.CashCycle!.Text]);
        AddAll(Language.Say("report.ratios"), [Analysis.Industry?.Text]);
        AddAll(
            Language.Say("report.diagnostics"),
            [
                Language.Say("report.diagnosticsNote"),
                Analysis.Stability.Text,
                Analysis.Solvency.Text,
                Analysis.Liquidity.Text,
            ]
        );
        AddAll(Language.Say("report.vote"), [report.Evaluation.Summary.Text]);
        AddAll(Language.Say("report.warnings"), report.Warnings());
        sheet.Add();
        sheet.Add(null, report.Provenance.In(Language));
        sheet.Add(null, Language.Say("report.disclaimer"));
        return sheet;
    }

    private ReportSheet Figures()
    {
        var sheet = new ReportSheet(Language.Say("report.figures"), 52, 14);
        List<(string Name, Series Series, Func<double?, SheetNumber> Write)> rows = [];
        foreach (var figure in MainFigure.All)
            rows.Add((figure.Name.In(Language).Capitalized(), Series.Of(report, figure.IsFlow, figure.Pick), Amount));
        foreach (var figure in CycleFigure.All)
            rows.Add((figure.Name.In(Language), figure.In(report), figure.IsAmount ? Amount : Count));

        var columns = Series.Columns(report, rows.Select(row => row.Series));
        sheet.AddHeading([Thousands, .. columns.Select(LabelOf)]);
        foreach (var (name, series, write) in rows)
            sheet.Add([name, .. columns.Select(period => write(series[period]))]);
        NoteComparatives(sheet, columns, rows.Select(row => row.Series));
        if (report.Latest is { IsTrailing: true, Period: var latest })
        {
            sheet.Add(report.TrailingNote());
            sheet.AddHeading(
                Language.Say("report.samePeriod"),
                latest.YearAgo.Label.In(Language),
                latest.Label.In(Language)
            );
            foreach (var figure in MainFigure.All.Where(figure => figure.IsFlow))
            {
                var own = figure.Pick(Analysis.Figures);
                sheet.Add(figure.Name.In(Language).Capitalized(), Amount(own.Previous), Amount(own.Value));
            }
        }

        var service = Analysis.DebtService;
        sheet.AddHeading(Language.Say("report.debtService"), LabelOf(report.Latest.Period));
        sheet.Add(Language.Say("report.netDebt"), Amount((double?)service.NetDebt));
        sheet.Add(Language.Say("report.interest"), Amount((double?)service.Interest));
        sheet.Add(Language.Say("report.principal"), Amount((double?)service.Principal));
        sheet.Add(Language.Say("report.netDebtToEbitda"), Ratio(service.NetDebtToEbitda));
        sheet.Add(Language.Say("report.interestCover"), Ratio(service.InterestCover));
        sheet.Add(Language.Say("report.debtServiceCover"), Ratio(service.DebtServiceCover));
        return sheet;
    }

    private ReportSheet Ratios()
    {
        var sheet = new ReportSheet(Language.Say("report.ratios"), 52, 34, 14);
        var rows = ClassicRatio.All.Select((_, index) => Series.OfRatio(report, index)).ToList();
        var columns = Series.Columns(report, rows);
        sheet.AddHeading([
            Language.Say("report.indicator"),
            Language.Say("report.formula"),
            .. columns.Select(LabelOf),
            Language.Say("report.norm"),
            Language.Say("report.median"),
            Language.Say("report.percentile"),
        ]);
        foreach (var (ratio, latest, series) in ClassicRatio.All.Zip(Analysis.Ratios, rows))
        {
            Func<double?, SheetNumber> write =
                ratio.IsAmount ? Amount
                : ratio.Measure.IsReturn ? Percent
                : Ratio;
            sheet.Add([
                latest.Name.Capitalized() + (ratio.IsAmount ? ", " + Thousands : null),
                latest.Formula,
                .. columns.Select(period => write(series[period])),
                latest.Norm,
                write(latest.Median),
                latest.Percentile,
            ]);
        }

        NoteComparatives(sheet, columns, rows);
        return sheet;
    }

    private ReportSheet Scores()
    {
        var sheet = new ReportSheet(Language.Say("borrower.models"), 48, 30, 14);
        sheet.AddHeading([
            Language.Say("report.model"),
            Language.Say("report.zone") + ", " + Periods.Last(),
            .. Periods,
        ]);
        sheet.Add([Language.Say("report.grade"), null, .. report.Years.Select(GradeIn)]);
        foreach (var result in report.Results)
        {
            var history = new FactorHistory(report, result);
            var name = NameOf(result) + (result.Applicable ? null : " *");
            sheet.Add([name, history.ZoneOf(result) ?? result.Reason?.Text, .. history.Scores.Select(Ratio)]);
        }

        var votes = report.Years.Select(year => Language.Say(year.Evaluation.Summary.Risk));
        sheet.Add([Language.Say("report.vote"), null, .. votes]);
        if (report.Results.Any(result => !result.Applicable))
            sheet.Add(Language.Say("report.otherIndustry"));
        return sheet;
    }

    private ReportSheet Factors()
    {
        var sheet = new ReportSheet(Language.Say("report.factors"), 6, 52, 34, 16);
        foreach (var result in report.Scored)
        {
            var history = new FactorHistory(report, result);
            IEnumerable<object> WithChanges(IReadOnlyList<double?> values) =>
                values
                    .Concat(history.Steps.Select(step => FactorHistory.Change(values, step)))
                    .Select(value => (object)Ratio(value));

            var steps = history.Steps.Select(step => history.LabelOf(step).In(Language));
            sheet.AddHeading([
                null,
                NameOf(result),
                Language.Say("report.formula"),
                Language.Say("report.weight"),
                .. Periods,
                .. steps,
            ]);
            foreach (var (symbol, factor, values) in history.Factors)
                sheet.Add([symbol, factor.Name.Capitalized(), factor.Formula, factor.Weight, .. WithChanges(values)]);
            if (history.Segment.Definition.Intercept is not 0 and var intercept)
                sheet.Add(null, Language.Say("report.constant"), null, intercept);
            sheet.Add([null, Language.Say("report.score"), null, null, .. WithChanges(history.Scores)]);
            sheet.Add([null, Language.Say("report.zone"), null, null, .. history.Results.Select(history.ZoneOf)]);
        }

        return sheet;
    }

    private string NameOf(ModelResult result) => report.ModelName(result).Capitalized();

    private string GradeIn(ReportYear year) =>
        year.Evaluation.Rating.Grade?.ToString() ?? Language.Say("page.notRated");

    private string LabelOf(Period period) => report.ColumnLabel(period);

    /// <summary>A cell that is a number cannot carry the mark, so the note names the periods.</summary>
    private void NoteComparatives(ReportSheet sheet, List<Period> columns, IEnumerable<Series> rows)
    {
        var periods = columns.FindAll(period => rows.Any(row => row.IsComparative(period)));
        if (periods.Count > 0)
            sheet.Add(Language.Say("report.comparativesIn", ("periods", periods.ConvertAll(period => period.Label))));
    }
}
