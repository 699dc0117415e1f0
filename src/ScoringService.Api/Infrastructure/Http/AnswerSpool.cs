using System.Buffers;
using System.Diagnostics;
using System.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Api.Infrastructure.Http;

/// <summary>
/// The body of a streamed answer. What cannot go to the client yet waits in a temporary file, for one of two reasons.
/// In HTTP/1.0 an answer with no length ends when the connection does, so one that is cut short looks whole. And an
/// upload that has a turn at heavy work must not keep it for as long as its client cares to take.
/// </summary>
internal sealed class AnswerSpool(HttpContext http, TimeSpan maxHold) : Stream
{
    private const int BlockSize = 64 * 1024;
    private const int MaxChunkFrame = 16;
    private const long MaxHeldBytes = 256 << 20;

    private static readonly TimeSpan MaxWaitInTurn = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan MaxSilence = TimeSpan.FromMinutes(5);

    // What is being sent is a copy, since its writer may go on before the client has taken it.
    private readonly ArrayBufferWriter<byte> _outgoing = new(BlockSize + MaxChunkFrame);
    private readonly Stream _client = http.Response.Body;
    private readonly long _startedAt = Stopwatch.GetTimestamp();

    private Framing _framing = HttpProtocol.IsHttp10(http.Request.Protocol) ? Framing.Held : Framing.Server;
    private Task _sending = Task.CompletedTask;
    private TimeSpan _waited;
    private volatile bool _hadTurn;
    private FileStream? _file;
    private long _spooled;
    private long _unspooled;

    /// <summary>How the client will know the answer's end.</summary>
    private enum Framing
    {
        Server,
        Held,
        Chunked,
    }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    private bool HasBacklog => _unspooled < _spooled;

    /// <summary>From now on a slow client is not waited for. Any thread may call it.</summary>
    public void NoteTurn() => _hadTurn = true;

    public override async ValueTask WriteAsync(
        ReadOnlyMemory<byte> buffer,
        CancellationToken cancellationToken = default
    )
    {
        for (var start = 0; start < buffer.Length; start += BlockSize)
            await WriteBlockAsync(buffer.Slice(start, Math.Min(BlockSize, buffer.Length - start)), cancellationToken);
    }

    /// <summary>Sends the rest, once the whole answer has been written.</summary>
    public async Task CompleteAsync()
    {
        if (_framing == Framing.Held && HasBacklog)
            http.Response.ContentLength = _spooled;
        try
        {
            await _sending.WaitAsync(MaxSilence);
            while (HasBacklog)
            {
                SendFromFile();
                await _sending.WaitAsync(MaxSilence);
            }

            if (_framing == Framing.Chunked)
                await _client.WriteAsync("0\r\n\r\n"u8.ToArray(), http.RequestAborted);
        }
        catch (TimeoutException)
        {
            http.Abort();
        }
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    /// <summary>Each write has sent all that may be sent.</summary>
    public override void Flush() { }

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        // The handler has failed, and the server cannot end an answer that is still being sent.
        if (!_sending.IsCompleted)
            http.Abort();
        _file?.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Half a JSON document does not parse, where half of its lines or rows would.</summary>
    private static bool ShowsItsOwnEnd(HttpResponse response) =>
        response.ContentLength is not null
        || response.ContentType?.StartsWith("application/json", StringComparison.Ordinal) == true;

    private async ValueTask WriteBlockAsync(ReadOnlyMemory<byte> block, CancellationToken cancellation)
    {
        if (_framing == Framing.Held && ShowsItsOwnEnd(http.Response))
            _framing = Framing.Server;

        if (_framing == Framing.Held || HasBacklog || !_sending.IsCompletedSuccessfully)
            await SpoolAsync(block, cancellation);
        else
            Send(block.Span);

        if (_framing == Framing.Held)
        {
            if (_spooled < MaxHeldBytes && Stopwatch.GetElapsedTime(_startedAt) < maxHold)
                return;

            // A proxy would soon give up waiting. HTTP/1.0 has no chunks, but nginx reads them all the same.
            http.Response.Headers.TransferEncoding = "chunked";
            _framing = Framing.Chunked;
        }

        while (await IsTakenInTimeAsync() && HasBacklog)
            SendFromFile();
    }

    private async Task SpoolAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellation)
    {
        _file ??= TemporaryFile.Create();
        await _file.WriteAsync(bytes, cancellation);
        _spooled += bytes.Length;
    }

    private void SendFromFile()
    {
        var block = ArrayPool<byte>.Shared.Rent(BlockSize);
        var length = RandomAccess.Read(_file!.SafeFileHandle, block.AsSpan(0, BlockSize), _unspooled);
        _unspooled += length;
        Send(block.AsSpan(0, length));
        ArrayPool<byte>.Shared.Return(block);
    }

    private void Send(ReadOnlySpan<byte> bytes)
    {
        _outgoing.ResetWrittenCount();
        if (_framing == Framing.Chunked)
            _outgoing.Write(Encoding.ASCII.GetBytes($"{bytes.Length:x}\r\n"));
        _outgoing.Write(bytes);
        if (_framing == Framing.Chunked)
            _outgoing.Write("\r\n"u8);
        _sending = _client.WriteAsync(_outgoing.WrittenMemory, http.RequestAborted).AsTask();
    }

    /// <summary>It wakes every second, since the upload may take its turn during the wait.</summary>
    private async ValueTask<bool> IsTakenInTimeAsync()
    {
        while (!_sending.IsCompleted)
        {
            if (_hadTurn && _waited >= MaxWaitInTurn)
                return false;
            var since = Stopwatch.GetTimestamp();
            await _sending.WaitAsync(TimeSpan.FromSeconds(1)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            _waited += Stopwatch.GetElapsedTime(since);
        }

        await _sending;
        return true;
    }
}
