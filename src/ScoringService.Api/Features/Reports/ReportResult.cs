using ScoringService.Api.Features.Reports.Pages;

namespace ScoringService.Api.Features.Reports;

/// <summary>Answers with a report as a page of its own, or as a workbook.</summary>
internal sealed class ReportResult(Report report, ReportLayout layout, TimeProvider time) : IResult
{
    public async Task ExecuteAsync(HttpContext http)
    {
        if (layout.Format == DocumentFormat.Xlsx)
        {
            var part = report.Latest.Statement.IsInterim ? $"-{report.Evaluation.Months}m" : null;
            var name = $"report-{report.Evaluation.Edrpou ?? "unnamed"}-{report.Evaluation.Year}{part}";
            await Documents.WriteWorkbookAsync(http.Response, name, new ReportWorkbook(report, time.Today()).Sheets());
            return;
        }

        // The API's report has no script, and an unsaved one has nothing to be refreshed from.
        var refreshes = PageRoute.Serves(http) && report.Revision is not null;
        if (refreshes)
            http.Response.ForbidReuse();
        var page = await ReportPage.RenderAsync(report, layout.Detail, time, refreshes);
        await Documents.WritePageAsync(http.Response, page, ReportPage.PolicyOf(refreshes));
    }
}
