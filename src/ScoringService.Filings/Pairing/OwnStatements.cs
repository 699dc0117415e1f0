using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Pairing;

/// <summary>
/// Of a firm's own statement and its group's for one period, lets only the firm's through. The records of a long list
/// pass straight on. From the first printed form or group's statement on, all wait for the end, to keep their order.
/// </summary>
internal sealed class OwnStatements : IDisposable
{
    // A list this short waits whole, so that the firm's record can say that it was preferred to a later one.
    private const int MaxShortList = 100;

    private static readonly Message GroupSkipped = new("skip.consolidated");
    private static readonly Message GroupNotUsed = new("reading.consolidatedNotUsed") { Code = "consolidatedNotUsed" };

    private readonly HeldRecords _held = new();
    private readonly HashSet<Key> _ofGroups = [];

    // Lists, since most uploads have no group's statement, and then nothing is ever looked up.
    private readonly List<(Edrpou Code, short Year, byte LastMonth)> _coded = [];
    private readonly List<Key> _named = [];

    public static IEnumerable<FilingRecord> Prefer(IEnumerable<FilingRecord> records, CancellationToken cancellation)
    {
        using var statements = new OwnStatements();
        var held = statements._held;
        Queue<FilingRecord> first = [];
        var isLong = false;
        foreach (var record in records)
        {
            statements.Notice(record);
            if (held.Count > 0 || record.IsFromForms || record.Statement is { Consolidated: true })
            {
                held.Add(record);
                continue;
            }

            first.Enqueue(record);
            isLong |= first.Count > MaxShortList;
            while (isLong && first.TryDequeue(out var next))
                yield return next;
        }

        var sentTwice = statements.SentTwice();
        foreach (var record in first.Concat(Enumerable.Range(0, held.Count).Select(index => held[index])))
        {
            cancellation.ThrowIfCancellationRequested();
            yield return KeyOf(record) is { } key && sentTwice.Contains(key) ? OneOfTwo(record) : record;
        }
    }

    public void Dispose() => _held.Dispose();

    private static FilingRecord OneOfTwo(FilingRecord record)
    {
        if (record.Statement!.Consolidated)
            return FilingRecord.Skipped(record.Position, GroupSkipped);
        return record with { Notes = [.. record.Notes, GroupNotUsed] };
    }

    /// <summary>In a list, records with no code may be of any firms. Forms with none go by their names.</summary>
    private static Key? KeyOf(FilingRecord record)
    {
        if (record.Statement is not { } statement || (statement.Edrpou is null && !record.IsFromForms))
            return null;
        var name = statement.Edrpou is null ? Pair.NameKeyOf(record) : null;
        return new Key(statement.Edrpou, name, (short)statement.Year, (byte)Math.Min(statement.Months, 12));
    }

    private void Notice(FilingRecord record)
    {
        if (KeyOf(record) is not { } key)
            return;
        if (record.Statement!.Consolidated)
            _ofGroups.Add(key);
        else if (key.Code is { } code)
            _coded.Add((code, key.Year, key.LastMonth));
        else
            _named.Add(key);
    }

    private HashSet<Key> SentTwice()
    {
        var own = _coded.Select(period => new Key(period.Code, null, period.Year, period.LastMonth)).Concat(_named);
        return _ofGroups.Count == 0 ? [] : [.. own.Where(_ofGroups.Contains)];
    }

    private readonly record struct Key(Edrpou? Code, string? Name, short Year, byte LastMonth);
}
