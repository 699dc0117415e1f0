using ScoringService.Filings.Export;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>Answers with a table when `format` or Accept asks for one.</summary>
internal static class TableResponse
{
    public const string FormatHelp =
        "`csv`, `excelCsv` (semicolons and decimal commas, for Ukrainian Excel) or `xlsx`. "
        + "The default comes from Accept, and then is JSON.";

    public const string ShapeHelp =
        "A plain table for analysis, in CSV unless `format` says otherwise. `figures` has a row for each firm and "
        + "period, with its grade and items such as `revenue`. `scores` has one for each model too, with its factors.";

    public static string[] ContentTypes { get; } = ["text/csv", TableWriter.ContentType(TableFormat.Xlsx)];

    /// <summary>Null means JSON.</summary>
    public static TableFormat? Format(HttpRequest request, string? format)
    {
        if (!string.IsNullOrEmpty(format))
        {
            if (format.ToUpperInvariant() is "JSON" or "NDJSON")
                return null;
            return Wording.ParseName<TableFormat>(format)
                ?? throw QueryParameters.NotOneOf(
                    "format",
                    format,
                    ["json", "ndjson", .. Wording.Names<TableFormat>()]
                );
        }

        var wanted = request
            .GetTypedHeaders()
            .Accept.Where(range => range.Quality is not 0)
            .OrderByDescending(range => range.Quality ?? 1)
            .Select(range => range.MediaType.Value!.ToLowerInvariant())
            .FirstOrDefault(type => ContentTypes.Contains(type) || type.EndsWith("json", StringComparison.Ordinal));
        if (wanted == ContentTypes[0])
            return TableFormat.Csv;
        return wanted == ContentTypes[1] ? TableFormat.Xlsx : null;
    }

    /// <summary>A shape is always a table.</summary>
    public static (TableFormat? Format, TableShape? Shape) Choose(HttpRequest request, string? format, string? shape)
    {
        var table = Format(request, format);
        if (QueryParameters.Choice<TableShape>("shape", shape) is not { } chosen)
            return (table, null);
        if (table is null && !string.IsNullOrEmpty(format))
            throw Problem.Invalid("format", new Message("export.shapeNeedsTable"));
        return (table ?? TableFormat.Csv, chosen);
    }

    public static async Task WriteAsync(
        HttpResponse response,
        TableFormat format,
        string name,
        Func<TableWriter, Task> write,
        CancellationToken cancellation
    )
    {
        response.ContentType = TableWriter.ContentType(format);
        var extension = format == TableFormat.Xlsx ? "xlsx" : "csv";
        response.Headers.ContentDisposition = $"attachment; filename={name}.{extension}";

        // Half a workbook is no use to anyone, so it is finished on disk before its first byte is sent.
        await using var workbook = format == TableFormat.Xlsx ? TemporaryFile.Create(bufferSize: 64 * 1024) : null;
        await using (var table = await TableWriter.CreateAsync(format, workbook ?? response.Body, cancellation))
            await write(table);
        if (workbook is null)
            return;
        workbook.Position = 0;
        response.ContentLength = workbook.Length;
        await workbook.CopyToAsync(response.Body, cancellation);
    }
}
