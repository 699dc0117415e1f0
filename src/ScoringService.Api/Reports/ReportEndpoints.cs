using ScoringService.Api.Access;
using ScoringService.Api.Enterprises;
using ScoringService.Api.Http;
using ScoringService.Api.OpenApi;
using ScoringService.Core.Resolution;
using ScoringService.Core.Scoring;
using ScoringService.Core.Text;
using ScoringService.Filings.Export;
using ScoringService.Filings.Readers;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Queries;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Reports;

internal static class ReportEndpoints
{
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
    /// <remarks>One self-contained HTML page for a credit committee, which prints on A4. It covers up to five stored years, and always has its explanations.</remarks>
    internal static async Task GetReport(
        [AsParameters] FirmRoute route,
        [Describe("The year to report on. The default is the latest stored.")] int? year,
        [AsParameters] ScoringQuery query,
        EnterpriseStore enterprises,
        EvaluationStore reader,
        PeerQuery peers,
        HttpResponse response,
        CancellationToken cancellation
    )
    {
        var firm = await enterprises.FindAsync(route.Code, cancellation) ?? throw route.NotStored();
        var revisions = (await reader.HistoryAsync(route.Code, cancellation))
            .Where(revision => !(revision.Year > year))
            .TakeLast(ReportData.MostYears)
            .ToList();
        if (revisions is not [.., var latest] || latest.Year != (year ?? latest.Year))
            throw Problem.NotFound($"Enterprise {route.Code} has no evaluation{(year is null ? "" : $" for {year}")}.");

        var (scorer, row) = ((query with { Explain = true }).ToScorer(), latest);
        var years = Years(
            revisions.ConvertAll(revision => revision.Evaluate(scorer)),
            revisions.Select(revision => new Figures(revision.Statement)),
            scorer
        );
        var provenance = scorer.Language.Pick(
            $"Revision {row.Number}, recorded on {row.CreatedAt:yyyy-MM-dd} at {row.CreatedAt:HH:mm} UTC by {row.CreatedBy}.",
            $"Редакція {row.Number}, записана {row.CreatedAt:dd.MM.yyyy} о {row.CreatedAt:HH:mm} UTC; автор запису — {row.CreatedBy}."
        );
        await WriteAsync(
            response,
            new ReportData(scorer, years, firm.Name, latest.Statement.Kved?.ToString(), provenance)
            {
                Peers = await peers.RunAsync(latest, scorer, cancellation),
            }
        );
    }

    /// <summary>Get a report on an uploaded file</summary>
    /// <remarks>The same page for one firm's filings, without peers, and nothing is stored. From a file of several firms it takes the one named by `edrpou`, or else the first.</remarks>
    internal static async Task ReportOnFile(
        [AsParameters] ScoringQuery query,
        [AsParameters] FileQuery file,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var (scorer, options) = ((query with { Explain = true }).ToScorer(), file.ToOptions());
        var upload = await Upload.ReceiveAsync(http, options.Limits, cancellation);
        var firm = await Background.RunAsync(() =>
            UploadedFirm.Pick(
                FilingReader.Read(upload.Files, options, cancellation),
                options.NewDraft().Edrpou,
                scorer.Language
            )
        );

        var years = Years(
            firm.Records.ConvertAll(record => EvaluationJson.Evaluate(record, scorer)),
            firm.Records.Select(record => new Figures(record.Statement!)),
            scorer
        );
        var statement = firm.Records[^1].Statement!;
        var provenance = scorer.Language.Pick(
            "From an uploaded file. Nothing was stored.",
            "За завантаженим файлом. Нічого не збережено."
        );
        await WriteAsync(
            http.Response,
            new ReportData(scorer, years, statement.Name, statement.Kved?.ToString(), provenance)
            {
                Notices = firm.Notices,
            }
        );
    }

    private static List<ReportYear> Years(List<Evaluation> evaluations, IEnumerable<Figures> figures, Scorer scorer) =>
        [
            .. History
                .WithChanges(evaluations, scorer.Catalog)
                .Zip(figures, (evaluation, read) => new ReportYear(evaluation, read)),
        ];

    private static Task WriteAsync(HttpResponse response, ReportData report)
    {
        (response.ContentType, response.Headers.ContentSecurityPolicy) = (
            "text/html; charset=utf-8",
            ReportPage.Policy
        );
        return response.WriteAsync(ReportPage.Render(report));
    }
}
