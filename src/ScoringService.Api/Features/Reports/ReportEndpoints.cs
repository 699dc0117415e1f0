using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Api.Features.Reports.Sections;
using ScoringService.Core.Statements;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Reports;

internal static class ReportEndpoints
{
    public static void MapReports(this RouteGroupBuilder v1)
    {
        var reports = v1.MapGroup("").WithTags("Reports");
        reports
            .MapGet("/enterprises/{edrpou}/report", GetReport)
            .Stored(Scope.Read)
            .ProducesFile(Documents.ContentTypes)
            .ProducesProblem(StatusCodes.Status404NotFound);
        reports
            .MapGet(RevisionEndpoints.Route + "/report", GetRevisionReport)
            .Stored(Scope.Read)
            .ProducesFile(Documents.ContentTypes)
            .ProducesProblem(StatusCodes.Status404NotFound);
        reports
            .MapPost("/reports", ReportOnFile)
            .Stateless(Scope.Score)
            .TakesFiles()
            .ProducesFile(Documents.ContentTypes);
    }

    /// <summary>Get an enterprise's report</summary>
    /// <remarks>
    /// One self-contained HTML page for a credit committee, which prints on A4. Its first page is the rating, the main
    /// figures and the signals; the analysis and the models follow. It covers up to five stored years, and always has
    /// its explanations. The workbook has the same figures as numbers, for every year and every model.
    ///
    /// It is on a full year unless `months` or `interims` asks for an interim statement, whose last twelve months then
    /// stand beside the full years. Where an override, arrears or a default change the grade today, the final grade leads.
    /// </remarks>
    internal static async Task<ReportResult> GetReport(
        [AsParameters] FirmRoute route,
        [Describe("The year to report on. The default is the latest stored.")] int? year,
        [Describe("Reports on the interim statement for the first 3, 6 or 9 months of `year`.")] int? months,
        [Describe("`true` makes the default the latest period, annual or interim, and says how old it is.")]
            bool? interims,
        [Describe(ReportLayout.DetailHelp)] string? detail,
        [AsParameters] ScoringQuery query,
        [Describe("Reports on this revision of `year`, as things stood when it was stored.")] int? revision,
        [Describe(Documents.FormatHelp)] string? format,
        ReportService reports,
        EvaluationService evaluations,
        EnterpriseStore enterprises,
        BookRiskService risks,
        TimeProvider time,
        CancellationToken cancellation
    )
    {
        var layout = ReportLayout.Of(detail, format);
        var scorer = query.ToScorer();
        var firm = await route.RequireNamedAsync(enterprises, cancellation);
        var period = EvaluationService.Named(year, months);
        var yearsOnly = period is not { IsInterim: true } && !(interims ?? PageRoute.Serves(query.Request.HttpContext));
        var report = revision is { } number
            ? await reports.OfPastAsync(
                await evaluations.RequirePastAsync(route.Code, period, number, cancellation),
                scorer,
                layout.Scope,
                cancellation
            )
            : await reports.OfStoredAsync(firm, period, scorer, cancellation, layout.Scope, yearsOnly)
                ?? throw NoEvaluation(route, period);
        if (revision is null)
            report.Final = FinalVerdict.Of((await risks.GradesAsync([firm.Edrpou], cancellation)).Values.Single());
        return new ReportResult(report, layout, time);
    }

    /// <summary>Get the report on a revision</summary>
    /// <remarks>
    /// The report as things stood when the revision was stored: its rating and status, the firm's name, and the
    /// earlier years as they were then. Percentiles come from the shipped quantiles, since the stored firms change.
    /// </remarks>
    internal static Task<ReportResult> GetRevisionReport(
        [AsParameters] FirmRoute route,
        [Describe(EvaluationEndpoints.YearHelp, "2025")] int year,
        [Describe(RevisionEndpoints.NumberHelp, "1")] int revision,
        [Describe(ReportLayout.DetailHelp)] string? detail,
        [AsParameters] ScoringQuery query,
        [Describe(Documents.FormatHelp)] string? format,
        ReportService reports,
        EvaluationService evaluations,
        EnterpriseStore enterprises,
        BookRiskService risks,
        TimeProvider time,
        CancellationToken cancellation
    ) =>
        GetReport(
            route,
            year,
            months: null,
            interims: null,
            detail,
            query,
            revision,
            format,
            reports,
            evaluations,
            enterprises,
            risks,
            time,
            cancellation
        );

    /// <summary>Get a report on an uploaded file</summary>
    /// <remarks>
    /// The same page for one firm's filings, without stored peers, and nothing is stored. From a file of several
    /// firms it takes the one named by `edrpou`, or else the first.
    /// </remarks>
    internal static async Task<ReportResult> ReportOnFile(
        [Describe(ReportLayout.DetailHelp)] string? detail,
        [AsParameters] ScoringQuery query,
        [AsParameters] FileQuery file,
        [Describe(Documents.FormatHelp)] string? format,
        Upload upload,
        TimeProvider time,
        CancellationToken cancellation
    )
    {
        var layout = ReportLayout.Of(detail, format);
        var scorer = query.ToScorer();
        var options = file.ToOptions();
        var files = await upload.ReceiveAsync(cancellation);
        var report = await BackgroundWork.RunAsync(() =>
            ReportService.OfUpload(files, options, scorer, cancellation, layout.Scope)
        );
        return new ReportResult(report, layout, time);
    }

    private static ProblemException NoEvaluation(FirmRoute route, Period? asked)
    {
        if (asked is not { } period)
            return Problem.NotFound(new Message("report.noEvaluation", ("code", route.Code)), ErrorCode.UnknownYear);
        return Problem.NotFound(
            new Message("report.noEvaluationFor", ("code", route.Code), ("period", period.InWords)),
            ErrorCode.UnknownYear
        );
    }
}
