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
        if (head.StartsWith("%PDF"u8) || IsByProduct(name))
            return FileFormat.Companion;
        return head switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => FileFormat.Zip,
            [0x1F, 0x8B, ..] => FileFormat.Gzip,
            [0xD0, 0xCF, 0x11, 0xE0, ..] => FileFormat.Xls,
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
            ['<', ..] => FileFormat.Xml,

            // An NDJSON file whose first line is broken.
            _ when text.Contains("\n{\"", StringComparison.Ordinal) => FileFormat.Json,
            _ => FileFormat.Csv,
        };
    }

    private static bool IsByProduct(string name) =>
        name.Contains("__MACOSX/", StringComparison.Ordinal)
        || Path.GetFileName(name.AsSpan()) is ".DS_Store" or "Thumbs.db" or "desktop.ini" or ['~', '$', ..]
        || Path.GetExtension(name.AsSpan()) is ".p7s" or ".sig" or ".xsd";
}
