using System.Security.Cryptography;
using System.Text;
using ScoringService.Filings.Export;
using ScoringService.Filings.Input;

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

    /// <summary>The same, with one inline script allowed by its hash.</summary>
    public static string PolicyWith(string script) =>
        $"{Policy}; script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}'";

    public static DocumentFormat Format(string? format) =>
        QueryParameters.Choice<DocumentFormat>("format", format) ?? DocumentFormat.Html;

    /// <summary>For a route whose default is JSON, which is null.</summary>
    public static DocumentFormat? FormatOrJson(string? format) =>
        format is null or "" || format.Equals("json", StringComparison.OrdinalIgnoreCase)
            ? null
            : Wording.ParseName<DocumentFormat>(format)
                ?? throw QueryParameters.NotOneOf("format", format, ["json", .. Wording.Names<DocumentFormat>()]);

    public static Task WritePageAsync(HttpResponse response, string page, string policy = Policy)
    {
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.ContentSecurityPolicy = policy;
        return response.WriteAsync(page);
    }

    public static async Task WriteWorkbookAsync(HttpResponse response, string name, IEnumerable<ReportSheet> sheets)
    {
        var cancellation = response.HttpContext.RequestAborted;

        // A book's loans make megabytes, and half a workbook is no use to anyone, so it is finished on disk first.
        await using var file = TemporaryFile.Create(bufferSize: 64 * 1024);
        await ReportSheet.WriteWorkbookAsync(sheets, file, cancellation);
        file.Position = 0;
        response.ContentType = TableWriter.ContentType(TableFormat.Xlsx);
        response.Headers.ContentDisposition = $"attachment; filename={name}.xlsx";
        response.ContentLength = file.Length;
        await file.CopyToAsync(response.Body, cancellation);
    }
}
