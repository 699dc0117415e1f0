using System.Buffers;
using System.Text;
using System.Text.Unicode;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>
/// Finds a text's encoding from its bytes. Declarations are ignored, because filings often carry a false one.
/// </summary>
internal static class TextEncoding
{
    static TextEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Windows1251 => CodePage(1251);

    public static Encoding CodePage(int number) => Encoding.GetEncoding(number);

    /// <summary>The encoding that a byte-order mark, or UTF-16's zero bytes, give away.</summary>
    public static Encoding? Marked(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0 or 4, not 0, 0 or 4, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0 or 4, not 0, 0 or 4, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    public static string Decode(ReadOnlySpan<byte> bytes) => Detect(bytes).GetString(bytes).TrimStart('\uFEFF');

    /// <summary>Reads the whole file, since its first letter outside ASCII may be anywhere.</summary>
    public static Encoding Detect(InputFile file, int longestLine)
    {
        if (Marked(file.Head) is { } marked && marked != Encoding.UTF8)
            return marked;

        using var stream = file.Open();
        var buffer = new byte[64 * 1024];
        var tally = new Tally();
        var carried = 0;
        var lineLength = 0L;
        while (true)
        {
            var read = stream.Read(buffer.AsSpan(carried));
            if (read == 0)
                return tally.Verdict(carried);

            var lastBreak = buffer.AsSpan(carried, read).LastIndexOfAny("\r\n"u8);
            lineLength = lastBreak < 0 ? lineLength + read : read - lastBreak - 1;
            if (lineLength > longestLine)
            {
                throw new InputException(new Message("input.lineTooLong", ("limit", longestLine)), Refusal.TooLarge);
            }

            var rest = tally.Count(buffer.AsSpan(0, carried + read));
            rest.CopyTo(buffer);
            carried = rest.Length;
        }
    }

    /// <summary>The file without its byte-order mark, in UTF-8 whatever it was saved in.</summary>
    public static Stream AsUtf8(InputFile file)
    {
        // JSON is UTF-8 by its standard, so only a start that plainly is not gets the code page. Later bad bytes fail
        // their own record.
        var tally = new Tally();
        tally.Count(file.Head);
        var encoding = Marked(file.Head) ?? (tally.Broken > tally.Letters ? Windows1251 : Encoding.UTF8);
        var stream = file.Open();
        if (file.Head.AsSpan().StartsWith(encoding.Preamble))
            stream.ReadExactly(stackalloc byte[encoding.Preamble.Length]);
        return encoding == Encoding.UTF8 ? stream : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8);
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes)
    {
        if (Marked(bytes) is { } marked && marked != Encoding.UTF8)
            return marked;
        if (Utf8.IsValid(bytes))
            return Encoding.UTF8;

        // A text may be cut in the middle of a character, which its parser will report as being cut short.
        var tally = new Tally();
        tally.Count(bytes);
        return tally.Verdict(unfinished: 0);
    }

    /// <summary>
    /// Counts bytes that do and do not read as UTF-8. A few windows-1251 pairs do by chance, but never most of them.
    /// </summary>
    private struct Tally
    {
        public long Letters { get; private set; }

        public long Broken { get; private set; }

        /// <summary>Returns the start of a character that the next bytes must finish.</summary>
        public ReadOnlySpan<byte> Count(ReadOnlySpan<byte> bytes)
        {
            while (true)
            {
                var next = bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF);
                if (next < 0)
                    return [];
                var status = Rune.DecodeFromUtf8(bytes[next..], out _, out var length);
                if (status == OperationStatus.NeedMoreData)
                    return bytes[next..];
                if (status == OperationStatus.Done)
                    Letters++;
                else
                    Broken++;
                bytes = bytes[(next + length)..];
            }
        }

        public readonly Encoding Verdict(int unfinished)
        {
            var broken = Broken + unfinished;
            if (broken == 0)
                return Encoding.UTF8;
            return Letters <= broken ? Windows1251 : throw new InputException(new Message("input.mixedEncodings"));
        }
    }
}
