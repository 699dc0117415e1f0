using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Reports.Pages;
using ScoringService.Api.Infrastructure.Access;
using ScoringService.Api.Infrastructure.Http;
using ScoringService.Api.Infrastructure.OpenApi;
using ScoringService.Core.Text;
using ScoringService.Storage;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Features.Reports;

internal static class ReportEndpoints
{
    private const string DetailHelp = "`standard`, the default, or `full`, which adds a card for each model.";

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
    /// One self-contained HTML page for a credit committee, which prints on A4. Its first page is the rating, the main
    /// figures and the signals; the analysis and the models follow. It covers up to five stored years, and always has
    /// its explanations.
    /// </remarks>
    internal static async Task GetReport(
        [AsParameters] FirmRoute route,
        [Describe("The year to report on. The default is the latest stored.")] int? year,
        [Describe(DetailHelp)] string? detail,
        [AsParameters] ScoringQuery query,
        ReportBuilder reports,
        EnterpriseStore enterprises,
        HttpResponse response,
        TimeProvider time,
        CancellationToken cancellation
    )
    {
        var depth = DetailOf(detail);
        var scorer = query.ToScorer();
        var firm = await enterprises.FindAsync(route.Code, cancellation) ?? throw route.NotStored();
        var report = await reports.OfStoredAsync(firm, year, scorer, cancellation) ?? throw NoEvaluation(route, year);
        await WriteAsync(response, await ReportPage.RenderAsync(report, depth, time));
    }

    /// <summary>Get a report on an uploaded file</summary>
    /// <remarks>
    /// The same page for one firm's filings, without stored peers, and nothing is stored. From a file of several
    /// firms it takes the one named by `edrpou`, or else the first.
    /// </remarks>
    internal static async Task ReportOnFile(
        [Describe(DetailHelp)] string? detail,
        [AsParameters] ScoringQuery query,
        [AsParameters] FileQuery file,
        HttpContext http,
        TimeProvider time,
        CancellationToken cancellation
    )
    {
        var depth = DetailOf(detail);
        var scorer = query.ToScorer();
        var options = file.ToOptions();
        var upload = await Upload.ReceiveAsync(http, options.Limits, cancellation);
        var report = await BackgroundWork.RunAsync(() =>
            ReportBuilder.OfUpload(upload.Files, options, scorer, cancellation)
        );
        await WriteAsync(http.Response, await ReportPage.RenderAsync(report, depth, time));
    }

    private static ProblemException NoEvaluation(FirmRoute route, int? year)
    {
        if (year is null)
            return Problem.NotFound(new Message("report.noEvaluation", ("code", route.Code)));
        return Problem.NotFound(new Message("report.noEvaluationFor", ("code", route.Code), ("year", year)));
    }

    private static ReportDetail DetailOf(string? detail) =>
        QueryParameters.Choice<ReportDetail>("detail", detail) ?? ReportDetail.Standard;

    public static async Task WriteAsync(HttpResponse response, string page)
    {
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.ContentSecurityPolicy = ReportPage.Policy;
        await response.WriteAsync(page);
    }
}
