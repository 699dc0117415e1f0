using ScoringService.Core.Text;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Lists;

/// <summary>
/// One sheet of a list with a firm on each row. Its first rows are held, to choose the columns by, and the rest stream.
/// </summary>
internal sealed class ListTable
{
    private const int MaxSkippedKept = 50;

    private readonly ListOptions _options;
    private readonly ListHeader _header;
    private readonly TableHeader _alignment;
    private readonly IEnumerable<Row> _body;
    private readonly List<SkippedRow> _skipped = [];
    private readonly int _codeIndex;
    private ListColumn? _code;

    public ListTable(TableFile file, List<Row> head, IEnumerable<Row> rest, ListOptions options)
    {
        File = file;
        Sheet = head[0].Sheet;
        _options = options;
        var start = HeaderSearch.Find(head, options.Columns.GetValueOrDefault(FirmCodes.Field));
        var (main, code) = start ?? (HeaderSearch.Widest(head), 0);
        _header = new ListHeader(head, main, code);

        var below = head[(_header.Titles.Count + _header.Rows.Count)..];
        _body = below.Concat(rest);
        Sample = below.FindAll(row =>
            start is null || (FirmCodes.LooksLikeCode(row.Shown(code)) && !IsHeaderAgain(row))
        );
        Columns = [.. _header.Headings.Select((levels, index) => ColumnAt(index, levels))];

        var headed = _header.Rows.Count > 0 ? _header.Rows : below[..1];
        var cells = Enumerable
            .Range(0, headed.Max(row => row.Cells.Length))
            .Select(column => headed.Select(row => row[column]).FirstOrDefault(cell => !cell.IsEmpty, Cell.Empty));
        _alignment = new TableHeader(head[main] with { Cells = [.. cells] }, file.Separator);
        HasCodes = start is not null;
        _codeIndex = code;
    }

    public TableFile File { get; }

    public string? Sheet { get; }

    public SourcePosition Position => new(File.Name, Sheet: Sheet);

    public List<Row> Titles => _header.Titles;

    public List<ListColumn> Columns { get; }

    /// <summary>The first rows that name a firm.</summary>
    public List<Row> Sample { get; }

    /// <summary>False for a sheet that is no list of firms.</summary>
    public bool HasCodes { get; }

    /// <summary>The column of the firms' codes. Throws when two could be it.</summary>
    public ListColumn ChooseCode()
    {
        if (Columns.Find(StartsSecondTable) is { } second)
            throw new ListException(new Message("list.sideBySide", ("column", second.ToMessage())));
        if (Named(FirmCodes.Field) is { } named)
            return named is [var only] ? only : throw new ListException(new Message("list.oneCode"));

        var found = Columns[_codeIndex];
        var certainty = FirmCodes.Certainty(found.Heading);
        bool IsRival(ListColumn other) =>
            certainty == 2
                ? FirmCodes.Certainty(other.Heading) == 2 && other.Sample.Exists(FirmCodes.LooksLikeCode)
                : !FirmCodes.IsOfOtherParty(other.Heading) && ListColumn.AreCodes(other.Sample, fewest: 2);
        bool IsCopy(ListColumn other) => Sample.TrueForAll(row => row[other.Index].Text == row[found.Index].Text);
        var rivals = Columns.FindAll(other => other == found || (!other.IsHidden && IsRival(other) && !IsCopy(other)));
        if (rivals.Count == 1 && (certainty > 0 || !FirmCodes.IsOfOtherParty(found.Heading)))
            return _code = found;
        throw new ListException(
            new Message("list.whichCode", ("columns", rivals.ConvertAll(rival => rival.ToMessage())))
        );
    }

    /// <summary>The columns that the caller named for a field, joined by a plus. Null when it named none.</summary>
    public List<ListColumn>? Named(string field)
    {
        if (!_options.Columns.TryGetValue(field, out var name))
            return null;
        if (Find(name) is { } whole)
            return [whole];
        if (name.Equals(ListOptions.NoColumn, StringComparison.OrdinalIgnoreCase))
            return [];

        // A plus that was not escaped in an address arrives as a space.
        var parts = name.Split(name.Contains('+') ? '+' : ' ', StringSplitOptions.RemoveEmptyEntries);
        return [.. parts.DefaultIfEmpty(name).Select(part => Find(part) ?? throw NoSuchColumn(name)).Distinct()];
    }

