using System.Buffers;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>A named run of bytes that can be read from its start any number of times.</summary>
public sealed class InputFile
{
    private const int HeadSize = 64 * 1024;
    private const int MaxNameLength = 400;

    private readonly Func<Stream> _open;

    internal InputFile(string name, Func<Stream> open, long? length = null)
    {
        Name = SafeName(name);
        Length = length;
        _open = open;
    }

    public string Name { get; }

    /// <summary>Known only for what was uploaded, as opposed to unpacked.</summary>
    public long? Length { get; }

    /// <summary>The first bytes, which for most filings are all of them.</summary>
    internal byte[] Head => field ??= Read(HeadSize);

    internal bool IsInMemory => Head.Length < HeadSize;

    /// <summary>Null until <see cref="Format"/> has been read, and for a file that fails when it is.</summary>
    internal FileFormat? KnownFormat { get; private set; }

    /// <summary>True when it came out of a signed file or container.</summary>
    internal bool IsSigned { get; init; }

    /// <summary>What a <see cref="FileFormat.Companion"/> is, when that is known more exactly.</summary>
    internal Message? SkipReason { get; private init; }

    /// <summary>Settable because only a look inside tells a workbook from any other ZIP.</summary>
    public FileFormat Format
    {
        get => KnownFormat ??= FormatSniffer.Sniff(Name, Head);
        internal set => KnownFormat = value;
    }

    public static InputFile Of(string name, byte[] bytes) =>
        new(name, () => new MemoryStream(bytes, writable: false), bytes.Length);

    public static InputFile Of(string name, Stream file, long start, long length) =>
        new(name, () => new BufferedStream(new StreamSlice(file, start, length), 16 * 1024), length);

    public static InputFile Of(FileInfo file, string name) => new(name, file.OpenRead, file.Length);

    /// <summary>A file that fails with this fault when it is read.</summary>
    internal static InputFile Failing(string name, InputException fault) => new(name, () => throw fault);

    internal static InputFile Skipped(string name, Message reason) =>
        new(name, () => Stream.Null) { Format = FileFormat.Companion, SkipReason = reason };

    internal Stream Open() => IsInMemory ? new MemoryStream(Head, writable: false) : _open();

    public byte[] ReadUpTo(int count) => IsInMemory ? Head : Read(count);

    /// <summary>All the bytes, in an array of the caller's own. Null when there are more than the limit.</summary>
    internal byte[]? Copy(int limit)
    {
        // Measuring first costs a second pass, where a growing buffer would cost three times the memory.
        var length = IsInMemory ? Head.Length : Length ?? Measure(limit);
        if (length > limit)
            return null;
        var bytes = new byte[length];
        using var stream = Open();
        stream.ReadExactly(bytes);
        return bytes;
    }

    private long Measure(int limit)
    {
        using var stream = _open();
        var buffer = new byte[HeadSize];
        var length = 0L;
        for (var read = stream.Read(buffer); read > 0 && length <= limit; read = stream.Read(buffer))
            length += read;
        return length;
    }

    /// <summary>Names come from archives and headers, and go on into databases and spreadsheets.</summary>
    private static string SafeName(string name)
    {
        var tail = name.Length > MaxNameLength ? "…" + name[^MaxNameLength..] : name;
        if (!tail.Any(IsUnsafe))
            return tail;
        var letters = tail.EnumerateRunes()
            .Select(rune => rune.IsBmp && IsUnsafe((char)rune.Value) ? "?" : rune.ToString());
        return string.Concat(letters);
    }

    private static bool IsUnsafe(char letter) =>
        char.IsControl(letter) || char.IsSurrogate(letter) || letter >= '\uFFFE';

    private byte[] Read(int count)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(count);
        using var stream = _open();
        var read = stream.ReadAtLeast(buffer.AsSpan(0, count), count, throwOnEndOfStream: false);
        var bytes = buffer[..read];
        ArrayPool<byte>.Shared.Return(buffer);
        return bytes;
    }
}
