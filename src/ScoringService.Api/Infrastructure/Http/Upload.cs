using System.Buffers;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>
/// A handler's parameter: the request's files, raw, multipart or in a form. They are copied whole to a temporary file
/// before any is read. Archives need that, and common clients deadlock when a large answer starts before they have
/// finished sending.
/// </summary>
internal sealed class Upload(HttpContext http, ReadLimits limits, IConfiguration settings) : IDisposable
{
    /// <summary>What positions call a body that came with no file name.</summary>
    public const string RawBodyName = "upload";

    private const int MaxParts = 100_000;

    private readonly List<InputFile> _files = [];
    private FileStream _spool = null!;
    private PauseLimit _pause = null!;
    private bool _isDetached;
    private byte[]? _sha256;

    /// <summary>The files' bytes, one after another. Its position tells how far they have been read.</summary>
    public Stream Spool => _spool;

    public static ValueTask<Upload?> BindAsync(HttpContext http) =>
        new(http.Features.Get<Upload>() ?? ActivatorUtilities.CreateInstance<Upload>(http.RequestServices, http));

    /// <summary>The files last until the response ends. Only a form that has been read already may have none.</summary>
    public async Task<IReadOnlyList<InputFile>> ReceiveAsync(CancellationToken cancellation)
    {
        // A request with an Idempotency-Key is received before its handler runs.
        if (_files.Count > 0)
            return _files;
        if (http.Request.ContentLength > limits.MaxUploadBytes)
            throw Problem.TooLarge(limits.MaxUploadBytes);
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server)
            server.MaxRequestBodySize = limits.MaxUploadBytes;

        _spool = TemporaryFile.Create();
        _pause = new PauseLimit(http, settings, cancellation);
        http.Response.RegisterForDispose(this);
        var form = http.Features.Get<IFormFeature>()?.Form;
        try
        {
            await (form is null ? AddBodyAsync(http.Request, _pause.Token) : AddFormAsync(form, cancellation));
        }
        catch (OperationCanceledException) when (_pause.IsPassed)
        {
            throw _pause.Refusal();
        }

        return _files.Count > 0 || form is not null
            ? _files
            : throw Problem.Invalid("$", new Message("multipart.noFile"));
    }

    /// <summary>Of the files' bytes, one after another.</summary>
    public byte[] Sha256()
    {
        _spool.Position = 0;
        return _sha256 ??= SHA256.HashData(new BufferedStream(_spool, 256 * 1024));
    }

    /// <summary>Lets the files outlast the response, until the result is disposed.</summary>
    public IDisposable Detach()
    {
        _isDetached = true;
        return _spool;
    }

    public void Dispose()
    {
        if (!_isDetached)
            _spool.Dispose();
        _pause.Dispose();
    }

    private async Task AddFormAsync(IFormCollection form, CancellationToken cancellation)
    {
        foreach (var file in form.Files)
        {
            await using var content = file.OpenReadStream();
            await AddAsync(file.FileName, content, cancellation);
        }
    }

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
            if (_spool.Position + read > limits.MaxUploadBytes)
                throw Problem.TooLarge(limits.MaxUploadBytes);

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
