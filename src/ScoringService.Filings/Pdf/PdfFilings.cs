using ScoringService.Core.Resolution;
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
    private readonly HeldRecords _held = new();

    /// <summary>Keeps the file's forms for <see cref="Complete"/>. Returns only what was passed over.</summary>
    public IEnumerable<FilingRecord> Add(InputFile file)
    {
        var pdf = new PdfFile(file, options.Limits, cancellation);
        if (pdf.Forms.Count > 0)
        {
            var table = new TableFile(file.Name, new FormGrid(pdf.Forms), options.DecimalMark);
            foreach (var record in TableFilingReader.Read(table, options))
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
            yield return IsIn(xml, record)
                ? FilingRecord.Skipped(record.Position, new Message("skip.pdfBesideXml"))
                : Checked(record);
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
                half.IsIncome ? FormPart.Income : FormPart.Balance
            ),
            { Statement: { Edrpou: { } code } whole } => xml.Has(code, whole.Year, whole.Months, FormPart.Both),
            _ => false,
        };

    /// <summary>Columns were found by eye, as it were, and only the sums can show that they were found right.</summary>
    private static FilingRecord Checked(FilingRecord record)
    {
        if (record.Statement is not { } statement)
            return record;
        var failed = FailedSums(statement).Select(Describe).ToList();
        if (failed.Count == 0)
            return record.Half is { } half ? record with { Half = half with { NeedsPair = true } } : record;
        return Pair.Fail(record, Message.Join([.. failed, new Message("pdf.needsSums")])) with { Half = record.Half };
    }

    private static IEnumerable<Finding.FailedSum> FailedSums(Statement statement)
    {
        static IEnumerable<Finding.FailedSum> In(Statement one) =>
            new Figures(one).Findings.OfType<Finding.FailedSum>();
        var before = new Statement
        {
            Year = statement.Year,
            Form = statement.Form,
            End = Section.Blank,
            Income = statement.PreviousIncome,
        };
        return In(statement)
            .Concat(In(before).Select(sum => sum with { Part = StatementPart.PreviousIncome }))
            .DistinctBy(sum => (sum.Part, sum.Parts));
    }

    private static Message Describe(Finding.FailedSum sum) =>
        new(
            "pdf.failedSum",
            ("place", Message.For(sum.Part)),
            ("total", Wording.WithMinus(sum.Total)),
            ("parts", Wording.WithMinus(sum.Parts)),
            ("difference", Math.Round(sum.Difference, 1))
        );
}
