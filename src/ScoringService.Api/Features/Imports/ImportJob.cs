using ScoringService.Api.Features.Evaluations;
using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Filings.Input;
using ScoringService.Storage.Evaluations;
using ScoringService.Storage.Imports;

namespace ScoringService.Api.Features.Imports;

/// <summary>
/// Stores one upload's records in chunks. New filings that stand alone are written as they stream past. The rest wait
/// for the end: corrections, so that only a period's last version counts and a resend adds nothing; and filings that
/// inherit, so that they find the earlier periods whatever the order of the file.
/// </summary>
internal sealed class ImportJob(RunningImport import, DateOnly today, int chunkSize) : IDisposable
{
    private const int MaxFailures = 1_000_000;
    private const int MaxNotes = 20;
    private const int MinToJudgeBy = 500;

    private static readonly Message Interim = new("import.interim");
    private static readonly Message OddPeriod = new("import.oddPeriod");
    private static readonly Message LongPeriod = new("import.longPeriod");
    private static readonly Message Consolidated = new("import.consolidated");
    private static readonly Message NoEdrpou = new FieldError("edrpou", new Message("import.noEdrpou")).Describe();

    private readonly WaitingFilings _waiting = new();
    private readonly HashSet<(Edrpou, Period)> _writtenEarly = [];
    private readonly Dictionary<Message, int> _skips = [];
    private readonly HashSet<Message> _notes = [];
    private ImportTally _tally = new();
    private bool _hasReadAny;
    private bool _isAllRead;

    // Once a chunk is nearly all corrections, the rest waits unseen, which spares a scoring and a look-up for each.
    private volatile bool _isOfCorrections;
    private int _read;
    private int _counted;

    /// <summary>When set, only these stored periods may be replaced, and only while these filings stand.</summary>
    public Dictionary<(Edrpou, Period), long?>? MayReplace { get; init; }

    /// <summary>When set, it gathers the periods that stood before the import and are replaced by it.</summary>
    public Dictionary<(Edrpou, Period), long?>? Replaced { get; init; }

    /// <summary>The share of the work that is done, given that of the upload which has been read.</summary>
    public double Progress(double shareRead) =>
        (_isAllRead ? 1 : shareRead) * (1 + (double)_counted / Math.Max(1, _read)) / 2;

    public async Task StoreAsync(IEnumerable<FilingRecord> records, CancellationToken cancellation)
    {
        await foreach (var chunk in Read(records).InChunksAhead(chunkSize, cancellation))
            await StoreNewAsync(chunk, cancellation);
        foreach (var period in _waiting.ByPeriod())
        {
            var arrivals = period.Chunk(ReadAhead.MaxFilings).SelectMany(PrepareWaiting);
            await foreach (var chunk in arrivals.InChunksAhead(chunkSize, cancellation))
                await WriteAsync(chunk, withholdCorrections: false, cancellation);
        }

        if (!_hasReadAny)
        {
            _notes.Add(new Message("import.nothingRead"));
            await WriteAsync([], withholdCorrections: false, cancellation);
        }
    }

    /// <summary>The record that replaced this period, once the job has ended.</summary>
    public FilingRecord ReplacementOf((Edrpou, Period) key) => _waiting.Read(key);

    public void Dispose() => _waiting.Dispose();

    /// <summary>Runs on the reading thread, so that scoring overlaps with the database's work.</summary>
    private IEnumerable<Arrival> Read(IEnumerable<FilingRecord> records)
    {
        foreach (var record in records)
            yield return Prepare(record, _read++);
        _isAllRead = true;
    }

    private Arrival Prepare(FilingRecord record, int order)
    {
        if (record.Statement is not { } statement)
            return new(record, order);

        _hasReadAny = true;
        if (ReasonToSkip(Period.Of(statement)) is { } reason)
            return new(FilingRecord.Skipped(record.Position, reason) with { Edrpou = statement.Edrpou }, order);
        if (statement.Edrpou is null)
            return new(record.Fail(ErrorCode.MissingEdrpou, NoEdrpou), order);
        if (EvaluationService.RefusePeriod(statement, today) is { } fault)
            return new(record.Fail(ErrorCode.InvalidInput, fault.Describe()), order);
        var filing = WithinConsent(record, (statement.Edrpou.Value, Period.Of(statement)), _isOfCorrections);
        var doubt = filing.HasFindings ? RecordReasons.ToDoubt(statement) : null;
        return new(record with { Statement = null }, order, filing, doubt);
    }

    private Message? ReasonToSkip(Period period) =>
        period switch
        {
            { Months: > 12 } => LongPeriod,
            { IsStorable: false } => OddPeriod,
            { IsInterim: true } when !import.StoresInterims => Interim,
            _ => null,
        };

    private List<Arrival> PrepareWaiting(FilingRecord[] records)
    {
        var filings = Array.ConvertAll(records, record =>
        {
            var statement = record.Statement!;
            var key = (statement.Edrpou!.Value, Period.Of(statement));
            return (Filing: IsOwn(key) ? import.Prepare(record) : WithinConsent(record, key), Statement: statement);
        });

        // This is the reading thread, which is there to block.
        import.LookAheadAsync(filings).GetAwaiter().GetResult();
        return
        [
            .. records.Zip(filings, (record, one) =>
                new Arrival(
                    record with
                    {
                        Statement = null,
                    },
                    Order: 0,
                    one.Filing,
                    one.Filing is { IsScored: true, HasFindings: false } ? null : RecordReasons.ToDoubt(one.Statement)
                )
            ),
        ];
    }

