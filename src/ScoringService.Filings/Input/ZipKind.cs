using System.Text;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Input;

/// <summary>Tells a plain ZIP from the documents and containers that are ZIPs too, by the entries it has.</summary>
internal sealed class ZipKind(ZipReader zip)
{
    private const string SignatureFolder = "META-INF/";
    private const string MediaTypeEntry = "mimetype";

    private string _mediaType = "";
    private bool _isWord;
    private bool _isOffice;
    private bool _hasManifest;
    private bool _hasSignature;

    public FileFormat? Workbook { get; private set; }

    /// <summary>An ASiC container: files, with their signatures in a folder beside them.</summary>
    public bool IsSigned => _hasSignature || _mediaType.Contains("etsi.asic", StringComparison.Ordinal);

    /// <summary>Why it is not read, when it is a document other than a workbook.</summary>
    public Message? Refusal
    {
        get
        {
            if (_isWord || _mediaType.Contains("opendocument.text", StringComparison.Ordinal))
                return new Message("refused.word");
            if (_mediaType.Contains("opendocument.spreadsheet", StringComparison.Ordinal))
                return new Message("refused.ods");
            return _isOffice || (_hasManifest && !IsSigned) ? new Message("archive.otherDocument") : null;
        }
    }

    public bool IsPartOfSignature(ZipEntry entry) =>
        IsSigned && (entry.Name == MediaTypeEntry || IsInSignatureFolder(entry));

    public void Notice(ZipEntry entry)
    {
        switch (entry.Name)
        {
            case "xl/workbook.xml" or @"xl\workbook.xml":
                Workbook = FileFormat.Xlsx;
                break;
            case "xl/workbook.bin":
                Workbook = FileFormat.Xlsb;
                break;
            case "word/document.xml":
                _isWord = true;
                break;
            case "[Content_Types].xml":
                _isOffice = true;
                break;
            case "META-INF/manifest.xml":
                _hasManifest = true;
                break;
            case MediaTypeEntry when !entry.IsEncrypted:
                _mediaType = MediaTypeIn(entry);
                break;
            case var name when IsInSignatureFolder(entry):
                _hasSignature |= name.Contains("signature", StringComparison.OrdinalIgnoreCase);
                break;
        }
    }

    private static bool IsInSignatureFolder(ZipEntry entry) =>
        entry.Name.StartsWith(SignatureFolder, StringComparison.OrdinalIgnoreCase);

    private string MediaTypeIn(ZipEntry entry)
    {
        Span<byte> text = stackalloc byte[100];
        using var stream = new UnpackedStream(zip.Open(entry), _ => { }, checksum: null);
        return Encoding.ASCII.GetString(text[..stream.ReadAtLeast(text, text.Length, throwOnEndOfStream: false)]);
    }
}
