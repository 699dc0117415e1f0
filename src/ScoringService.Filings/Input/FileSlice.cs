using Microsoft.Win32.SafeHandles;

namespace ScoringService.Filings.Input;

/// <summary>A part of an open file, with a position of its own, so that several readers can share the file.</summary>
internal sealed class FileSlice(SafeFileHandle file, long start, long length) : ReadOnlyStream
{
    public override bool CanSeek => true;

    public override long Length => length;

    public override long Position { get; set => field = value >= 0 ? value : throw new IOException("An offset points before the start of the file."); }

    public override int Read(Span<byte> buffer)
    {
        var read = Position >= length ? 0 : RandomAccess.Read(file, buffer[..(int)Math.Min(buffer.Length, length - Position)], start + Position);
        Position += read;
        return read;
    }
}
