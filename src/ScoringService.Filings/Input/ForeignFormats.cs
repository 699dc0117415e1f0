using System.Text;
using System.Text.RegularExpressions;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>Names what clients send and the service does not read. Each answer is null for anything else.</summary>
internal static partial class ForeignFormats
{
    private const int DirectoryEntry = 128;

    public static Message? OfBinary(ReadOnlySpan<byte> head)
    {
        if (IsImage(head))
            return new Message("refused.image");
        if (ArchiveOf(head) is { } format)
            return new Message("refused.archive", ("format", format));
        if (head.StartsWith(@"{\rtf"u8))
            return new Message("refused.word");
        return head.StartsWith("MOXCEL"u8) ? new Message("refused.mxl") : null;
    }

    /// <summary>An e-mail, or a page saved as one file, which is written as an e-mail is.</summary>
    public static Message? OfMime(string text)
    {
        if (!FirstHeader().IsMatch(text) || !MailHeader().IsMatch(text))
            return null;
        return PageHeader().IsMatch(text) ? new Message("refused.mhtml") : new Message("refused.email");
    }

    /// <summary>XML that is neither a statutory filing nor a table.</summary>
    public static Message? OfMarkup(string root, string text)
    {
        bool Has(string name) => text.Contains(name, StringComparison.OrdinalIgnoreCase);
        return root switch
        {
            "xbrl" => new Message("refused.xbrl"),
            "html" when Has("/inlineXBRL") => new Message("refused.xbrl"),
            "root" when Has("nssmc.gov.ua") || Has("smida") || Has("D_EDRPOU") => new Message("refused.smida"),
            "worddocument" => new Message("refused.word"),
            "package" when Has("Word.Document") => new Message("refused.word"),
            "document" when Has("opendocument.spreadsheet") => new Message("refused.ods"),
            "svg" => new Message("refused.image"),
            _ => null,
        };
    }

    /// <summary>
    /// Word and Outlook use the same container as XLS. Its directory lists the document's own streams before those of
    /// any object embedded in it.
    /// </summary>
    public static Message? OfCompoundFile(byte[] file)
    {
        if (file.Length < 512 || file[30] is not (9 or 12))
            return null;
        var directory = (BitConverter.ToUInt32(file, 48) + 1L) << file[30];
        for (var entry = directory; entry + DirectoryEntry <= file.Length; entry += DirectoryEntry)
        {
            switch (Encoding.Unicode.GetString(file, (int)entry, 64).Split('\0', 2)[0])
            {
                case "Workbook" or "Book":
                    return null;
                case "WordDocument":
                    return new Message("refused.word");
                case "__properties_version1.0" or "__nameid_version1.0":
                    return new Message("refused.email");
                case "PowerPoint Document":
                    return new Message("archive.otherDocument");
            }
        }

        return null;
    }

    private static bool IsImage(ReadOnlySpan<byte> head) =>
        head is [0xFF, 0xD8, 0xFF, ..] or [0x89, (byte)'P', (byte)'N', (byte)'G', ..]
        || head is [(byte)'B', (byte)'M', _, _, _, _, 0, 0, 0, 0, ..]
        || head.StartsWith("GIF8"u8)
        || head.StartsWith("II*\0"u8)
        || head.StartsWith("MM\0*"u8)
        || head.StartsWith("AT&TFORM"u8)
        || (head.StartsWith("RIFF"u8) && HasAt(head, 8, "WEBP"u8))
        || HasAt(head, 4, "ftyphei"u8)
        || HasAt(head, 4, "ftypmif1"u8)
        || HasAt(head, 4, "ftypavif"u8);

    private static string? ArchiveOf(ReadOnlySpan<byte> head) =>
        head switch
        {
            [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => "RAR",
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "7z",
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => "XZ",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "Zstandard",
            _ when head.StartsWith("BZh"u8) && HasAt(head, 4, "1AY&SY"u8) => "bzip2",
            _ when HasAt(head, 256, "\0ustar"u8) => "TAR",
            _ => null,
        };

    private static bool HasAt(ReadOnlySpan<byte> head, int offset, ReadOnlySpan<byte> mark) =>
        head.Length > offset && head[offset..].StartsWith(mark);

    [GeneratedRegex(@"\A(From |[A-Za-z][A-Za-z0-9-]*:)")]
    private static partial Regex FirstHeader();

    [GeneratedRegex("^(MIME-Version|Message-ID|Received|Subject):", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex MailHeader();

    [GeneratedRegex(
        "^(X-Document-Type|(Snapshot-)?Content-Location):",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex PageHeader();
}
