using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Json;
using ScoringService.Filings.Layouts;
using ScoringService.Filings.Pairing;
using ScoringService.Filings.Pdf;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Xml;

namespace ScoringService.Filings.Readers;

/// <summary>Turns uploaded files of any supported format into a stream of records.</summary>
public static class FilingReader
{
    private const int MaxHeldBack = 20_000;

    /// <summary>
    /// Records come in input order, except that PDF and XML filings come last, once each has had its chance of a pair.
    /// A bad record or file fails alone. Throws <see cref="InputException"/> when a limit of the whole upload is
    /// passed, or when the upload holds nothing that could be taken for a filing.
    /// </summary>
    public static IEnumerable<FilingRecord> Read(
        IReadOnlyList<InputFile> files,
        ReadOptions options,
        CancellationToken cancellation = default
    )
    {
        // These wait for a filing, since an answer that has begun can no longer be a refusal.
        List<FilingRecord> heldBack = [];
        var passedOn = 0L;
        var hasBegun = false;
        var records = HalfPairing.Join(ReadAll(files, options, cancellation), options.KeepsLoneForms, cancellation);
        foreach (var record in OwnStatements.Prefer(records, cancellation))
        {
            if (hasBegun)
            {
                yield return record;
            }
            else if (heldBack.Count < MaxHeldBack && (record.Refusal is not null || record.SkipReason is not null))
            {
                heldBack.Add(record);
            }
            else if (record.SkipReason is not null)
            {
                passedOn++;
                yield return record;
            }
            else
            {
                hasBegun = true;
                foreach (var earlier in heldBack.Append(record))
                    yield return earlier;
            }
        }

        if (!hasBegun)
            throw EmptyUpload.Refusal(heldBack, passedOn, files);
    }

    private static IEnumerable<FilingRecord> ReadAll(
        IReadOnlyList<InputFile> files,
        ReadOptions options,
        CancellationToken cancellation
    )
    {
        using var forms = new FormPairing();
        using var pdfs = new PdfFilings(options, cancellation);
        foreach (var next in ParsedAhead.Of(new Unpacker(options.Limits, cancellation).Unpack(files), options))
        {
            var file = next.File;
            var records = Faults.Contain(
                () => file.Format == FileFormat.Xml ? forms.Add(file, next.Form()) : ReadFile(file, pdfs, options),
                fault => FilingRecord.Failed(new SourcePosition(file.Name), fault)
            );
            foreach (var record in records)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return record.TakenFrom(file);
            }
        }

        foreach (var record in pdfs.Complete(forms).Concat(forms.Complete()))
            yield return record;
    }

    private static IEnumerable<FilingRecord> ReadFile(InputFile file, PdfFilings pdfs, ReadOptions options) =>
        file.Format switch
        {
            FileFormat.Json => JsonFileReader.Read(file, options),
            FileFormat.Pdf => pdfs.Add(file),
            FileFormat.Companion =>
            [
                FilingRecord.Skipped(new SourcePosition(file.Name), file.SkipReason ?? new Message("skip.companion")),
            ],
            _ => TableFilingReader.Read(new TableFile(file, options.Limits, options.DecimalMark), options),
        };
}
