using System.Globalization;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;
using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Evaluations;
using ScoringService.Api.Infrastructure.Protocol;
using ScoringService.Core.Scoring;
using ScoringService.Storage;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Queries;

namespace ScoringService.Api.Features.Exports;

internal static class ExportEndpoints
{
    private const string Ndjson = "application/x-ndjson";
    private const string NextHeader = "Next-Changed-Since";
    private const int FlushSize = 64 * 1024;

    public static void MapExports(this RouteGroupBuilder v1) =>
        v1.MapGet("/evaluations", Export)
            .WithTags("Evaluations")
            .Stored(Scope.Read)
            .WithMetadata(
                new StrictQuery(),
                new LinesDoc([typeof(StoredEvaluation), typeof(WithdrawnYear)]),
                new HeaderDoc(NextHeader, "Pass it as `changedSince` next time, once this answer has come whole.")
            )
            .Streams()
            .ProducesFile([Ndjson, .. TableResponse.ContentTypes])
            .ProducesProblem(StatusCodes.Status404NotFound);

    /// <summary>Export the stored evaluations</summary>
    /// <remarks>
    /// Streams each firm's years as they stood when the call began, with their statements, ratings and scores. The
    /// NDJSON can be imported again. To follow changes, pass the `Next-Changed-Since` header of one answer as the
    /// `changedSince` of the next. Here `explain` is false unless it is set. Each line is a `StoredEvaluation`, or a
    /// `WithdrawnYear` if it has `withdrawn`.
    /// </remarks>
    internal static async Task Export(
        [Describe("Only this year.")] int? year,
        [Describe("Only the firms' years that this import wrote, as they stand now.")] Guid? import,
        [Describe("The grade, `A` to `E`, or several joined by commas.")] string? grade,
        [Describe("An ISO 8601 time: only what has changed from then on, withdrawals included.")] string? changedSince,
        [Describe(TableResponse.FormatHelp)] string? format,
        [AsParameters] ScoringQuery query,
        [Describe(BookService.Help)] string? book,
        [Describe(TableHeadings.Help)] string? headings,
        [Describe(TableResponse.ShapeHelp)] string? shape,
        [Describe("`true` adds the interim periods, and to a table the columns `months` and `basis`.")] bool? interims,
        BookService books,
        ExportQuery export,
        ShapedExport shaped,
        DatabaseSession session,
        IOptions<JsonOptions> json,
        HttpContext http
    )
    {
        var cancellation = http.RequestAborted;
        var scorer = (query with { Explain = query.Explain ?? false }).ToScorer();
        var filter = new ExportFilter(
            QueryParameters.Year(year),
            import,
            QueryParameters.Grades(grade),
            QueryParameters.Time("changedSince", changedSince)
        )
        {
            HasInterims = interims == true,
        };
        var (tableFormat, tableShape) = TableResponse.Choose(http.Request, format, shape);
        var names = TableHeadings.From(headings, http);

        await session.BeginStreamingAsync(http);
        var settledAt = await session.SettleAsync(cancellation);
        filter = filter with { Book = await books.RequireAsync(book, cancellation) };
        http.Response.Headers[NextHeader] = settledAt.ToString("O", CultureInfo.InvariantCulture);
        if (tableFormat is not { } chosen)
        {
            await WriteLinesAsync(export.ReadAsync(filter, cancellation), scorer, json.Value.SerializerOptions, http);
            return;
        }

        await TableResponse.WriteAsync(
            http.Response,
            chosen,
            tableShape?.CamelCase() ?? "evaluations",
            table =>
                tableShape is { } plain
                    ? shaped.WriteAsync(filter, plain, scorer, table, names, cancellation)
                    : ExportTable.WriteAsync(
                        export.ReadAsync(filter, cancellation),
                        filter.HasInterims,
                        scorer,
                        table,
                        names,
                        cancellation
                    ),
            cancellation
        );
    }

    private static async Task WriteLinesAsync(
        IAsyncEnumerable<Revision> revisions,
        Scorer scorer,
        JsonSerializerOptions options,
        HttpContext http
    )
    {
        http.Response.ContentType = Ndjson;
        using var lines = new MemoryStream();
        async Task SendAsync()
        {
            await http.Response.Body.WriteAsync(lines.GetBuffer().AsMemory(0, (int)lines.Length), http.RequestAborted);
            lines.SetLength(0);
        }

        await foreach (var revision in revisions)
        {
            Write(revision, scorer, lines, options);
            if (lines.Length >= FlushSize)
                await SendAsync();
        }

        await SendAsync();
    }

    private static void Write(Revision revision, Scorer scorer, Stream lines, JsonSerializerOptions options)
    {
        if (revision.Source == RevisionSource.Withdrawal)
            JsonSerializer.Serialize(lines, WithdrawnYear.From(revision), options);
        else
            JsonSerializer.Serialize(lines, StoredEvaluation.From(revision, scorer), options);
        lines.Write("\n"u8);
    }
}
