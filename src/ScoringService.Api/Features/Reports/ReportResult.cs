using ScoringService.Api.Features.Reports.Pages;

namespace ScoringService.Api.Features.Reports;

/// <summary>Answers with a report as a page of its own.</summary>
internal sealed class ReportResult(Report report, ReportDetail detail, TimeProvider time) : IResult
{
    public async Task ExecuteAsync(HttpContext http)
    {
        // The API's report has no script, and an unsaved one has nothing to be refreshed from.
        var refreshes = PageRoute.Serves(http) && report.Revision is not null;
        if (refreshes)
            http.Response.ForbidReuse();
        var page = await ReportPage.RenderAsync(report, detail, time, refreshes);
        http.Response.ContentType = "text/html; charset=utf-8";
        http.Response.Headers.ContentSecurityPolicy = ReportPage.PolicyOf(refreshes);
        await http.Response.WriteAsync(page);
    }
}
