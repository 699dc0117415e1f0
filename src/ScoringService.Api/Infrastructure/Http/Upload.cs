using System.Buffers;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>
/// A request's files, raw or multipart, copied whole to a temporary file before any is read. Archives need that,
/// and common clients deadlock when a large answer starts before they have finished sending.
/// </summary>
internal sealed class Upload : IDisposable
{
    /// <summary>What positions call a body that came with no file name.</summary>
    public const string RawBodyName = "upload";

    private const int MaxParts = 100_000;

    private readonly FileStream _spool = TemporaryFile.Create();
    private readonly List<InputFile> _files = [];
    private readonly long _limit;
    private readonly PauseLimit _pause;

    private Upload(long limit, PauseLimit pause)
    {
        _limit = limit;
        _pause = pause;
    }

    public IReadOnlyList<InputFile> Files => _files;

    /// <summary>The upload lasts until the response ends.</summary>
    public static async Task<Upload> ReceiveAsync(HttpContext http, ReadLimits limits, CancellationToken cancellation)
    {
        if (http.Request.ContentLength > limits.MaxUploadBytes)
            throw Problem.TooLarge(limits.MaxUploadBytes);
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server)
            server.MaxRequestBodySize = limits.MaxUploadBytes;

        using var pause = new PauseLimit(http, cancellation);
        var upload = new Upload(limits.MaxUploadBytes, pause);
        http.Response.RegisterForDispose(upload);
        try
        {
            await upload.AddBodyAsync(http.Request, pause.Token);
        }
        catch (OperationCanceledException) when (pause.IsPassed)
        {
            throw pause.Refusal();
        }

        return upload._files.Count > 0 ? upload : throw Problem.Invalid("$", new Message("multipart.noFile"));
    }

    /// <summary>The files of a form that has been read already. There may be none.</summary>
    public static async Task<Upload> OfFormAsync(HttpContext http, ReadLimits limits)
    {
        using var pause = new PauseLimit(http, http.RequestAborted);
        var upload = new Upload(limits.MaxUploadBytes, pause);
        http.Response.RegisterForDispose(upload);
        foreach (var file in http.Request.Form.Files)
        {
            await using var content = file.OpenReadStream();
            await upload.AddAsync(file.FileName, content, pause.Token);
        }

        return upload;
    }

    /// <summary>Of the files' bytes, one after another.</summary>
    public byte[] Sha256()
    {
        _spool.Position = 0;
        return SHA256.HashData(new BufferedStream(_spool, 256 * 1024));
    }

    public void Dispose() => _spool.Dispose();

    private Task AddBodyAsync(HttpRequest request, CancellationToken cancellation)
    {
        if (
            MediaTypeHeaderValue.TryParse(request.ContentType, out var type)
            && type.Type.Equals("multipart", StringComparison.OrdinalIgnoreCase)
        )
        {
            return AddPartsAsync(request, HeaderUtilities.RemoveQuotes(type.Boundary), cancellation);
        }

        var name = FileName(request.GetTypedHeaders().ContentDisposition) ?? RawBodyName;
        return AddAsync(name, request.Body, cancellation);
    }

    private async Task AddPartsAsync(HttpRequest request, StringSegment boundary, CancellationToken cancellation)
    {
        if (boundary.Length is 0 or > 200)
            throw Problem.Invalid("$", new Message("multipart.noBoundary"));
        try
        {
            var parts = new MultipartReader(boundary.Value!, request.Body, 64 * 1024);
            for (var count = 1; await parts.ReadNextSectionAsync(cancellation) is { } part; count++)
            {
                if (count > MaxParts)
                    throw Problem.Invalid("$", new Message("multipart.tooManyParts", ("limit", MaxParts)));

                // Ignoring a field such as year=2024 would silently read the file without it.
                var disposition = part.GetContentDispositionHeader();
                var fileName = FileName(disposition);
                var field = disposition?.Name.Value ?? "";
                if (fileName is null && field is not ("" or "file" or "files"))
                    throw Problem.Invalid(Spelling.Shorten(field), new Message("multipart.notFile"));

                await AddAsync(fileName ?? $"part {count}", part.Body, cancellation);
            }
        }
        catch (Exception fault) when (IsMalformedMultipart(fault))
        {
            throw Problem.Invalid("$", new Message("multipart.malformed", ("cause", fault.Message)));
        }
    }

    public static bool IsMalformedMultipart(Exception fault)
    {
        var isFromReader = fault.Source == typeof(MultipartReader).Assembly.GetName().Name;
        return isFromReader && (fault is InvalidDataException || fault.GetType() == typeof(IOException));
    }

    private async Task AddAsync(string name, Stream content, CancellationToken cancellation)
    {
        var start = _spool.Position;
        var buffer = ArrayPool<byte>.Shared.Rent(256 * 1024);
        while (true)
        {
            var read = await content.ReadAsync(buffer, cancellation);
            _pause.Restart();
            if (read == 0)
                break;
            if (_spool.Position + read > _limit)
                throw Problem.TooLarge(_limit);

            // This only reaches the page cache. An asynchronous write would add a thread switch for each piece.
            _spool.Write(buffer, 0, read);
        }

        ArrayPool<byte>.Shared.Return(buffer);
        _files.Add(InputFile.Of(name, _spool, start, _spool.Position - start));
    }

    private static string? FileName(ContentDispositionHeaderValue? header)
    {
        if (header is null)
            return null;
        var name = header.FileNameStar.HasValue ? header.FileNameStar : header.FileName;
        return name.Length > 0 ? name.Value : null;
    }
}
