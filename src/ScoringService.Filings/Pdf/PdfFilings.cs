using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Layouts;
using ScoringService.Filings.Pairing;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Xml;

namespace ScoringService.Filings.Pdf;

/// <summary>An upload's PDFs. Their records wait for its end, since the same filing may yet come as XML.</summary>
internal sealed class PdfFilings(ReadOptions options, CancellationToken cancellation) : IDisposable
{
    private static readonly SectionKey RetainedEarnings = SectionKey.Of(1420);
    private static readonly Message Recognised = new("pdf.recognisedText") { Code = "recognisedText" };

    private readonly HeldRecords _held = new();

    // Which of the held records are from a file with tables side by side.
    private readonly HashSet<int> _sideBySide = [];

    /// <summary>Keeps the file's forms for <see cref="Complete"/>. Returns only what was passed over.</summary>
    public IEnumerable<FilingRecord> Add(InputFile file)
    {
        var pdf = new PdfFile(file, options.Limits, cancellation);
        var records = pdf.IsRecognised ? ReadRecognised(file, pdf) : null;
        foreach (var record in records ?? Read(file, pdf))
        {
            if (pdf.HasTablesSideBySide)
                _sideBySide.Add(_held.Count);
            _held.Add(record.TakenFrom(file));
        }

        return pdf.Skipped();
    }

    public IEnumerable<FilingRecord> Complete(FormPairing xml)
    {
        for (var index = 0; index < _held.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var record = _held[index];
            record = IsIn(xml, record)
                ? FilingRecord.Skipped(record.Position, new Message("skip.pdfBesideXml"))
                : Checked(record);
            yield return record.Error is { } error && _sideBySide.Contains(index)
                ? record with
                {
                    Error = Message.Join([error, new Message("pdf.sideBySide")]),
                }
                : record;
        }
    }

    public void Dispose() => _held.Dispose();

    private static bool IsIn(FormPairing xml, FilingRecord record) =>
        record switch
        {
            { Half: { Year: { } year } half } when (record.Statement?.Edrpou ?? record.Edrpou) is { } code => xml.Has(
                code,
                year,
                half.Months ?? 12,
                half.IsIncome ? FormPart.Income : FormPart.Balance,
                half.IsConsolidated
            ),
            { Statement: { Edrpou: { } code } whole } => xml.Has(
                code,
                whole.Year,
                whole.Months,
                FormPart.Both,
                whole.Consolidated
            ),
            _ => false,
        };

    /// <summary>Columns were found by eye, as it were, and only the sums can show that they were found right.</summary>
    private static FilingRecord Checked(FilingRecord record)
    {
        if (record.Statement is not { } statement)
            return record;
        var failed = PrintedSums.Failures(statement);
        if (LacksItsIncome(statement))
            record = record with { Notes = [.. record.Notes, new Message("pdf.blankIncome") { Code = "blankIncome" }] };
        if (failed.Count == 0)
            return record.Half is { } half ? record with { Half = half with { NeedsPair = true } } : record;
        return Pair.Fail(record, Message.Join([.. failed, new Message("pdf.needsSums")])) with { Half = record.Half };
    }

    /// <summary>A blank form passes every sum, though its amounts may be drawn in a way that is not text.</summary>
    private static bool LacksItsIncome(Statement statement) =>
        statement is { Income.IsAllZero: true, Start: { IsAllZero: false } start }
        && (start[RetainedEarnings] ?? 0) != (statement.End[RetainedEarnings] ?? 0);

    /// <summary>Recognition drops and changes digits. Only a full set of right totals shows that it did not.</summary>
    private static bool IsSound(FilingRecord record) =>
        record.Statement is { Income: not { IsAllZero: true } } statement
        && (record.Half is { IsIncome: true } || !statement.End.IsAllZero)
        && PrintedSums.HasEveryTotal(statement)
        && PrintedSums.Failures(statement) is [];

    private List<FilingRecord> Read(InputFile file, PdfFile pdf) =>
        pdf.Forms is []
            ? []
            :
            [
                .. TableFilingReader.Read(
                    new TableFile(file.Name, new FormGrid(pdf.Forms), options.DecimalMark),
                    options
                ),
            ];

    /// <summary>Null when the recognised text cannot be trusted. The file then loses its scanned forms.</summary>
    private List<FilingRecord>? ReadRecognised(InputFile file, PdfFile pdf)
    {
        var records = Faults
            .Contain(() => Read(file, pdf), fault => FilingRecord.Failed(new SourcePosition(file.Name), fault))
            .ToList();
        if (records.Count > 0 && records.TrueForAll(IsSound))
            return records.ConvertAll(record => record with { Notes = [.. record.Notes, Recognised] });
        pdf.DropRecognisedForms();
        return null;
    }
}
