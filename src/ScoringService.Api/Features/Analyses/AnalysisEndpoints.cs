using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Core.Analysis;
using ScoringService.Filings.Json;
using ScoringService.Storage;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Analyses;

internal static class AnalysisEndpoints
{
    public static void MapAnalyses(this RouteGroupBuilder v1)
    {
        v1.MapPost("/analyses", Analyze)
            .WithTags("Scores")
            .Stateless(Scope.Score)
            .TakesJson<StatementDocument>(Example.Statements);
        v1.MapGet("/enterprises/{edrpou}/evaluations/{year}/analysis", GetAnalysis)
            .WithTags("Evaluations")
            .Stored(Scope.Read)
            .ProducesProblem(StatusCodes.Status404NotFound);
        v1.MapGet("/enterprises/{edrpou}/interims/{year}/{months}/analysis", GetInterimAnalysis)
            .WithTags("Interims")
            .Stored(Scope.Read)
            .ProducesProblem(StatusCodes.Status404NotFound);
        v1.MapGet(RevisionEndpoints.Route + "/analysis", GetRevisionAnalysis)
            .WithTags("Evaluations")
            .Stored(Scope.Read)
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    /// <summary>Analyse one statement</summary>
    /// <remarks>
    /// Gives the main figures, 24 ratios with their industry percentiles, signals, debt service and the textbook
    /// diagnostics. The opening balance and `previousIncome` give the year before. None of it counts towards the
    /// rating, and nothing is stored.
    /// </remarks>
    internal static async Task<Ok<FinancialAnalysis>> Analyze(
        [Describe(RequestLanguage.Help)] string? lang,
        HttpContext http,
        JsonBody body,
        SharedState state
    )
    {
        var analyzer = new Analyzer { Language = http.Language(lang) };
        return TypedResults.Ok(analyzer.Analyze(await body.ReadStatementAsync(http, state.Catalog)));
    }

    /// <summary>Analyse a stored statement</summary>
    /// <remarks>
    /// As `POST /v1/analyses`. The stored year before supplies what the statement lacks of it, and percentiles are
    /// among the stored firms of the KVED division and year where 30 or more of them trade.
    /// </remarks>
    internal static async Task<Ok<FinancialAnalysis>> GetAnalysis(
        [AsParameters] FirmRoute route,
        [Describe(EvaluationEndpoints.YearHelp, "2025")] int year,
        [Describe(RequestLanguage.Help)] string? lang,
        [Describe("The same as `…/revisions/{revision}/analysis`.")] int? revision,
        HttpContext http,
        EvaluationService evaluations,
        AnalysisQuery analyses,
        CancellationToken cancellation
    )
    {
        var language = http.Language(lang);
        var found = revision is { } number
            ? (
                await evaluations.RequirePastAsync(route.Code, EvaluationService.Year(year), number, cancellation)
            ).Subject
            : await evaluations.RequireAsync(route.Code, EvaluationService.Year(year), revision: null, cancellation);
        return TypedResults.Ok(await analyses.RunAsync(found, language, cancellation));
    }

    /// <summary>Analyse a stored interim statement</summary>
    /// <remarks>
    /// Ratios and debt service are those of its last twelve months, where it has them, and percentiles are among the
    /// last full year's firms. Signals compare it with the same months of last year.
    /// </remarks>
    internal static async Task<Ok<FinancialAnalysis>> GetInterimAnalysis(
        [AsParameters] FirmRoute route,
        [AsParameters] InterimRoute interim,
        [Describe(RequestLanguage.Help)] string? lang,
        HttpContext http,
        EvaluationService evaluations,
        AnalysisQuery analyses,
        CancellationToken cancellation
    )
    {
        var language = http.Language(lang);
        var found = await evaluations.RequireAsync(route.Code, interim.ToPeriod(), revision: null, cancellation);
        return TypedResults.Ok(await analyses.RunAsync(found, language, cancellation));
    }

    /// <summary>Analyse a revision</summary>
    /// <remarks>
    /// On that revision, with the year before as it stood then. Percentiles come from the shipped quantiles, since the
    /// stored firms change.
    /// </remarks>
    internal static Task<Ok<FinancialAnalysis>> GetRevisionAnalysis(
        [AsParameters] FirmRoute route,
        [Describe(EvaluationEndpoints.YearHelp, "2025")] int year,
        [Describe(RevisionEndpoints.NumberHelp, "1")] int revision,
        [Describe(RequestLanguage.Help)] string? lang,
        HttpContext http,
        EvaluationService evaluations,
        AnalysisQuery analyses,
        CancellationToken cancellation
    ) => GetAnalysis(route, year, lang, revision, http, evaluations, analyses, cancellation);
}
