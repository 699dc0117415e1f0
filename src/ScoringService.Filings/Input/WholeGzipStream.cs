using System.IO.Compression;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>
/// Unpacks every member of a gzip file, or fails. .NET takes a later member with a damaged start for trailing rubbish,
/// and ends there without a word.
/// </summary>
internal sealed class WholeGzipStream : ForwardStream
{
    private readonly Feed _feed;
    private readonly GZipStream _gzip;

    public WholeGzipStream(Stream packed)
    {
        _feed = new Feed(packed);
        _gzip = new GZipStream(_feed, CompressionMode.Decompress);
    }

    public override int Read(Span<byte> buffer)
    {
        var read = _gzip.Read(buffer);
        if (read == 0 && !buffer.IsEmpty && !_feed.HasOnlyPaddingLeft())
            throw new InputException(new Message("archive.damagedMember"));
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _gzip.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>
    /// The unpacker asks for more only when it has used all that it was given. Padding is handed over apart from
    /// other bytes, so the last portion shows whether anything else was left unused.
    /// </summary>
    private sealed class Feed(Stream packed) : ForwardStream
    {
        private readonly byte[] _buffer = new byte[8192];
        private Memory<byte> _pending;
        private bool _gavePadding;

        public override int Read(Span<byte> buffer)
        {
            if (_pending.IsEmpty)
                _pending = _buffer.AsMemory(0, packed.Read(_buffer));
            var portion = _pending.Span[..Math.Min(_pending.Length, buffer.Length)];
            var last = portion.LastIndexOfAnyExcept(Padding.Bytes);
            _gavePadding = last < 0;
            if (!_gavePadding)
                portion = portion[..(last + 1)];
            portion.CopyTo(buffer);
            _pending = _pending[portion.Length..];
            return portion.Length;
        }

        public bool HasOnlyPaddingLeft()
        {
            Span<byte> rest = stackalloc byte[1024];
            while (_gavePadding)
            {
                if (Read(rest) == 0)
                    return true;
            }

            return false;
        }

        protected override void Dispose(bool disposing)
        {
            if (disposing)
                packed.Dispose();
            base.Dispose(disposing);
        }
    }
}
