namespace ScoringService.Filings.Input;

/// <summary>
/// A part of a seekable stream, with a position of its own, so that readers on one thread can share the stream.
/// </summary>
internal sealed class StreamSlice(Stream whole, long start, long length) : ReadOnlyStream
{
    public override bool CanSeek => true;

    public override long Length => length;

    public override long Position
    {
        get;
        set => field = value >= 0 ? value : throw new IOException("An offset points before the start of the file.");
    }

    public override int Read(Span<byte> buffer)
    {
        if (Position >= length)
            return 0;
        whole.Position = start + Position;
        var read = whole.Read(buffer[..(int)Math.Min(buffer.Length, length - Position)]);
        Position += read;
        return read;
    }
}
