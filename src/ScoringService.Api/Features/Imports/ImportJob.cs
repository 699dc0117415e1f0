using ScoringService.Api.Features.Evaluations;
using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports;

/// <summary>
/// Stores one upload's records in chunks. New filings that stand alone are written as they stream past. The rest wait
/// for the end: corrections, so that only a firm-year's last version counts and a resend adds nothing; and filings that
/// inherit, so that they find the year before whatever the order of the file.
/// </summary>
internal sealed class ImportJob(RunningImport import, int presentYear) : IDisposable
{
    private const int ChunkSize = 3000;
    private const int MaxFailures = 1_000_000;
    private const int MaxNotes = 20;

    private static readonly Message Interim = new("import.interim");
    private static readonly Message FiledEarlier = new("import.filedEarlier");
    private static readonly Message CorrectedSince = new("import.correctedSince");
    private static readonly Message OwnKept = new("import.ownKept");
    private static readonly Message IncomeKept = new("import.incomeKept");
    private static readonly Message Consolidated = new("import.consolidated");
    private static readonly Message NoEdrpou = new FieldError("edrpou", new Message("import.noEdrpou")).Describe();

    private readonly RecordSpool _spool = new();
    private readonly Dictionary<(Edrpou Edrpou, int Year), (int Order, long Ticket)> _waiting = [];
    private readonly Dictionary<Message, int> _skips = [];
    private readonly HashSet<Message> _notes = [];

    public async Task StoreAsync(IEnumerable<FilingRecord> records, CancellationToken cancellation)
    {
        await foreach (var chunk in records.Select(Prepare).InChunksAhead(ChunkSize, cancellation))
            await StoreChunkAsync(chunk, cancellation);

        var years = _waiting.GroupBy(entry => entry.Key.Year, entry => entry.Value.Ticket);
        foreach (var tickets in years.OrderBy(year => year.Key))
            await StoreWaitingAsync(tickets, cancellation);
    }

    public void Dispose() => _spool.Dispose();

    /// <summary>Runs on the reading thread, so that scoring overlaps with the database's work.</summary>
    private Arrival Prepare(FilingRecord record, int order) =>
        record.Statement switch
        {
            null => new(record, order),
            { Months: < 12 } => new(FilingRecord.Skipped(record.Position, Interim), order),
            { Months: > 12 } => new(FilingRecord.Skipped(record.Position, new Message("import.longPeriod")), order),
            { Edrpou: null } => new(FilingRecord.Failed(record.Position, NoEdrpou), order),
            var statement when EvaluationService.RefusePeriod(statement, presentYear) is { } fault => new(
                FilingRecord.Failed(record.Position, fault.Describe(), statement.Edrpou),
                order
            ),
            _ => new(record with { Statement = null }, order, import.Prepare(record)),
        };

    private async Task StoreChunkAsync(List<Arrival> chunk, CancellationToken cancellation)
    {
        List<Arrival> ready = [];
        List<FilingRecord> errors = [];
        foreach (var arrival in chunk)
        {
            var record = arrival.Record;
            KeepNotes(record.Notes);
            if (arrival.Filing is { IsConsolidated: true })
                _notes.Add(Consolidated);
            if (record.SkipReason is not null)
                Skip(record.SkipReason);
            else if (record.Error is not null)
                errors.Add(record);
            else if (arrival.Filing!.MayInherit || _waiting.ContainsKey(arrival.Key))
                Hold(arrival);
            else
                ready.Add(arrival);
        }

        await StoreErrorsAsync(errors, cancellation);
        await StoreNewAsync(ready, cancellation);
        ShowNotes();
    }

    private void ShowNotes()
    {
        var skips = _skips.Select(skip => new Message("import.skipped", ("count", skip.Value), ("reason", skip.Key)));
        import.SetNotes([.. _notes, .. skips]);
    }

    private async Task StoreErrorsAsync(List<FilingRecord> errors, CancellationToken cancellation)
    {
        await import.AddFailuresAsync(errors, cancellation);
        if (import.Failed > MaxFailures)
        {
            var cause = new Message("import.tooManyFailures", ("limit", MaxFailures));
            throw new InputException(cause, Refusal.UploadTooLarge);
        }
    }

    private async Task StoreNewAsync(List<Arrival> ready, CancellationToken cancellation)
    {
        var filings = ready.ConvertAll(arrival => arrival.Filing!);
        var results = await import.WriteAsync(filings, withholdCorrections: true, cancellation);
        foreach (var (arrival, result) in ready.Zip(results))
        {
            // An earlier version in this very chunk may be waiting by now, and must not come out on top.
            var earlierIsWaiting = _waiting.TryGetValue(arrival.Key, out var held) && held.Order < arrival.Order;
            if (result.Outcome == WriteOutcome.Withheld || earlierIsWaiting)
                Hold(arrival);
            else
                Count(result.Outcome);
        }
    }

    private async Task StoreWaitingAsync(IEnumerable<long> tickets, CancellationToken cancellation)
    {
        var filings = tickets.Order().Select(_spool.Read).Select(import.Prepare);
        await foreach (var chunk in filings.InChunksAhead(ChunkSize, cancellation))
        {
            var results = await import.WriteAsync(chunk, withholdCorrections: false, cancellation);
            foreach (var result in results)
                Count(result.Outcome);
            ShowNotes();
        }
    }

    private void Hold(Arrival arrival)
    {
        if (_waiting.TryGetValue(arrival.Key, out var twin))
        {
            Skip(FilingRecord.Superseded);
            if (twin.Order >= arrival.Order)
                return;
        }

        var filing = arrival.Filing!;
        var record = arrival.Record with { Position = new SourcePosition(filing.Source.FileName!), Notes = [] };
        var ticket = _spool.Add(record, filing.Code, filing.Encoded);
        _waiting[arrival.Key] = (arrival.Order, ticket);
    }

    private void KeepNotes(IReadOnlyList<Message> notes)
    {
        for (var i = 0; i < notes.Count && _notes.Count < MaxNotes; i++)
            _notes.Add(notes[i]);
    }

    private void Skip(Message reason)
    {
        import.CountSkipped();
        _skips[reason] = _skips.GetValueOrDefault(reason) + 1;
    }

    private void Count(WriteOutcome outcome)
    {
        if (outcome == WriteOutcome.FiledEarlier)
            Skip(FiledEarlier);
        else if (outcome == WriteOutcome.CorrectedSince)
            Skip(CorrectedSince);
        else if (outcome == WriteOutcome.OwnKept)
            Skip(OwnKept);
        else if (outcome == WriteOutcome.IncomeKept)
            Skip(IncomeKept);
        else
            import.CountStored(outcome);
    }

    private sealed record Arrival(FilingRecord Record, int Order, Filing? Filing = null)
    {
        public (Edrpou, int) Key => (Filing!.Code, Filing.Year);
    }
}
