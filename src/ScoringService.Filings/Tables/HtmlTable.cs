using System.Globalization;
using ExcelDataReader;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>Lays one table's cells on a grid. As in a workbook, a merged cell's text stands at its top left.</summary>
internal sealed class HtmlTable(MarkupBudget budget)
{
    // Browsers' own limit.
    private const int WidestSpan = 1000;
    private const int MaxValueLength = 200;

    private readonly List<Row> _rows = [];
    private readonly List<Slot> _slots = [];

    /// <summary>For each column, the last row that a cell above reaches down to.</summary>
    private readonly List<int> _takenUntil = [];
    private MergedCells _merges = new();
    private int _row;
    private int _column;
    private bool _isInRow;
    private bool _isRowHidden;

    public bool IsInCell { get; private set; }

    public void OpenRow(bool isHidden = false)
    {
        CloseRow();
        budget.SpendRow();
        _row++;
        _column = 0;
        _isInRow = true;
        _isRowHidden = isHidden;
    }

    /// <param name="columns">Its colspan.</param>
    /// <param name="rows">Its rowspan, where 0 means the rest of the group.</param>
    /// <param name="exact">The unrounded number that Excel and LibreOffice write beside the text.</param>
    public void OpenCell(int columns, int rows, string exact)
    {
        if (!_isInRow)
            OpenRow();
        var start = _column;
        while (_column < _takenUntil.Count && _takenUntil[_column] >= _row)
            _column++;

        var end = _column + Math.Clamp(columns, 1, WidestSpan);
        var lastRow = rows == 0 ? int.MaxValue : _row + rows - 1;
        _slots.Add(new Slot(new CellRange(_column, _row - 1, end - 1, lastRow - 1), exact));
        budget.SpendCells(end - start);
        if (_slots.Count > WidestSpan)
            throw new InputException(new Message("html.tooWide", ("limit", WidestSpan)), Refusal.TooLarge);
        _takenUntil.AddRange(Enumerable.Repeat(0, Math.Max(0, end - _takenUntil.Count)));
        for (; _column < end; _column++)
            _takenUntil[_column] = Math.Max(_takenUntil[_column], lastRow);
        IsInCell = true;
    }

    public void AddText(string text)
    {
        // Its cell's tag was lost, so the rest of the row has slipped out of its columns.
        if (_isInRow && !IsInCell && text.Any(char.IsAsciiDigit))
            throw new InputException(new Message("html.strayText", ("text", text)));
        if (!IsInCell || _slots[^1].Lines.Count > 0)
            budget.SpendRow();
        Add([new Row(null, _row, [new Cell(text)])]);
    }

    public void AddNested(List<Row> rows) => Add(rows.FindAll(row => row.Cells.Length > 0));

    public void CloseCell() => IsInCell = false;

    public void CloseRow()
    {
        var filled = _slots.FindAll(slot => slot.Lines.Count > 0);
        if (IsLayout(filled))
            _rows.AddRange(filled.SelectMany(slot => slot.Lines));
        else if (_isInRow)
            _rows.Add(RowOf(filled));
        _slots.Clear();
        _isInRow = false;
        IsInCell = false;
    }

    /// <summary>No cell reaches from a table's head into its body.</summary>
    public void CloseGroup()
    {
        CloseRow();
        _takenUntil.Clear();
        _merges = new MergedCells();
    }

    /// <summary>Empty rows too, which keep the numbers of the rest as a spreadsheet would show them.</summary>
    public List<Row> Finish()
    {
        CloseRow();
        return _rows;
    }

    /// <summary>
    /// A row that only arranges other tables on the page gives their rows. A table of one row among other cells is
    /// only a way to print a value, such as an amount between its brackets.
    /// </summary>
    private static bool IsLayout(List<Slot> filled) =>
        filled is [{ Lines: [{ Cells.Length: > 1 }] }]
        || filled.Exists(slot => slot.Lines.Count > 1 || IsTooLongForAValue(slot.Lines[0].Cells));

    private static bool IsTooLongForAValue(Cell[] nested) =>
        nested.Length > 1 && nested.Sum(cell => cell.Text.Length) > MaxValueLength;

    private Row RowOf(List<Slot> filled)
    {
        var cells = new Cell[filled is [.., var last] ? last.Range.FromColumn + 1 : 0];
        Array.Fill(cells, Cell.Empty);
        foreach (var slot in filled)
        {
            var text = slot.Lines[0].Cells is [var only]
                ? only.Text
                : HtmlText.Join([.. slot.Lines[0].Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text)]);
            var range = slot.Range;
            cells[range.FromColumn] = CellOf(text, slot.Exact);
            if (range.ToColumn > range.FromColumn || range.ToRow > range.FromRow)
                _merges.Add(range, cells[range.FromColumn], _takenUntil.Count);
        }

        var row = _merges.Apply(new Row(null, _row, cells) { IsHidden = _isRowHidden });
        budget.SpendCells((row.Merged?.Length ?? 0) / 4);
        return row;
    }

    /// <summary>
    /// The exact number stands only where the text is its rounding, since a date has such a number too.
    /// </summary>
    private static Cell CellOf(string text, string exact)
    {
        if (!double.TryParse(exact, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return new Cell(text);
        bool Shows(DecimalMark mark) =>
            AmountText.Parse(text, mark).Value is { } shown && Math.Abs((double)shown - number) < 1;
        return Shows(DecimalMark.Comma) || Shows(DecimalMark.Point) ? Cells.OfNumber(number) : new Cell(text);
    }

    private void Add(List<Row> lines) => (IsInCell ? _slots[^1].Lines : _rows).AddRange(lines);

    /// <summary>A cell of the open row, with its text and the rows of any tables in it.</summary>
    private sealed record Slot(CellRange Range, string Exact)
    {
        public List<Row> Lines { get; } = [];
    }
}
