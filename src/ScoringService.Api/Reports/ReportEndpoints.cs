using ScoringService.Api.Access;
using ScoringService.Api.Enterprises;
using ScoringService.Api.Http;
using ScoringService.Api.OpenApi;
using ScoringService.Core.Text;
using ScoringService.Storage;
using ScoringService.Storage.Records;
using ScoringService.Web.Reports;
using ScoringService.Web.Reports.Components;

namespace ScoringService.Api.Reports;

internal static class ReportEndpoints
{
    public static void AddReports(this WebApplicationBuilder builder) => builder.Services.AddSingleton<ReportBuilder>();

    public static void MapReports(this RouteGroupBuilder v1)
    {
        var reports = v1.MapGroup("").WithTags("Reports");
        reports
            .MapGet("/enterprises/{edrpou}/report", GetReport)
            .Stored(Scope.Read)
            .ProducesFile("text/html")
            .ProducesProblem(StatusCodes.Status404NotFound);
        reports.MapPost("/reports", ReportOnFile).Stateless(Scope.Score).TakesFiles().ProducesFile("text/html");
    }

    /// <summary>Get an enterprise's report</summary>
    /// <remarks>
    /// One self-contained HTML page for a credit committee, which prints on A4. It leads with the rating, covers up to
    /// five stored years, and always has its explanations.
    /// </remarks>
    internal static async Task GetReport(
        [AsParameters] FirmRoute route,
        [Describe("The year to report on. The default is the latest stored.")] int? year,
        [AsParameters] ScoringQuery query,
        ReportBuilder reports,
        EnterpriseStore enterprises,
        HttpResponse response,
        CancellationToken cancellation
    )
    {
        var report = await reports.OfStoredAsync(route.Code, year, query.ToScorer(), cancellation);
        if (report is null)
        {
            var firm = await enterprises.FindAsync(route.Code, cancellation);
            throw firm is null ? route.NotStored() : NoEvaluation(route, year);
        }

        await WriteAsync(response, report);
    }

    /// <summary>Get a report on an uploaded file</summary>
    /// <remarks>
    /// The same page for one firm's filings, without peers, and nothing is stored. From a file of several firms it
    /// takes the one named by `edrpou`, or else the first.
    /// </remarks>
    internal static async Task ReportOnFile(
        [AsParameters] ScoringQuery query,
        [AsParameters] FileQuery file,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var scorer = query.ToScorer();
        var options = file.ToOptions();
        var upload = await Upload.ReceiveAsync(http, options.Limits, cancellation);
        var report = await Background.RunAsync(() =>
            ReportBuilder.OfUpload(upload.Files, options, scorer, cancellation)
        );
        await WriteAsync(http.Response, report);
    }

    private static ProblemException NoEvaluation(FirmRoute route, int? year)
    {
        if (year is null)
            return Problem.NotFound(new Message("report.noEvaluation", ("code", route.Code)));
        return Problem.NotFound(new Message("report.noEvaluationFor", ("code", route.Code), ("year", year)));
    }

    private static async Task WriteAsync(HttpResponse response, Report report)
    {
        var page = await ReportPage.RenderAsync(report);
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.ContentSecurityPolicy = ReportPage.Policy;
        await response.WriteAsync(page);
    }
}
