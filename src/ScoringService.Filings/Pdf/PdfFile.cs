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
    private bool _isMisrecognised;

    /// <exception cref="InputException">The file is damaged, encrypted or past a limit.</exception>
    public PdfFile(InputFile file, ReadLimits limits, CancellationToken cancellation)
    {
        _name = file.Name;
        _pages = PagesOf(file, limits, cancellation);
        var finder = new FormFinder(_pages);
        _found = finder.Forms;
        HasTablesSideBySide = finder.HasTablesSideBySide;
        Forms = _found.FindAll(form => form.Number <= 2 && !IsExtract(form));
    }

    public List<PrintedForm> Forms { get; }

    public bool HasTablesSideBySide { get; }

    /// <summary>True when a form was found in the recognised text of a scan.</summary>
    public bool IsRecognised => Forms.Exists(IsScanned);

    /// <summary>From here on, the scanned pages count as pictures.</summary>
    public void DropRecognisedForms()
    {
        Forms.RemoveAll(IsScanned);
        _found.RemoveAll(IsScanned);
        _isMisrecognised = true;
    }

    /// <summary>The other forms in the file, or the file itself when it has nothing to read.</summary>
    public IEnumerable<FilingRecord> Skipped()
    {
        if (Forms.Count == 0)
            return [AsUnread()];
        var others = _found
            .Except(Forms)
            .Select(form =>
                FilingRecord.Skipped(new SourcePosition(_name, Sheet: FormGrid.SheetOf(form)), WhyNot(form))
            );

        // A lone form's pair may be on a scanned page.
        var isLone = Forms.TrueForAll(form => form.Number == Forms[0].Number);
        var hasScan = _pages.Index().Any(at => IsScan(at.Item) && !_found.Exists(form => form.IsOn(at.Index + 1)));
        return _isMisrecognised || (isLone && hasScan) ? others.Append(AsScan()) : others;
    }

    private static bool IsScan(PageText page) =>
        page.IsRecognised || (page.HasPicture && page.Words.Count < MaxWordsOnScan);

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

    private bool IsScanned(PrintedForm form) =>
        _pages[(form.Page - 1)..form.LastPage].Exists(page => page.IsRecognised);

    private FilingRecord AsUnread()
    {
        if (_found.Count > 0 && !_isMisrecognised)
            return Skip(new Message("skip.pdfOtherForm"), new Message("pdf.otherForm"));
        if (_pages.Exists(IsScan) || HasNoText())
            return AsScan();
        if (HasTablesSideBySide)
            return Illegible(new Message("skip.pdfSideBySide"), new Message("pdf.sideBySide"));
        return IsGarbled()
            ? Illegible(new Message("skip.pdfGarbled"), new Message("pdf.garbled"))
            : Skip(new Message("skip.pdfNoForm"), new Message("pdf.noForm"));
    }

    private FilingRecord AsScan() =>
        Illegible(
            new Message("skip.pdfScan"),
            _isMisrecognised ? new Message("pdf.misrecognised") : new Message("pdf.scan")
        );

    private FilingRecord Illegible(Message reason, Message advice) => Skip(reason, advice) with { IsIllegible = true };

    private FilingRecord Skip(Message reason, Message advice) =>
        FilingRecord.Skipped(new SourcePosition(_name), reason) with
        {
            Advice = advice,
        };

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
