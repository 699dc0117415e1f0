using System.IO.Compression;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.ResponseCompression;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Protocol;

/// <summary>gzip in both directions, for callers that ask for it.</summary>
internal static class Compression
{
    /// <summary>Lets a handler meet its own limit, and name it, before the framework meets this one.</summary>
    private const long Headroom = 1 << 20;

    public static void AddCompression(this WebApplicationBuilder builder)
    {
        // Brotli reports damaged input as a bug would be reported.
        builder.Services.AddRequestDecompression(requests => requests.DecompressionProviders.Remove("br"));
        builder.Services.AddResponseCompression(responses =>
        {
            // A browser sends no session with what another site fetches, so none can measure a secret's packed size.
            responses.EnableForHttps = true;
            responses.Providers.Add<GzipCompressionProvider>();
            responses.MimeTypes =
            [
                .. ResponseCompressionDefaults.MimeTypes,
                "application/problem+json",
                "application/x-ndjson",
                "text/csv",
                "text/yaml",
            ];
        });
    }

    /// <summary>Handlers see only the unpacked bytes, so those are what their limits count.</summary>
    public static void UsePackedBodies(this WebApplication app)
    {
        var limits = app.Services.GetRequiredService<ReadLimits>();
        app.UseWhen(
            http => http.Request.Headers.ContentEncoding.Count > 0,
            packed => packed.Use((http, next) => GuardAsync(http, next, limits)).UseRequestDecompression()
        );
    }

    private static async Task GuardAsync(HttpContext http, RequestDelegate next, ReadLimits limits)
    {
        // The framework fixes the limit on unpacked bytes now, before an upload's handler can raise it.

        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server)
            server.MaxRequestBodySize = Math.Max(limits.MaxUploadBytes, limits.MaxStatementBytes) + Headroom;
        try
        {
            await next(http);
        }
        catch (InvalidDataException fault) when (fault.Source == typeof(GZipStream).Assembly.GetName().Name)
        {
            throw Problem.Invalid("$", new Message("http.badEncoding"));
        }
    }
}
