using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Json;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Xml;

namespace ScoringService.Filings.Readers;

/// <summary>Turns uploaded files of any supported format into a stream of records.</summary>
public static class FilingReader
{
    private const int MostHeldBack = 1000;

    /// <summary>
    /// Records come in input order, except that XML filings come last, once every form has had its chance of a pair.
    /// A bad record or file fails alone. Throws <see cref="InputException"/> when a limit of the whole upload is
    /// passed, or when the upload holds nothing that could be taken for a filing.
    /// </summary>
    public static IEnumerable<FilingRecord> Read(
        IReadOnlyList<InputFile> files,
        ReadOptions options,
        CancellationToken cancellation = default
    )
    {
        List<FilingRecord>? heldBack = [];
        foreach (var record in ReadAll(files, options, cancellation))
        {
            if (heldBack is { Count: < MostHeldBack } && (record.Refusal is not null || record.SkipReason is not null))
            {
                heldBack.Add(record);
                continue;
            }

            foreach (var earlier in heldBack ?? [])
                yield return earlier;
            heldBack = null;
            yield return record;
        }

        if (heldBack?.Find(record => record.Refusal is not null) is { } unreadable)
            throw new InputException(unreadable.Position.Describe(unreadable.Error!), unreadable.Refusal!.Value);
        foreach (var skipped in heldBack ?? [])
            yield return skipped;
    }

    private static IEnumerable<FilingRecord> ReadAll(
        IReadOnlyList<InputFile> files,
        ReadOptions options,
        CancellationToken cancellation
    )
    {
        using var forms = new FormPairing();
        foreach (var file in new Unpacker(options.Limits, cancellation).Unpack(files))
        {
            var records = Faults.Contain(
                () => ReadFile(file, forms, options),
                fault => FilingRecord.Failed(new Position(file.Name), fault)
            );
            foreach (var record in records)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return record;
            }
        }

        foreach (var record in forms.Complete())
            yield return record;
    }

    private static IEnumerable<FilingRecord> ReadFile(InputFile file, FormPairing forms, ReadOptions options) =>
        file.Format switch
        {
            FileFormat.Json => JsonFileReader.Read(file, options),
            FileFormat.Xml => forms.Add(file, options),
            FileFormat.Companion => [FilingRecord.Skipped(new Position(file.Name), new Message("skip.companion"))],
            _ => TableFilingReader.Read(new TableFile(file, options.Limits, options.DecimalMark), options),
        };
}
