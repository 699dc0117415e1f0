using System.Text;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

public enum FileFormat
{
    Zip,
    Gzip,
    Xlsx,
    Xls,
    Json,
    Xml,
    Csv,
    Xlsb,
    Html,
    Pdf,

    /// <summary>Excel 2003's XML, which web applications export under the name of XLS.</summary>
    XmlSpreadsheet,

    /// <summary>A signature, which may enclose a file of any format.</summary>
    Envelope,

    /// <summary>Something that travels with filings and holds none.</summary>
    Companion,
}

/// <summary>
/// Recognises a file by its content. Names are trusted only to spot an archiver's or a signer's by-products.
/// </summary>
internal static class FormatSniffer
{
    public static FileFormat Sniff(string name, ReadOnlySpan<byte> head)
    {
        if (ByProducts.IsSystemFile(name))
            return FileFormat.Companion;

        // Signers also write forms of signature that are not known here, and those enclose nothing to read.
        if (ByProducts.IsSignature(name) && !SignedFile.Begins(head) && head.IndexOf("<DECLAR"u8) < 0)
            return FileFormat.Companion;
        return Sniff(head);
    }

    public static FileFormat Sniff(ReadOnlySpan<byte> head)
    {
        if (head.TrimStart("\uFEFF \r\n\t"u8).StartsWith("%PDF"u8))
            return FileFormat.Pdf;
        return head switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => FileFormat.Zip,
            [0x1F, 0x8B, ..] => FileFormat.Gzip,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => FileFormat.Xls,
            _ when SignedFile.Begins(head) => FileFormat.Envelope,
            _ when ForeignFormats.OfBinary(head) is { } refusal => throw new InputException(refusal),
            _ => SniffText(head),
        };
    }

    private static FileFormat SniffText(ReadOnlySpan<byte> head)
    {
        var encoding = TextEncoding.Marked(head) ?? Encoding.UTF8;
        var start = encoding.GetString(head[..Math.Min(head.Length, 512)]);
        var text = start.AsSpan().TrimStart('\uFEFF').TrimStart();
        if (text.IsEmpty && head.Length <= 512)
            throw new InputException(new Message("input.empty"));
        if (text.ContainsAnyInRange('\0', '\b'))
            throw new InputException(new Message("input.unknownFormat"));
        return text switch
        {
            ['{', ..] => FileFormat.Json,
            ['[', .. var rest] when rest.TrimStart() is [] or [not (>= 'A' and <= 'Z' or > '~'), ..] => FileFormat.Json,
            ['<', ..] when text.Contains("<DECLAR", StringComparison.Ordinal) => FileFormat.Xml,
            ['<', ..] => MarkupSniffer.Sniff(encoding.GetString(head)),

            // An NDJSON file whose first line is broken.
            _ when text.Contains("\n{\"", StringComparison.Ordinal) => FileFormat.Json,
            _ when text.Contains(':') && ForeignFormats.OfMime(encoding.GetString(head)) is { } refusal =>
                throw new InputException(refusal),
            _ => FileFormat.Csv,
        };
    }
}
