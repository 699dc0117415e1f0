using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>Opens archives and signed files down to the files in them, within the upload's limits.</summary>
internal sealed class Unpacker(ReadLimits limits, CancellationToken cancellation)
{
    // Below this, even a bomb is over quickly, and a small file of repeated rows is not mistaken for one.
    private const long RatioFreeBytes = 256 << 20;

    private readonly UploadTurns _turns = new(limits.Turns, limits.OnTurn, cancellation);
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
                    FileFormat.Envelope => _turns.For(file, () => Unwrap(file, depth)),
                    _ => _turns.For(file, () => [file]),
                },
            fault => InputFile.Failing(file.Name, fault)
        );

    private IEnumerable<InputFile> Unwrap(InputFile file, int depth)
    {
        if (SignedFile.Open(file) is not { } content)
            return [InputFile.Skipped(file.Name, new Message("skip.signature"))];
        Stream Open() => new MemoryStream(content.Array!, content.Offset, content.Count, writable: false);
        return UnpackContent(new InputFile(file.Name, Open, content.Count) { IsSigned = true }, depth);
    }

    /// <summary>It keeps the name of its wrapping, which could pass it off as a signature.</summary>
    private IEnumerable<InputFile> UnpackContent(InputFile content, int depth)
    {
        content.Format = FormatSniffer.Sniff(content.Head);
        return Unpack(content, depth);
    }

    private IEnumerable<InputFile> Gunzip(InputFile file, int depth)
    {
        CheckNesting(file, depth);
        var inner = Counted(file.Name, () => new WholeGzipStream(file.Open()), checksum: null, file.IsSigned);
        return UnpackContent(inner, depth);
    }

    private IEnumerable<InputFile> Unzip(InputFile file, int depth)
    {
        using var seekable = new SeekableFile(file);
        using var stream = seekable.File.Open();
        var zip = new ZipReader(stream);
        var kind = new ZipKind(zip);
        var declared = 0.0;
        foreach (var entry in zip.Entries())
        {
            declared += entry.Length;
            CheckSize(_unpacked + declared);
            kind.Notice(entry);
        }

        var isSigned = file.IsSigned || kind.IsSigned;
        InputFile FileOf(ZipEntry entry) =>
            Counted($"{file.Name}/{entry.Name}", () => zip.Open(entry), entry.Checksum, isSigned);
        var entries = zip.Entries().Where(entry => entry.Name is not [.., '/' or '\\']);
        if (kind.Workbook is { } format)
        {
            var parts = entries.Select(entry => (entry, FileOf(entry)));
            WorkbookGuard.Check(parts, limits);
            using var copy = format == FileFormat.Xlsb ? XlsbRecords.Rewrite(parts, limits.MaxStatementBytes) : null;
            Stream Open() => copy is null ? seekable.File.Open() : new StreamSlice(copy, 0, copy.Length);
            var workbook = new InputFile(file.Name, Open) { Format = format, IsSigned = file.IsSigned };
            foreach (var inTurn in _turns.For(declared, () => [workbook]))
                yield return inTurn;
            yield break;
        }

        if (kind.Refusal is { } refusal)
            throw new InputException(refusal);
        CheckNesting(file, depth);
        if (!entries.Any())
            yield return InputFile.Skipped(file.Name, new Message("skip.emptyArchive"));
        foreach (var entry in entries)
        {
            var inner = FileOf(entry);
            if (kind.IsPartOfSignature(entry))
                inner = InputFile.Skipped(inner.Name, new Message("skip.signature"));
            foreach (var unpacked in Unpack(inner, depth))
                yield return unpacked;
        }
    }

    /// <summary>A file whose bytes count towards the limit once, however often they are read.</summary>
    private InputFile Counted(string name, Func<Stream> open, uint? checksum, bool isSigned)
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

        return new InputFile(name, () => new UnpackedStream(open(), Reached, checksum)) { IsSigned = isSigned };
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
