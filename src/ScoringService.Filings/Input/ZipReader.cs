using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Text.Unicode;
using ScoringService.Core.Text;
using SharpCompress.Compressors.Deflate64;
using static System.Buffers.Binary.BinaryPrimitives;

namespace ScoringService.Filings.Input;

internal sealed record ZipEntry(
    string Name,
    long Length,
    uint Checksum,
    long PackedLength,
    long Offset,
    int Method,
    bool IsEncrypted
);

/// <summary>
/// Reads a ZIP's directory an entry at a time. .NET's ZipArchive holds all of it in memory, which for a year's
/// filings is several hundred megabytes. The offsets are those of PKWARE's APPNOTE, section 4.3.
/// </summary>
internal sealed class ZipReader(Stream zip)
{
    private const int Stored = 0;
    private const int Deflated = 8;
    private const int Deflated64 = 9;
    private const int Zip64Field = 0x0001;
    private const int UnicodeNameField = 0x7075;
    private const int EntryHeader = 46;
    private const int LocalHeader = 30;
    private const uint SeeZip64 = uint.MaxValue;

    public IEnumerable<ZipEntry> Entries()
    {
        using var directory = new BufferedStream(FindDirectory(), 64 * 1024);
        while (directory.Position < directory.Length)
            yield return ReadEntry(directory);
    }

    public Stream Open(ZipEntry entry)
    {
        if (entry.IsEncrypted)
            throw new InputException(new Message("archive.encrypted"));
        if (entry.Method is not (Stored or Deflated or Deflated64))
            throw new InputException(new Message("archive.unknownMethod"));

        var header = Take(Slice(entry.Offset, LocalHeader), LocalHeader);
        Require(header.AsSpan().StartsWith("PK\x03\x04"u8));
        var nameLength = ReadUInt16LittleEndian(header.AsSpan(26));
        var extraLength = ReadUInt16LittleEndian(header.AsSpan(28));
        var packed = Slice(entry.Offset + LocalHeader + nameLength + extraLength, entry.PackedLength);
        if (entry.Method == Stored || entry.PackedLength == 0)
            return packed;
        return entry.Method == Deflated
            ? new DeflateStream(packed, CompressionMode.Decompress)
            : new Deflate64Stream(packed, SharpCompress.Compressors.CompressionMode.Decompress);
    }

    private StreamSlice FindDirectory()
    {
        // The end record may be followed by a comment of up to 64 KB.
        var size = (int)Math.Min(zip.Length, 66_000);
        ReadOnlySpan<byte> tail = Take(Slice(zip.Length - size, size), size);
        var end = tail[..Math.Max(0, size - 18)].LastIndexOf("PK\x05\x06"u8);
        Require(end >= 0);
        long start = ReadUInt32LittleEndian(tail[(end + 16)..]);
        long length = ReadUInt32LittleEndian(tail[(end + 12)..]);
        if (end >= 20 && tail[(end - 20)..].StartsWith("PK\x06\x07"u8))
        {
            ReadOnlySpan<byte> end64 = Take(Slice(ReadInt64LittleEndian(tail[(end - 12)..]), 56), 56);
            start = ReadInt64LittleEndian(end64[48..]);
            length = ReadInt64LittleEndian(end64[40..]);
        }

        // A directory that stops short would silently hide files, so it must run right up to the end records.
        Require(Take(Slice(start + length, 3), 3) is [(byte)'P', (byte)'K', 5 or 6]);
        return Slice(start, length);
    }

    private static ZipEntry ReadEntry(Stream directory)
    {
        ReadOnlySpan<byte> header = Take(directory, EntryHeader);
        Require(header.StartsWith("PK\x01\x02"u8));
        var name = Take(directory, ReadUInt16LittleEndian(header[28..]));
        ReadOnlySpan<byte> extra = Take(directory, ReadUInt16LittleEndian(header[30..]));
        Take(directory, ReadUInt16LittleEndian(header[32..]));

        // The length, the packed length and the offset, in the order in which a Zip64 field repeats those too large to
        // fit.
        Span<long> numbers =
        [
            ReadUInt32LittleEndian(header[24..]),
            ReadUInt32LittleEndian(header[20..]),
            ReadUInt32LittleEndian(header[42..]),
        ];
        var wide = Field(extra, Zip64Field);
        foreach (ref var number in numbers)
        {
            if (number != SeeZip64)
                continue;
            Require(wide.Length >= sizeof(long));
            number = ReadInt64LittleEndian(wide);
            wide = wide[sizeof(long)..];
        }

        return new ZipEntry(
            NameOf(name, Field(extra, UnicodeNameField)),
            Length: Math.Max(0, numbers[0]),
            Checksum: ReadUInt32LittleEndian(header[16..]),
            PackedLength: numbers[1],
            Offset: numbers[2],
            Method: ReadUInt16LittleEndian(header[10..]),
            IsEncrypted: (header[8] & 1) != 0
        );
    }

    private static string NameOf(ReadOnlySpan<byte> name, ReadOnlySpan<byte> unicodeField)
    {
        // The field holds a version and the checksum of the plain name, which shows whether that was changed since.
        if (unicodeField.Length > 5 && ReadUInt32LittleEndian(unicodeField[1..]) == Crc32.HashToUInt32(name))
            return Encoding.UTF8.GetString(unicodeField[5..]);

        // Names are often UTF-8 without the flag that says so. Otherwise they are in Windows's Cyrillic console code
        // page.
        return (Utf8.IsValid(name) ? Encoding.UTF8 : TextEncoding.CodePage(866)).GetString(name);
    }

    private static ReadOnlySpan<byte> Field(ReadOnlySpan<byte> extra, int id)
    {
        while (extra.Length >= 4)
        {
            var field = extra[4..Math.Min(extra.Length, 4 + ReadUInt16LittleEndian(extra[2..]))];
            if (ReadUInt16LittleEndian(extra) == id)
                return field;
            extra = extra[(4 + field.Length)..];
        }

        return [];
    }

    private StreamSlice Slice(long start, long length)
    {
        Require(start >= 0 && length >= 0 && start <= zip.Length - length);
        return new StreamSlice(zip, start, length);
    }

    private static byte[] Take(Stream stream, int count)
    {
        var bytes = count == 0 ? [] : new byte[count];
        Require(stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false) == count);
        return bytes;
    }

    private static void Require(bool isSound)
    {
        if (!isSound)
            throw new InputException(new Message("archive.damagedZip"));
    }
}
