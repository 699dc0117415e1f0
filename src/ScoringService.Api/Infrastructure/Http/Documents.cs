using ScoringService.Filings.Export;

namespace ScoringService.Api.Infrastructure.Http;

internal enum DocumentFormat
{
    Html,
    Xlsx,
}

/// <summary>Answers with something for a person to keep: a page of its own, or a workbook.</summary>
internal static class Documents
{
    public const string FormatHelp = "`html`, the default, or `xlsx` for a workbook.";

    /// <summary>The Content-Security-Policy of a page. It carries it too, so that it holds in a saved copy.</summary>
    public const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    public static string[] ContentTypes { get; } = ["text/html", TableWriter.ContentType(TableFormat.Xlsx)];

    public static DocumentFormat Format(string? format) =>
        QueryParameters.Choice<DocumentFormat>("format", format) ?? DocumentFormat.Html;

    public static Task WritePageAsync(HttpResponse response, string page, string policy = Policy)
    {
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.ContentSecurityPolicy = policy;
        return response.WriteAsync(page);
    }

    public static async Task WriteWorkbookAsync(HttpResponse response, string name, IEnumerable<ReportSheet> sheets)
    {
        var cancellation = response.HttpContext.RequestAborted;
        var bytes = await ReportSheet.ToWorkbookAsync(sheets, cancellation);
        response.ContentType = TableWriter.ContentType(TableFormat.Xlsx);
        response.Headers.ContentDisposition = $"attachment; filename={name}.xlsx";
        response.ContentLength = bytes.Length;
        await response.Body.WriteAsync(bytes, cancellation);
    }
}
