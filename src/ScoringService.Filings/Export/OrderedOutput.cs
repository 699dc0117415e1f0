using System.Buffers;
using System.Collections.Concurrent;

namespace ScoringService.Filings.Export;

internal static class OrderedOutput
{
    private const int FlushSize = 64 * 1024;

    /// <summary>
    /// Turns chunks into bytes on every core, and writes those in order after what is <paramref name="pending"/>.
    /// Nothing goes out until there is much, since an HTTP answer that has begun can no longer be a refusal.
    /// </summary>
    public static async Task WriteAsync<TChunk>(
        IAsyncEnumerable<TChunk> chunks,
        Action<TChunk, ArrayBufferWriter<byte>> encode,
        ArrayBufferWriter<byte> pending,
        Stream output,
        CancellationToken cancellation
    )
    {
        ConcurrentQueue<ArrayBufferWriter<byte>> spare = [];
        ArrayBufferWriter<byte> Encode(TChunk chunk)
        {
            var bytes = spare.TryDequeue(out var used) ? used : new ArrayBufferWriter<byte>();
            encode(chunk, bytes);
            return bytes;
        }

        async Task FlushAsync(ArrayBufferWriter<byte> bytes)
        {
            await output.WriteAsync(bytes.WrittenMemory, cancellation);
            bytes.ResetWrittenCount();
        }

        await foreach (var bytes in chunks.SelectInParallel(Encode, cancellation))
        {
            if (pending.WrittenCount == 0 && bytes.WrittenCount >= FlushSize)
                await FlushAsync(bytes);
            pending.Write(bytes.WrittenSpan);
            if (pending.WrittenCount >= FlushSize)
                await FlushAsync(pending);
            bytes.ResetWrittenCount();
            spare.Enqueue(bytes);
        }

        await FlushAsync(pending);
    }
}
