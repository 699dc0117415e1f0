using System.Buffers.Binary;
using System.IO.Compression;

namespace ScoringService.Filings.Input;

/// <summary>Opens ZIP and gzip files down to the files in them, within the upload's limits.</summary>
internal sealed class Unpacker(ReadLimits limits, CancellationToken cancellation)
{
    // Below this, even a bomb is over quickly, and a small file of repeated rows is not mistaken for one.
    private const long RatioFreeBytes = 256 << 20;

    private long _uploaded;
    private long _unpacked;

    /// <summary>A file that cannot be opened is yielded all the same, and throws its fault when read. Each is valid until the next.</summary>
    public IEnumerable<InputFile> Unpack(IReadOnlyList<InputFile> files)
    {
        _uploaded = files.Sum(file => file.Length ?? 0);
        return files.SelectMany(file => Unpack(file, depth: 0));
    }

    private IEnumerable<InputFile> Unpack(InputFile file, int depth) => Faults.Contain(
        () => file.Format switch
        {
            FileFormat.Zip => Unzip(file, depth + 1),
            FileFormat.Gzip => Gunzip(file, depth + 1),
            _ => [file],
        },
        fault => InputFile.Failing(file.Name, fault));

    private IEnumerable<InputFile> Gunzip(InputFile file, int depth)
    {
        CheckNesting(file, depth);
        return Unpack(Counted(file.Name, () => new GZipStream(file.Open(), CompressionMode.Decompress), checksum: null), depth);
    }

    private IEnumerable<InputFile> Unzip(InputFile file, int depth)
    {
        using var seekable = new SeekableFile(file);
        using var stream = seekable.File.Open();
        CheckDirectory(stream);
        using var archive = Faults.Translate("ZIP archive", () => new ZipArchive(stream, ZipArchiveMode.Read));
        var entries = Faults.Translate("ZIP archive", () => archive.Entries);
        CheckSize(_unpacked + entries.Sum(entry => (double)entry.Length));

        InputFile Inside(ZipArchiveEntry entry) => Counted($"{file.Name}/{entry.FullName}", () => Faults.Translate("ZIP archive", entry.Open), entry.Crc32);

        if (archive.GetEntry("xl/workbook.xml") is not null || archive.GetEntry("xl/workbook.bin") is not null)
        {
            foreach (var entry in entries.Where(entry => entry.Length > 0))
                WorkbookGuard.Check(Inside(entry), entry, limits);
            seekable.File.Format = FileFormat.Xlsx;
            yield return seekable.File;
            yield break;
        }

        if (archive.GetEntry("[Content_Types].xml") is not null || archive.GetEntry("content.xml") is not null)
            throw new InputException("This is an office document, but not an Excel workbook. Save it as XLSX or CSV.");
        CheckNesting(file, depth);
        foreach (var inner in entries.Where(entry => entry.FullName is not [.., '/' or '\\']).SelectMany(entry => Unpack(Inside(entry), depth)))
            yield return inner;
    }

    /// <summary>A file whose bytes count towards the limit once, however often they are read.</summary>
    private InputFile Counted(string name, Func<Stream> open, uint? checksum)
    {
        var furthest = 0L;
        void Reached(long position)
        {
            cancellation.ThrowIfCancellationRequested();
            if (position > furthest)
                CheckSize(_unpacked += position - furthest);
            furthest = Math.Max(furthest, position);
        }

        return new InputFile(name, () => new UnpackedStream(open(), Reached, checksum));
    }

    private void CheckSize(double unpacked)
    {
        if (unpacked > limits.MaxUnpackedBytes)
            throw new InputException($"The upload unpacks to more than the limit of {limits.MaxUnpackedBytes:N0} bytes.", Refusal.UploadTooLarge);
        if (unpacked > RatioFreeBytes && unpacked > (double)_uploaded * limits.MaxCompressionRatio)
            throw new InputException($"The upload unpacks to more than the limit of {limits.MaxCompressionRatio} times its size.", Refusal.UploadTooLarge);
    }

    private void CheckNesting(InputFile file, int depth)
    {
        if (depth > limits.MaxNesting)
            throw new InputException($"{file.Name}: archives are nested deeper than the limit of {limits.MaxNesting}.", Refusal.UploadTooLarge);
    }

    /// <summary>.NET loads a ZIP's whole directory before it tells its size, so its entries are counted here first.</summary>
    private void CheckDirectory(Stream zip)
    {
        const int FixedHeader = 46;
        if (zip.Length / FixedHeader <= limits.MaxArchiveEntries)
            return;

        var tail = new byte[Math.Min(zip.Length, 66_000)];
        zip.Position = zip.Length - tail.Length;
        zip.ReadExactly(tail);
        var (end, end64) = (tail.AsSpan().LastIndexOf("PK\x05\x06"u8), tail.AsSpan().LastIndexOf("PK\x06\x06"u8));
        var start = end64 >= 0 && end64 + 56 <= end ? BinaryPrimitives.ReadInt64LittleEndian(tail.AsSpan(end64 + 48))
            : end >= 0 && end + 22 <= tail.Length ? BinaryPrimitives.ReadUInt32LittleEndian(tail.AsSpan(end + 16)) : zip.Length;

        Span<byte> header = stackalloc byte[FixedHeader];
        zip.Position = Math.Clamp(start, 0, zip.Length);
        for (var count = 1; zip.ReadAtLeast(header, FixedHeader, throwOnEndOfStream: false) == FixedHeader && header.StartsWith("PK\x01\x02"u8); count++)
        {
            if (count > limits.MaxArchiveEntries)
                throw new InputException($"One ZIP holds more than the limit of {limits.MaxArchiveEntries:N0} files. Split it, or nest smaller ZIPs in it.", Refusal.UploadTooLarge);
            var rest = BinaryPrimitives.ReadUInt16LittleEndian(header[28..]) + BinaryPrimitives.ReadUInt16LittleEndian(header[30..]) + BinaryPrimitives.ReadUInt16LittleEndian(header[32..]);
            zip.Seek(rest, SeekOrigin.Current);
        }
    }
}
