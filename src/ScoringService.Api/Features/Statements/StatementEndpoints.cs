using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Filings.Export;

namespace ScoringService.Api.Features.Statements;

internal static class StatementEndpoints
{
    public static void MapStatements(this RouteGroupBuilder v1) =>
        v1.MapGroup("/statements")
            .WithTags("Scores")
            .Stateless(Scope.Score)
            .MapPost("", ReadStatements)
            .TakesFiles()
            .Streams()
            .Produces<UploadReading>();

    /// <summary>Show how an upload is read</summary>
    /// <remarks>
    /// Takes the same files as a batch, and scores and stores nothing. Gives each statement as JSON, with where it
    /// came from and what was not used, and names every file and sheet that failed or was skipped.
    /// </remarks>
    internal static async Task ReadStatements([AsParameters] FileQuery file, Upload upload, HttpContext http)
    {
        var language = http.Language();
        var records = await upload.ReadRecordsAsync(file.ToOptions(), http);
        http.Response.ContentType = "application/json; charset=utf-8";
        await ReadingJson.WriteAsync(records, language, http.Response.Body, http.RequestAborted);
    }
}
