using ScoringService.Storage.Databases;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>
/// Some filings of an import, with its counts and lists. They are committed together, and only while it is on record
/// as running. The result is the import's row as it then stands.
/// </summary>
internal sealed class ImportChunk(
    ImportRow before,
    FilingBatch batch,
    Func<WriteResult[], ImportTally> count,
    TimeProvider time
) : IEvaluationChange<ImportRow>
{
    private const int MaxListed = 1_000_000;

    private ImportTally _tally = new();

    public string[] Firms => batch.Firms;

    public Task LoadAsync(ChangeSet changes, CancellationToken cancellation) =>
        Firms.Length == 0 ? Task.CompletedTask : batch.LoadAsync(changes, cancellation);

    public async ValueTask<ImportRow> ApplyAsync(ChangeSet changes, CancellationToken cancellation)
    {
        _tally = count(await batch.ApplyAsync(changes, cancellation));
        var after = before with
        {
            Created = before.Created + _tally.Created,
            Revised = before.Revised + _tally.Revised.Count,
            Unchanged = before.Unchanged + _tally.Unchanged.Count,
            Failed = before.Failed + _tally.Failed.Count,
            Skipped = before.Skipped + _tally.Skipped.Count,
            Warned = before.Warned + _tally.Warned.Count,
        };
        after.SetNotes(_tally.Notes);
        return after;
    }

    public async Task RecordAsync(WriteTransaction transaction, ImportRow result, CancellationToken cancellation)
    {
        var errors = _tally.Failed.Select((record, at) => ImportErrorRow.Of(before.Id, before.Failed + at + 1, record));
        await transaction.InsertAsync([.. errors], cancellation);
        await transaction.InsertAsync<ImportRecordRow>(
            [
                .. Listed(RecordResult.Revised, before.Revised, _tally.Revised),
                .. Listed(RecordResult.Skipped, before.Skipped, _tally.Skipped),
                .. Listed(RecordResult.Warned, before.Warned ?? 0, _tally.Warned),
            ],
            cancellation
        );
        if (before.IsDryRun != true)
            await transaction.InsertAsync([.. _tally.Unchanged.Select(Repeat)], cancellation);

        // Last, since whoever stops the import has to wait for this row.
        await transaction.UpdateRunningAsync(result, time.Timestamp(), set =>
            set.SetProperty(row => row.Created, result.Created)
                .SetProperty(row => row.Revised, result.Revised)
                .SetProperty(row => row.Unchanged, result.Unchanged)
                .SetProperty(row => row.Failed, result.Failed)
                .SetProperty(row => row.Skipped, result.Skipped)
                .SetProperty(row => row.Warned, result.Warned)
                .SetProperty(row => row.Notes, result.Notes)
                .SetProperty(row => row.NotesUk, result.NotesUk)
        );
    }

    private IEnumerable<ImportRecordRow> Listed(RecordResult result, int soFar, List<ImportRecord> records) =>
        records
            .Take(MaxListed - soFar)
            .Select((record, at) => ImportRecordRow.Of(before.Id, result, soFar + at + 1, record));

    private RepeatRow Repeat((Filing Filing, int Revision) found, int at) =>
        new(
            found.Filing.Edrpou,
            (short)found.Filing.Period.Year,
            (short)found.Filing.Period.Months,
            before.Id,
            before.Unchanged + at + 1,
            found.Revision,
            found.Filing.Source.FiledOn
        );
}
