using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>The balances and income statements in a PDF, and what else it holds.</summary>
internal sealed class PdfFile
{
    // A scanner's or a signer's stamp gives a picture of a page a few words.
    private const int MaxWordsOnScan = 80;

    private readonly string _name;
    private readonly List<PageText> _pages;
    private readonly List<PrintedForm> _found;

    /// <exception cref="InputException">The file is damaged, encrypted or past a limit.</exception>
    public PdfFile(InputFile file, ReadLimits limits, CancellationToken cancellation)
    {
        _name = file.Name;
        _pages = PagesOf(file, limits, cancellation);
        _found = FormFinder.In(_pages);
        Forms = _found.FindAll(form => form.Number <= 2 && !IsExtract(form));
    }

    public List<PrintedForm> Forms { get; }

    /// <summary>The other forms in the file, or the file itself when it has nothing to read.</summary>
    public IEnumerable<FilingRecord> Skipped()
    {
        if (Forms.Count > 0)
        {
            return _found
                .Except(Forms)
                .Select(form =>
                    FilingRecord.Skipped(new SourcePosition(_name, Sheet: FormGrid.SheetOf(form)), WhyNot(form))
                );
        }

        return [AsUnread()];
    }

    private static Message WhyNot(PrintedForm form) =>
        form.Number > 2 ? new Message("skip.pdfOtherForm") : new Message("skip.pdfExtract");

    private static List<PageText> PagesOf(InputFile file, ReadLimits limits, CancellationToken cancellation)
    {
        var bytes = BytesOf(file, limits);

        // A bare signature is no document, and not worth a trip to the other process.
        if (bytes.Length <= "%PDF-1.7\r\n".Length)
            return [];
        var request = new Request(bytes, limits.MaxPdfPages, limits.MaxPdfSeconds);
        var (ending, pages) = TextProcess.Read(request, cancellation);
        return ending switch
        {
            Reply.Done => pages,
            Reply.Encrypted => throw new InputException(new Message("pdf.encrypted")),
            Reply.TooManyPages => throw TooLarge(new Message("pdf.tooManyPages", ("limit", limits.MaxPdfPages))),
            Reply.TooMuchContent => throw TooLarge(new Message("pdf.tooMuchContent")),
            Reply.TooSlow => throw TooLarge(new Message("pdf.tooSlow", ("limit", limits.MaxPdfSeconds))),
            _ => throw new InputException(new Message("pdf.damaged")),
        };
    }

    private static byte[] BytesOf(InputFile file, ReadLimits limits)
    {
        using var seekable = new SeekableFile(file);
        using var stream = seekable.File.Open();
        if (stream.Length > limits.MaxPdfBytes)
            throw TooLarge(new Message("pdf.tooLarge", ("limit", limits.MaxPdfBytes)));
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static InputException TooLarge(Message cause) => new(cause, Refusal.TooLarge);

    private bool IsExtract(PrintedForm form) =>
        !form.ReachesItsTotal
        && _found.Exists(other =>
            other.Number == form.Number && other.Caption.Edrpou == form.Caption.Edrpou && other.ReachesItsTotal
        );

    private FilingRecord AsUnread()
    {
        FilingRecord Skip(Message reason, Message advice) =>
            FilingRecord.Skipped(new SourcePosition(_name), reason) with
            {
                Advice = advice,
            };

        if (_found.Count > 0)
            return Skip(new Message("skip.pdfOtherForm"), new Message("pdf.otherForm"));
        if (_pages.Exists(page => page.HasPicture && page.Words.Count < MaxWordsOnScan) || HasNoText())
            return Skip(new Message("skip.pdfScan"), new Message("pdf.scan")) with { IsIllegible = true };
        return IsGarbled()
            ? Skip(new Message("skip.pdfGarbled"), new Message("pdf.garbled")) with
            {
                IsIllegible = true,
            }
            : Skip(new Message("skip.pdfNoForm"), new Message("pdf.noForm"));
    }

    private bool HasNoText() => _pages.Count > 0 && _pages.TrueForAll(page => page.Words.Count == 0);

    /// <summary>A font with no map to letters gives control codes, private signs or a jumble of punctuation.</summary>
    private bool IsGarbled()
    {
        var signs = _pages.SelectMany(page => page.Words).SelectMany(word => word.Text);
        static bool IsUsual(char sign) =>
            char.IsAsciiLetterOrDigit(sign) || sign is (>= 'Ѐ' and <= 'ӿ') || ".,:-–—()/_«»\"'%№".Contains(sign);
        return signs.Count(sign => !IsUsual(sign)) > signs.Count() / 4;
    }
}