    /// <summary>The rows under the header, but for its repeats.</summary>
    public IEnumerable<(Row Row, RowKind Kind)> Rows(ListColumn code, Func<Row, bool> hasValue) =>
        ListRows.Sort(_body.Where(row => !IsHeaderAgain(row)), code.Index, Columns.Count, hasValue);

    public Message? Misalignment(Row row) => _alignment.Misalignment(row);

    public void Skip(Row row)
    {
        if (_skipped.Count < MaxSkippedKept)
        {
            _skipped.Add(
                new SkippedRow(
                    row.Number,
                    Spelling.Shorten(row.Label is [_, ..] label ? label : row.Cells.First(cell => !cell.IsEmpty).Text)
                )
            );
        }
    }

    public TableReading Describe(
        int rows,
        IEnumerable<(string Field, ListColumn Column)> used,
        Func<ListColumn, decimal?> sumOf
    )
    {
        var fields = used.ToLookup(pair => pair.Column, pair => pair.Field);
        var columns = Columns
            .Where(column => column.Heading != "" || column.Sample.Count > 0 || fields.Contains(column))
            .Select(column => new ColumnReading(column.Letter, column.Heading)
            {
                Field = fields[column].FirstOrDefault(),
                Sum = sumOf(column),
            })
            .ToLookup(column => column.Field is not null);
        return new TableReading(File.Name, Sheet, rows, [.. columns[true]], [.. columns[false]])
        {
            SkippedRows = _skipped,
        };
    }

    /// <summary>For a table that could not be read: what is known of its columns, so that the rest can be chosen.</summary>
    public TableReading DescribeUnread()
    {
        var named =
            from choice in _options.Columns
            from letter in choice.Value.Split('+')
            from column in Columns
            where column.Letter == letter
            select (choice.Key, column);
        var isGuessed = _code is not null && !_options.Columns.ContainsKey(FirmCodes.Field);
        return Describe(rows: 0, isGuessed ? named.Prepend((FirmCodes.Field, _code!)) : named, _ => null);
    }

    private ListColumn ColumnAt(int index, string[] levels) =>
        new(
            index,
            levels,
            isHidden: _header.Rows.Concat(Sample.Take(1)).Any(row => row[index].IsHidden),
            [.. Sample.Select(row => row[index]).Where(cell => !cell.IsBlank)]
        );

    /// <summary>True for other firms' codes under the same heading, followed by the same heading too.</summary>
    private bool StartsSecondTable(ListColumn column)
    {
        bool AreAlike(int one, int other) =>
            Math.Max(one, other) < Columns.Count && ListColumn.AreSame(Columns[one].Heading, Columns[other].Heading);
        return column.Index != _codeIndex
            && AreAlike(column.Index, _codeIndex)
            && AreAlike(column.Index + 1, _codeIndex + 1)
            && Sample.Exists(row =>
                FirmCodes.LooksLikeCode(row[column.Index]) && row[column.Index].Text != row[_codeIndex].Text
            );
    }

    private bool IsHeaderAgain(Row row) =>
        _header.Rows.Exists(header => header[0].Text == row[0].Text && row.HasSameTextAs(header));

    private ListColumn? Find(string name)
    {
        var headed = Columns.FindAll(column => ListColumn.AreSame(column.Heading, name));
        if (headed.Count == 0)
        {
            headed = Columns.FindAll(column =>
                _header.Rows.Exists(row => ListColumn.AreSame(row[column.Index].Text, name))
            );
        }
        if (ListColumn.IndexOfLetter(name) is { } index && index < Columns.Count)
            return Columns[index];
        return headed.Count > 1
            ? throw new ListException(
                new Message("list.sameHeadings", ("columns", headed.ConvertAll(column => column.ToMessage())))
            )
            : headed.FirstOrDefault();
    }

    private ListException NoSuchColumn(string name) =>
        new(
            new Message(
                "list.noSuchColumn",
                ("name", name),
                ("columns", Columns.Take(MaxSkippedKept).Select(column => column.ToMessage()).ToList())
            )
        );
}
