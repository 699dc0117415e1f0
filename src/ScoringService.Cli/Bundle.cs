using System.IO.Compression;
using System.Net;
using System.Net.Http.Headers;
using ScoringService.Filings.Input;

namespace ScoringService.Cli;

/// <summary>All the files as one upload, since a form's pair or a firm's year before may be in any of them.</summary>
internal sealed class Bundle(FileStream bytes, string name) : IAsyncDisposable
{
    public static async Task<Bundle> CreateAsync(
        List<(FileInfo File, string Name)> files,
        CancellationToken cancellation
    )
    {
        if (files is [var only])
            return new Bundle(only.File.OpenRead(), only.File.Name);

        var zip = TemporaryFile.Create(bufferSize: 64 * 1024);
        await using (
            var archive = await ZipArchive.CreateAsync(
                zip,
                ZipArchiveMode.Create,
                leaveOpen: true,
                entryNameEncoding: null,
                cancellation
            )
        )
        {
            foreach (var (file, name) in files)
            {
                await archive.CreateEntryFromFileAsync(
                    file.FullName,
                    name.Replace('\\', '/').TrimStart('/'),
                    CompressionLevel.Fastest,
                    cancellation
                );
            }
        }

        return new Bundle(zip, "upload");
    }

    /// <summary>A fresh body for each try, which reports the share sent.</summary>
    public HttpContent ToContent(Action<double> sent) =>
        new Content(bytes, sent)
        {
            Headers =
            {
                ContentType = new("application/octet-stream"),
                ContentDisposition = new ContentDispositionHeaderValue("attachment") { FileNameStar = name },
            },
        };

    public ValueTask DisposeAsync() => bytes.DisposeAsync();

    private sealed class Content(FileStream bytes, Action<double> sent) : HttpContent
    {
        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
        {
            var buffer = new byte[256 * 1024];
            bytes.Position = 0;
            for (var read = await bytes.ReadAsync(buffer); read > 0; read = await bytes.ReadAsync(buffer))
            {
                await stream.WriteAsync(buffer.AsMemory(0, read));
                sent((double)bytes.Position / bytes.Length);
            }
        }

        protected override bool TryComputeLength(out long length)
        {
            length = bytes.Length;
            return true;
        }
    }
}
