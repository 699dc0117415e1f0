using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Lists;

/// <summary>Goes through the sheets of an upload of lists, and remembers which hold none or were not asked for.</summary>
internal sealed class ListSheets(ListOptions options, CancellationToken cancellation)
{
    private const int MaxHeadRows = 500;
    private const int MaxHeadSize = 4_000_000;
    private const int CellSize = 32;
    private const int MaxSheets = 1000;

    private readonly List<string> _all = [];
    private readonly List<string> _withLists = [];

    /// <summary>The first sheet with no codes, in which the user may yet point them out.</summary>
    public TableReading? Unrecognised { get; private set; }

    /// <summary>Each table is valid until the next. A file with no list at all is not an error here.</summary>
    public IEnumerable<ListTable> In(TableFile file)
    {
        using var rows = file.Rows.GetEnumerator();
        var hasMore = rows.MoveNext();
        while (hasMore)
        {
            var sheet = rows.Current.Sheet;
            IEnumerable<Row> Rest()
            {
                while (hasMore && rows.Current.Sheet == sheet)
                {
                    cancellation.ThrowIfCancellationRequested();
                    var row = rows.Current;
                    hasMore = rows.MoveNext();
                    yield return row;
                }
            }

            // Columns are named for the sheets that are wanted, and may mean nothing on the others.
            var isWanted = sheet is null || options.Wants(sheet);
            var table = new ListTable(file, Head(Rest()), Rest(), isWanted ? options : new ListOptions());
            Notice(table, isWanted);
            if (table.HasCodes && isWanted)
                yield return table;
            foreach (var _ in Rest()) { }
        }

        _all.AddRange(file.HiddenSheets);
    }

    /// <summary>Null when every sheet that was asked for was there.</summary>
    public Message? MissingSheet() =>
        options.Sheets.FirstOrDefault(name =>
            name != ListOptions.EverySheet && !_withLists.Exists(sheet => ListOptions.Names(name, sheet))
        )
            is { } missing
            ? _withLists.Count == 0
                ? new Message("list.noSheets", ("name", missing))
                : new Message("list.noSuchSheet", ("name", missing), ("sheets", _withLists))
            : null;

    /// <summary>For a file with no list: null unless the caller has already pointed out its codes.</summary>
    public Message? NoCodes() =>
        options.Columns.TryGetValue(FirmCodes.Field, out var column)
        && Unrecognised?.Columns.Any(named => named.Field == FirmCodes.Field) == true
            ? new Message("list.noCodes", ("column", column))
            : null;

    public ListReading Describe(List<TableReading> tables) =>
        new(
            tables.Count == 0 && Unrecognised is not null ? [Unrecognised] : tables,
            [.. _all.Distinct().Where(sheet => !tables.Exists(table => table.Sheet == sheet))]
        )
        {
            Sheets = [.. _withLists.Distinct()],
        };

    /// <summary>Null when the caller chose the sheets, or none was passed over.</summary>
    public Message? UnusedSheets(ListReading reading) =>
        options.Sheets.Count == 0 && reading.UnusedSheets.Count > 0
            ? new Message("list.unreadSheets", ("sheets", reading.UnusedSheets)) { Code = "unreadSheets" }
            : null;

    private static List<Row> Head(IEnumerable<Row> rows)
    {
        List<Row> head = [];
        var size = 0;
        foreach (var row in rows)
        {
            head.Add(row);
            size += row.Cells.Sum(cell => CellSize + cell.Text.Length);
            if (head.Count == MaxHeadRows || size > MaxHeadSize)
                break;
        }

        return head;
    }

    private void Notice(ListTable table, bool isWanted)
    {
        if (!table.HasCodes && isWanted)
            Unrecognised ??= table.DescribeUnread();
        if (table.Sheet is not { } sheet)
            return;
        if (_all.Count == MaxSheets)
            throw new InputException(new Message("list.tooManySheets", ("limit", MaxSheets)), Refusal.TooLarge);
        _all.Add(sheet);
        if (table.HasCodes)
            _withLists.Add(sheet);
    }
}
