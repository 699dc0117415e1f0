using System.Buffers;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Http;

/// <summary>
/// A request's files, raw or multipart, copied whole to a temporary file before any is read. Archives need that,
/// and common clients deadlock when a large answer starts before they have finished sending.
/// </summary>
internal sealed class Upload : IDisposable
{
    private const int MostParts = 100_000;

    private readonly FileStream _spool = TemporaryFile.Create();
    private readonly List<InputFile> _files = [];
    private readonly long _limit;

    private Upload(long limit) => _limit = limit;

    public IReadOnlyList<InputFile> Files => _files;

    /// <summary>The upload lasts until the response ends.</summary>
    public static async Task<Upload> ReceiveAsync(HttpContext http, ReadLimits limits, CancellationToken cancellation)
    {
        if (http.Request.ContentLength > limits.MaxUploadBytes)
            throw Problem.TooLarge(limits.MaxUploadBytes);
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server)
            server.MaxRequestBodySize = limits.MaxUploadBytes;

        var upload = new Upload(limits.MaxUploadBytes);
        http.Response.RegisterForDispose(upload);
        if (
            MediaTypeHeaderValue.TryParse(http.Request.ContentType, out var type)
            && type.Type.Equals("multipart", StringComparison.OrdinalIgnoreCase)
        )
        {
            await upload.AddPartsAsync(http.Request, HeaderUtilities.RemoveQuotes(type.Boundary), cancellation);
        }
        else
        {
            await upload.AddAsync(
                FileName(http.Request.GetTypedHeaders().ContentDisposition) ?? "upload",
                http.Request.Body,
                cancellation
            );
        }

        return upload._files.Count > 0 ? upload : throw Problem.Invalid("$", "The multipart body holds no file.");
    }

    public void Dispose() => _spool.Dispose();

    private async Task AddPartsAsync(HttpRequest request, StringSegment boundary, CancellationToken cancellation)
    {
        if (boundary.Length is 0 or > 200)
            throw Problem.Invalid("$", "The multipart Content-Type has no usable boundary.");
        try
        {
            var parts = new MultipartReader(boundary.Value!, request.Body, 64 * 1024);
            for (var count = 1; await parts.ReadNextSectionAsync(cancellation) is { } part; count++)
            {
                var disposition = part.GetContentDispositionHeader();
                var (fileName, field) = (FileName(disposition), disposition?.Name.Value ?? "");
                if (count > MostParts)
                {
                    throw Problem.Invalid(
                        "$",
                        $"The body has more than the limit of {MostParts:N0} parts. Send a ZIP."
                    );
                }

                // Ignoring a field such as year=2024 would silently read the file without it.
                if (fileName is null && field is not ("" or "file" or "files"))
                {
                    throw Problem.Invalid(
                        Spelling.Shorten(field),
                        "This part is not a file. Give options in the query string."
                    );
                }

                await AddAsync(fileName ?? $"part {count}", part.Body, cancellation);
            }
        }
        catch (Exception fault)
            when (fault is InvalidDataException
                || (
                    fault.GetType() == typeof(IOException)
                    && fault.Source == typeof(MultipartReader).Assembly.GetName().Name
                )
            )
        {
            throw Problem.Invalid("$", $"The multipart body is malformed or cut short: {fault.Message}");
        }
    }

    private async Task AddAsync(string name, Stream content, CancellationToken cancellation)
    {
        var (start, buffer) = (_spool.Position, ArrayPool<byte>.Shared.Rent(256 * 1024));
        while (await content.ReadAsync(buffer, cancellation) is > 0 and var read)
        {
            if (_spool.Position + read > _limit)
                throw Problem.TooLarge(_limit);

            // This only reaches the page cache. An asynchronous write would add a thread switch for each piece.
            _spool.Write(buffer, 0, read);
        }

        ArrayPool<byte>.Shared.Return(buffer);
        _files.Add(InputFile.Of(name, _spool, start, _spool.Position - start));
    }

    private static string? FileName(ContentDispositionHeaderValue? header) =>
        (header?.FileNameStar.HasValue == true ? header.FileNameStar : header?.FileName) is { Length: > 0 } name
            ? name.Value
            : null;
}
