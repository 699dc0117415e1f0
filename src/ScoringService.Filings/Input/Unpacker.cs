using System.IO.Compression;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>Opens ZIP and gzip files down to the files in them, within the upload's limits.</summary>
internal sealed class Unpacker(ReadLimits limits, CancellationToken cancellation)
{
    // Below this, even a bomb is over quickly, and a small file of repeated rows is not mistaken for one.
    private const long RatioFreeBytes = 256 << 20;

    private long _uploaded;
    private long _unpacked;

    /// <summary>
    /// A file that cannot be opened is yielded all the same, and throws its fault when read. Each is valid until the
    /// next.
    /// </summary>
    public IEnumerable<InputFile> Unpack(IReadOnlyList<InputFile> files)
    {
        _uploaded = files.Sum(file => file.Length ?? 0);
        return files.SelectMany(file => Unpack(file, depth: 0));
    }

    private IEnumerable<InputFile> Unpack(InputFile file, int depth) =>
        Faults.Contain(
            () =>
                file.Format switch
                {
                    FileFormat.Zip => Unzip(file, depth + 1),
                    FileFormat.Gzip => Gunzip(file, depth + 1),
                    _ => [file],
                },
            fault => InputFile.Failing(file.Name, fault)
        );

    private IEnumerable<InputFile> Gunzip(InputFile file, int depth)
    {
        CheckNesting(file, depth);
        return Unpack(
            Counted(file.Name, () => new GZipStream(file.Open(), CompressionMode.Decompress), checksum: null),
            depth
        );
    }

    private IEnumerable<InputFile> Unzip(InputFile file, int depth)
    {
        using var seekable = new SeekableFile(file);
        using var stream = seekable.File.Open();
        var zip = new ZipReader(stream);
        var declared = 0.0;
        var isWorkbook = false;
        var isOtherDocument = false;
        foreach (var entry in zip.Entries())
        {
            declared += entry.Length;
            CheckSize(_unpacked + declared);
            isWorkbook |= entry.Name is "xl/workbook.xml" or "xl/workbook.bin";
            isOtherDocument |= entry.Name is "[Content_Types].xml" or "META-INF/manifest.xml";
        }

        var contents = zip.Entries()
            .Where(entry => entry.Name is not [.., '/' or '\\'])
            .Select(entry =>
                (entry, File: Counted($"{file.Name}/{entry.Name}", () => zip.Open(entry), entry.Checksum))
            );
        if (isWorkbook)
        {
            WorkbookGuard.Check(contents, limits);
            seekable.File.Format = FileFormat.Xlsx;
            yield return seekable.File;
            yield break;
        }

        if (isOtherDocument)
            throw new InputException(new Message("archive.otherDocument"));
        CheckNesting(file, depth);
        foreach (var inner in contents.SelectMany(content => Unpack(content.File, depth)))
            yield return inner;
    }

    /// <summary>A file whose bytes count towards the limit once, however often they are read.</summary>
    private InputFile Counted(string name, Func<Stream> open, uint? checksum)
    {
        var furthest = 0L;
        void Reached(long position)
        {
            cancellation.ThrowIfCancellationRequested();
            if (position <= furthest)
                return;
            _unpacked += position - furthest;
            CheckSize(_unpacked);
            furthest = position;
        }

        return new InputFile(name, () => new UnpackedStream(open(), Reached, checksum));
    }

    private void CheckSize(double unpacked)
    {
        if (unpacked > limits.MaxUnpackedBytes)
        {
            throw new InputException(
                new Message("archive.tooLarge", ("limit", limits.MaxUnpackedBytes)),
                Refusal.UploadTooLarge
            );
        }

        if (unpacked > RatioFreeBytes && unpacked > (double)_uploaded * limits.MaxCompressionRatio)
        {
            throw new InputException(
                new Message("archive.tooCompressed", ("limit", limits.MaxCompressionRatio)),
                Refusal.UploadTooLarge
            );
        }
    }

    private void CheckNesting(InputFile file, int depth)
    {
        if (depth > limits.MaxNesting)
        {
            throw new InputException(
                new Message("archive.tooDeep", ("file", file.Name), ("limit", limits.MaxNesting)),
                Refusal.UploadTooLarge
            );
        }
    }
}
