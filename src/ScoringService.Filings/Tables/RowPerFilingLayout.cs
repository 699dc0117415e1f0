using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>A table with a filing on each row and a column for each line.</summary>
internal sealed class RowPerFilingLayout
{
    private readonly TableFile _table;
    private readonly ReadOptions _options;
    private readonly TableHeader _header;
    private readonly Dictionary<Field, int> _fields = [];
    private readonly Dictionary<string, int> _ratings = [];
    private readonly Dictionary<(SectionKey Key, Part Part), int> _amounts = [];
    private readonly IReadOnlyList<Message> _notes;

    public RowPerFilingLayout(TableFile table, Row header, ReadOptions options)
    {
        _table = table;
        _options = options;
        _header = new TableHeader(header, table.Separator);
        List<string> unknown = [];
        foreach (var (column, heading) in header.Cells.Index().Where(cell => !cell.Item.IsEmpty))
        {
            if (Headings.FieldOf(heading) is { } field)
                Claim(_fields, field, column);
            else if (Headings.RatingOf(heading, options.RatingKeys) is { } rating)
                Claim(_ratings, rating, column);
            else if (Headings.AmountOf(heading) is not var (key, part))
                unknown.Add(heading.Text);
            else if (part is not null)
                Claim(_amounts, (key, part.Value), column);
        }

        if (!_fields.ContainsKey(Field.Year) && !options.Details.ContainsKey(Field.Year))
            throw new InputException(new Message("table.noYearColumn"));
        _notes = Notes.UnknownColumns(unknown);
    }

    public static bool IsHeader(Row row) =>
        row.Cells.Any(cell => Headings.FieldOf(cell) is Field.Edrpou or Field.Year)
        && row.Cells.Any(cell => Headings.AmountOf(cell)?.Part == Part.End);

    /// <summary>Null for a repeat of the header.</summary>
    public FilingRecord? Read(Row row)
    {
        if (_header.IsRepeatedBy(row))
            return null;

        var draft = _options.NewDraft();
        foreach (var (field, column) in _fields)
            Headings.Set(draft, field, row[column]);
        if (_header.Misalignment(row) is { } fault)
            return FilingRecord.Failed(_table.At(row), fault, draft.Edrpou);
        foreach (var (rating, column) in _ratings)
            draft.Rate(rating, row[column].IsBlank ? null : row[column].Text);

        var sections = new SectionDrafts(draft);
        Func<IEnumerable<Row>, IEnumerable<Cell>> amountsIn = AmountsIn;
        foreach (var ((key, part), column) in _amounts)
        {
            if (sections.Add(part, key, _table.Amount(row[column], amountsIn)) is { } error)
                draft.Fail(_header.Row[column].Text, error);
        }

        return FilingRecord.From(_table.At(row), sections.Build(), draft, _notes);
    }

    private IEnumerable<Cell> AmountsIn(IEnumerable<Row> rows) =>
        rows.Where(row => row.Sheet == _header.Row.Sheet && row.Number > _header.Row.Number)
            .SelectMany(row => _amounts.Values.Select(column => row[column]));

    private void Claim<T>(Dictionary<T, int> columns, T meaning, int column)
        where T : notnull
    {
        if (!columns.TryAdd(meaning, column))
            throw TableHeader.Repeated(_header.Row, columns[meaning], column);
    }
}
