using System.IO.Hashing;
using ScoringService.Core.Text;
using SharpCompress.Common;

namespace ScoringService.Filings.Input;

/// <summary>Decompressed bytes, reported as they pass and checked against the archive's checksum.</summary>
internal sealed class UnpackedStream(Stream source, Action<long> reached, uint? checksum) : ForwardStream
{
    private readonly Crc32 _crc = new();
    private long _position;

    public override int Read(Span<byte> buffer)
    {
        int read;
        try
        {
            read = source.Read(buffer);
        }
        catch (Exception fault)
            when (fault is InvalidDataException or IOException or SharpCompressException
                && Shortage.Behind(fault) is null
            )
        {
            throw new InputException(new Message("archive.damaged", ("cause", fault.Message)));
        }

        _position += read;
        reached(_position);
        if (checksum is null)
            return read;
        _crc.Append(buffer[..read]);
        var isAtEnd = read == 0 && buffer.Length > 0;
        if (isAtEnd && _crc.GetCurrentHashAsUInt32() != checksum)
            throw new InputException(new Message("archive.wrongChecksum"));
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }
}
