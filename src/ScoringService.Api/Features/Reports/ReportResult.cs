using ScoringService.Api.Features.Reports.Pages;

namespace ScoringService.Api.Features.Reports;

/// <summary>Answers with a report as a page of its own.</summary>
internal sealed class ReportResult(Report report, ReportDetail detail, TimeProvider time) : IResult
{
    public async Task ExecuteAsync(HttpContext http)
    {
        var page = await ReportPage.RenderAsync(report, detail, time);
        http.Response.ContentType = "text/html; charset=utf-8";
        http.Response.Headers.ContentSecurityPolicy = ReportPage.Policy;
        await http.Response.WriteAsync(page);
    }
}
