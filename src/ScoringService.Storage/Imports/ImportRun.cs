using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Records;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Imports;

/// <summary>
/// Stores one upload's records in chunks. New filings that stand alone are written as they stream past. The rest wait for
/// the end: corrections, so that only a firm-year's last version counts and a resend adds nothing; and filings that inherit,
/// so that they find the year before whatever the order of the file.
/// </summary>
internal sealed class ImportRun(ImportRow import, ImportStore store, EvaluationWriter writer, ModelSet models)
    : IDisposable
{
    private const int ChunkSize = 3000;
    private const int MostFailures = 1_000_000;
    private const int MostNotes = 20;

    private readonly WriteOrigin _origin = new(import.CreatedBy, RevisionSource.Import, import.Id);
    private readonly RecordSpool _spool = new();
    private readonly Dictionary<(Edrpou Edrpou, int Year), (int Order, long Ticket)> _waiting = [];
    private readonly Dictionary<string, int> _skips = [];
    private readonly HashSet<string> _notes = [];

    public async Task StoreAsync(IEnumerable<FilingRecord> records, CancellationToken cancellation)
    {
        await foreach (var chunk in records.Select(Prepare).InChunksAhead(ChunkSize, cancellation))
            await StoreChunkAsync(chunk, cancellation);

        foreach (
            var year in _waiting.GroupBy(entry => entry.Key.Year, entry => entry.Value.Ticket).OrderBy(year => year.Key)
        )
        {
            await foreach (
                var chunk in year.Order()
                    .Select(ticket => new Filing(_spool.Read(ticket).Statement!, models))
                    .InChunksAhead(ChunkSize, cancellation)
            )
            {
                foreach (
                    var result in await writer.WriteAsync(
                        chunk,
                        models,
                        _origin,
                        withholdCorrections: false,
                        cancellation
                    )
                )
                {
                    Count(result.Outcome);
                }
            }
        }
    }

    public void Dispose() => _spool.Dispose();

    /// <summary>Runs on the reading thread, so that scoring overlaps with the database's work.</summary>
    private Arrival Prepare(FilingRecord record, int order) =>
        record.Statement switch
        {
            null => new(record, order),
            { Months: not 12 } => new(FilingRecord.Skipped(record.Position, "an interim statement"), order),
            { Edrpou: null } => new(
                FilingRecord.Failed(
                    record.Position,
                    "edrpou: A stored statement needs an EDRPOU. Add it, or for one firm's table give it with the request."
                ),
                order
            ),
            var statement => new(record with { Statement = null }, order, new Filing(statement, models)),
        };

    private async Task StoreChunkAsync(List<Arrival> chunk, CancellationToken cancellation)
    {
        List<Arrival> ready = [];
        List<ImportErrorRow> errors = [];
        foreach (var arrival in chunk)
        {
            var record = arrival.Record;
            foreach (var note in record.Notes.Where(_ => _notes.Count < MostNotes))
                _notes.Add(note.ToString());

            if (record.SkipReason is not null)
            {
                Skip(record.SkipReason);
            }
            else if (record.Error is not null)
            {
                errors.Add(
                    new ImportErrorRow(
                        import.Id,
                        import.Failed + errors.Count + 1,
                        record.Position.ToString(),
                        record.Position.File,
                        record.Position.Row,
                        record.Edrpou?.ToString(),
                        record.Error
                    )
                );
            }
            else if (arrival.Filing!.MayInherit || _waiting.ContainsKey(arrival.Key))
            {
                Hold(arrival);
            }
            else
            {
                ready.Add(arrival);
            }
        }

        await store.AddErrorsAsync(errors, cancellation);
        if ((import.Failed += errors.Count) > MostFailures)
        {
            throw new InputException(
                $"More than the limit of {MostFailures:N0} records failed, so the rest were not read.",
                Refusal.UploadTooLarge
            );
        }

        var results = await writer.WriteAsync(
            ready.ConvertAll(arrival => arrival.Filing!),
            models,
            _origin,
            withholdCorrections: true,
            cancellation
        );
        foreach (var (arrival, result) in ready.Zip(results))
        {
            // An earlier version in this very chunk may be waiting by now, and must not come out on top.
            if (
                result.Outcome == WriteOutcome.Withheld
                || (_waiting.TryGetValue(arrival.Key, out var held) && held.Order < arrival.Order)
            )
            {
                Hold(arrival);
            }
            else
            {
                Count(result.Outcome);
            }
        }

        import.Notes = string.Join(
            '\n',
            _notes
                .Concat(_skips.Select(skip => $"{skip.Value} skipped: {skip.Key}."))
                .Select(note => note.Replace('\n', ' ').Replace('\0', '?'))
        );
    }

    private void Hold(Arrival arrival)
    {
        var hasTwin = _waiting.TryGetValue(arrival.Key, out var twin);
        if (hasTwin)
            Skip(FilingRecord.Superseded);
        if (!hasTwin || twin.Order < arrival.Order)
        {
            _waiting[arrival.Key] = (
                arrival.Order,
                _spool.Add(arrival.Record with { Statement = arrival.Filing!.ToStatement(), Notes = [] })
            );
        }
    }

    private void Skip(string reason)
    {
        import.Skipped++;
        _skips[reason] = _skips.GetValueOrDefault(reason) + 1;
    }

    private void Count(WriteOutcome outcome)
    {
        import.Created += outcome == WriteOutcome.Created ? 1 : 0;
        import.Revised += outcome == WriteOutcome.Revised ? 1 : 0;
        import.Unchanged += outcome == WriteOutcome.Unchanged ? 1 : 0;
    }

    private sealed record Arrival(FilingRecord Record, int Order, Filing? Filing = null)
    {
        public (Edrpou, int) Key => (Filing!.Code, Filing.Year);
    }
}