    private Filing WithinConsent(FilingRecord record, (Edrpou, Period) key, bool isPutOff = false) =>
        import.Prepare(record, keepsStored: MayReplace is not null, MayReplace?.GetValueOrDefault(key), isPutOff);

    private bool IsOwn((Edrpou, Period) key) => _writtenEarly.Contains(key);

    private async Task StoreNewAsync(List<Arrival> chunk, CancellationToken cancellation)
    {
        List<Arrival> ready = [];
        foreach (var arrival in chunk)
        {
            var record = arrival.Record;
            KeepNotes(record.Notes);
            if (arrival.Filing is { IsConsolidated: true })
                _notes.Add(Consolidated);
            if (record.SkipReason is not null)
                Skip(new ImportRecord(record.Position, record.Edrpou?.ToString(), Year: null, null), record.SkipReason);
            else if (record.Error is not null)
                _tally.Failed.Add(record);
            else if (_isOfCorrections || !arrival.Filing!.IsScored || _waiting.OrderOf(arrival.Key) is not null)
                Hold(arrival);
            else
                ready.Add(arrival);
        }

        if (ready.Count > 0 || _tally.Total > 0)
            await WriteAsync(ready, withholdCorrections: true, cancellation);
        if (import.Failed > MaxFailures)
        {
            var cause = new Message("import.tooManyFailures", ("limit", MaxFailures));
            throw new InputException(cause, Refusal.UploadTooLarge);
        }
    }

    private async Task WriteAsync(List<Arrival> arrivals, bool withholdCorrections, CancellationToken cancellation)
    {
        ImportTally Tally(WriteResult[] results)
        {
            foreach (var (arrival, result) in arrivals.Zip(results))
            {
                if (withholdCorrections)
                    CountEarly(arrival, result);
                else
                    CountLate(arrival, result);
            }

            if (withholdCorrections && results.Length >= MinToJudgeBy)
                _isOfCorrections = results.Count(one => one.Outcome == WriteOutcome.Withheld) > 0.9 * results.Length;
            var skips = _skips.Select(skip => new Message(
                "import.skipped",
                ("count", skip.Value),
                ("reason", skip.Key)
            ));
            _tally.Notes = [.. _notes, .. skips];
            return _tally;
        }

        await import.WriteAsync(
            arrivals.ConvertAll(arrival => arrival.Filing!),
            withholdCorrections,
            Tally,
            cancellation
        );
        _counted += _tally.Total;
        _tally = new ImportTally();
    }

    private void CountEarly(Arrival arrival, WriteResult result)
    {
        // An earlier version in this very chunk may be waiting by now, and must not come out on top.
        if (result.Outcome == WriteOutcome.Withheld || _waiting.OrderOf(arrival.Key) < arrival.Order)
        {
            Hold(arrival);
            return;
        }

        _writtenEarly.Add(arrival.Key);
        Count(arrival, result, arrival.Doubt);
    }

    private void CountLate(Arrival arrival, WriteResult result)
    {
        var isRevised = result.Outcome == WriteOutcome.Revised;
        if (isRevised && !import.WouldCreate(arrival.Key))
            Replaced?.Add(arrival.Key, result.Replaced);
        var hasRival = _waiting.HasRival(arrival.Key) || (isRevised && IsOwn(arrival.Key));
        Count(arrival, result, hasRival ? RecordReasons.WithRival(arrival.Doubt) : arrival.Doubt);
    }

    private void Count(Arrival arrival, WriteResult result, LocalizedText? doubt)
    {
        if (RecordReasons.ToSkip(result.Outcome) is { } reason)
        {
            Skip(arrival.Listed(), reason);
            return;
        }

        if (result.Outcome == WriteOutcome.Created)
            _tally.Created++;
        else if (result.Outcome == WriteOutcome.Revised)
            _tally.Revised.Add(arrival.Listed());
        else
            _tally.Unchanged.Add((arrival.Filing!, result.Revision));
        if (doubt is not null)
            _tally.Warned.Add(arrival.Listed() with { Reason = doubt });
    }

    private void Hold(Arrival arrival)
    {
        if (_waiting.Add(arrival.Filing!, arrival.Record, arrival.Order) is { } superseded)
            Skip(arrival.Listed() with { Position = superseded }, FilingRecord.Superseded);
    }

    private void KeepNotes(IReadOnlyList<Message> notes)
    {
        for (var i = 0; i < notes.Count && _notes.Count < MaxNotes; i++)
            _notes.Add(notes[i]);
    }

    private void Skip(ImportRecord record, Message reason)
    {
        _tally.Skipped.Add(record with { Reason = reason.ToText() });
        _skips[reason] = _skips.GetValueOrDefault(reason) + 1;
    }

    private sealed record Arrival(FilingRecord Record, int Order, Filing? Filing = null, LocalizedText? Doubt = null)
    {
        public (Edrpou, Period) Key => (Filing!.Code, Filing.Period);

        public ImportRecord Listed() =>
            new(Record.Position, Filing!.Edrpou, Filing.Period.Year, Reason: null)
            {
                Months = Filing.Period.IsInterim ? Filing.Period.Months : null,
            };
    }
}
