using System.Security.Cryptography;
using System.Text.Json;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Retries;

/// <summary>
/// Tells a retry from another request. It reads the whole body, and leaves that for the handler. An upload counts by
/// its files, since a client draws a new multipart boundary each time.
/// </summary>
internal static class RequestFingerprint
{
    public static async Task<byte[]> OfAsync(HttpContext http, ReadLimits limits)
    {
        var request = http.Request;
        var takesFiles = http.GetEndpoint()!.Metadata.GetMetadata<FileBodyDoc>() is not null;
        object?[] parts =
        [
            request.Method,
            request.Path.Value,
            request.Query.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => $"{pair.Key}={pair.Value}"),
            request.Headers.IfMatch.ToString(),
            request.Headers.IfNoneMatch.ToString(),
            takesFiles ? await OfUploadAsync(http) : await OfBodyAsync(request, limits.MaxStatementBytes),
        ];
        return SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(parts));
    }

    private static async Task<object> OfUploadAsync(HttpContext http)
    {
        var upload = (await Upload.BindAsync(http))!;
        var files = await upload.ReceiveAsync(http.RequestAborted);
        http.Features.Set(upload);
        return new { Files = files.Select(file => new { file.Name, file.Length }), Bytes = upload.Sha256() };
    }

    private static async Task<object> OfBodyAsync(HttpRequest request, long limit)
    {
        if (request.ContentLength > limit)
            throw Problem.TooLarge(limit);
        var body = new MemoryStream();
        var block = new byte[16 * 1024];
        while (await request.Body.ReadAsync(block, request.HttpContext.RequestAborted) is > 0 and var length)
        {
            if (body.Length + length > limit)
                throw Problem.TooLarge(limit);
            body.Write(block, 0, length);
        }

        body.Position = 0;
        request.Body = body;
        return SHA256.HashData(body.GetBuffer().AsSpan(0, (int)body.Length));
    }
}
