using ScoringService.Core.Statements;
using ScoringService.Filings;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Imports;

/// <summary>The last version of each firm's period that an import has put off, kept on disk.</summary>
internal sealed class WaitingFilings : IDisposable
{
    private readonly RecordSpool _spool = new();
    private readonly Dictionary<(Edrpou Code, Period Period), Entry> _entries = [];

    /// <summary>The place in the upload of the version that waits. Null when none does.</summary>
    public int? OrderOf((Edrpou, Period) key) => _entries.TryGetValue(key, out var entry) ? entry.Order : null;

    /// <summary>Whether it superseded a version with other figures.</summary>
    public bool HasRival((Edrpou, Period) key) => _entries.GetValueOrDefault(key).HasRival;

    /// <summary>Gives the position of the version that is superseded, if there was one already.</summary>
    public SourcePosition? Add(Filing filing, FilingRecord record, int order)
    {
        var key = (filing.Code, filing.Period);
        var hasTwin = _entries.TryGetValue(key, out var twin);
        var hasRival = hasTwin && (twin.HasRival || twin.Fingerprint != filing.Fingerprint);
        if (hasTwin && twin.Order > order)
        {
            _entries[key] = twin with { HasRival = hasRival };
            return record.Position;
        }

        // The spool keeps one position, so that of a pair of forms names both files.
        var file = filing.Source.FileName!;
        var position = file == record.Position.File ? record.Position : new SourcePosition(file);
        var ticket = _spool.Add(record with { Position = position, Notes = [] }, filing.Code, filing.Encoded);
        _entries[key] = new Entry(ticket, filing.Fingerprint, order, hasRival);
        return hasTwin ? _spool.Read(twin.Ticket).Position : null;
    }

    /// <summary>Each period's records, the earliest period first. One thread at a time may read them.</summary>
    public IEnumerable<IEnumerable<FilingRecord>> ByPeriod() =>
        _entries
            .GroupBy(entry => entry.Key.Period, entry => entry.Value.Ticket)
            .OrderBy(period => period.Key)
            .Select(tickets => tickets.Order().Select(_spool.Read));

    public FilingRecord Read((Edrpou, Period) key) => _spool.Read(_entries[key].Ticket);

    public void Dispose() => _spool.Dispose();

    private readonly record struct Entry(long Ticket, long Fingerprint, int Order, bool HasRival);
}
