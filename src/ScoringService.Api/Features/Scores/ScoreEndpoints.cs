using System.Buffers;
using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Export;
using ScoringService.Filings.Json;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Scores;

internal static class ScoreEndpoints
{
    private const string Ndjson = "application/x-ndjson";

    public static void MapScores(this RouteGroupBuilder v1)
    {
        var scores = v1.MapGroup("/scores").WithTags("Scores").Stateless(Scope.Score);
        scores.MapPost("", Score).TakesJson<StatementDocument>(Example.Statements).Produces<Evaluation>();
        scores
            .MapPost("/batch", ScoreFile)
            .TakesFiles()
            .Streams()
            .ProducesFile([Ndjson, .. TableResponse.ContentTypes]);
    }

    /// <summary>Score one statement</summary>
    /// <remarks>
    /// Gives the `rating`, which is the verdict to act on: a grade from A to E with the firm's weaknesses and
    /// strengths, or the reason that it has none. `summary` is the published models' vote, and `results` has each
    /// model's score, zone and explanation, or why it cannot be computed. It stores nothing.
    /// </remarks>
    internal static async Task Score(
        [AsParameters] ScoringQuery query,
        HttpContext http,
        JsonBody body,
        GradeMeter grades
    )
    {
        var scorer = query.ToScorer(grades);
        var statement = await body.ReadStatementAsync(http, scorer.Catalog);
        var json = EvaluationJson.Write(scorer.Evaluate(statement));
        http.Response.ContentType = "application/json; charset=utf-8";
        http.Response.ContentLength = json.Length;
        http.Response.BodyWriter.Write(json);
    }

    /// <summary>Score a file of statements</summary>
    /// <remarks>
    /// Takes statutory XML, PDF forms, XLSX, XLSB, XLS, CSV, HTML tables, JSON or NDJSON, signed or not, or a ZIP or
    /// gzip of these, and stores nothing. An upload with no filing is a 400. Answers in input order, XML filings last:
    /// as NDJSON, each line an evaluation or a RecordError, or as a table with a row for each filing and the
    /// rating in its last columns.
    /// </remarks>
    internal static async Task ScoreFile(
        [AsParameters] ScoringQuery query,
        [AsParameters] FileQuery file,
        [FromQuery, Describe(TableResponse.FormatHelp)] string? format,
        [FromQuery, Describe(TableResponse.ShapeHelp)] string? shape,
        Upload upload,
        GradeMeter grades,
        HttpContext http,
        CancellationToken cancellation
    )
    {
        var scorer = query.ToScorer(grades);
        var options = file.ToOptions();
        var (tableFormat, tableShape) = TableResponse.Choose(http.Request, format, shape);
        var records = await upload.ReadRecordsAsync(options, http);
        if (tableFormat is { } chosen)
        {
            await TableResponse.WriteAsync(
                http.Response,
                chosen,
                tableShape?.CamelCase() ?? "scores",
                table =>
                    tableShape is { } plain
                        ? ShapedBatch.WriteAsync(records, plain, scorer, table, cancellation)
                        : ScoreTable.WriteAsync(records, scorer, table, cancellation),
                cancellation
            );
            return;
        }

        http.Response.ContentType = Ndjson;
        await EvaluationJson.WriteLinesAsync(records, scorer, http.Response.Body, cancellation);
    }
}
