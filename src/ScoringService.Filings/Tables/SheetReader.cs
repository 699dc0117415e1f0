using System.Globalization;
using ExcelDataReader;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Reads the rows of the sheet that a workbook is at, as they are shown.</summary>
internal sealed class SheetReader : IDisposable
{
    private const int MaxColumns = 16_384;

    private readonly IExcelDataReader _workbook;
    private readonly IEnumerator<Correction> _corrections;
    private readonly Queue<CellRange> _ranges;
    private readonly MergedCells _merges = new();
    private readonly Dictionary<int, CellFormat?> _formats = [];
    private readonly Dictionary<int, bool> _hiddenColumns = [];
    private bool _hasCorrection;
    private int _number;

    public SheetReader(IExcelDataReader workbook, IEnumerable<Correction> corrections)
    {
        _workbook = workbook;
        _ranges = new Queue<CellRange>((workbook.MergeCells ?? []).OrderBy(range => range.FromRow));
        _corrections = corrections.GetEnumerator();
        _hasCorrection = _corrections.MoveNext();
        for (var next = 0; _hasCorrection && _corrections.Current is Correction.HiddenColumns(var first, var last); )
        {
            for (next = Math.Max(next, first); next <= Math.Min(last, MaxColumns); next++)
                _hiddenColumns[next] = true;
            _hasCorrection = _corrections.MoveNext();
        }
    }

    /// <summary>The next row, which may have no cells. Null at the sheet's end.</summary>
    public Row? Read()
    {
        if (!_workbook.Read())
            return null;
        _number++;
        var row = new Row(_workbook.Name ?? "", _number, ReadCells()) { IsHidden = _workbook.RowHeight == 0 };
        for (; _hasCorrection && _corrections.Current.Row <= _number; _hasCorrection = _corrections.MoveNext())
            row = Corrected(row, _corrections.Current);
        while (_ranges.TryPeek(out var range) && range.FromRow < _number)
            _merges.Add(_ranges.Dequeue(), row[range.FromColumn], _workbook.FieldCount);
        return _merges.Apply(row);
    }

    public void Dispose() => _corrections.Dispose();

    private static string TextOf(CellError error) =>
        error switch
        {
            CellError.DIV0 => "#DIV/0!",
            CellError.NA => "#N/A",
            CellError.NAME => "#NAME?",
            _ => $"#{error}!",
        };

    private Cell[] ReadCells()
    {
        if (_workbook.FieldCount > MaxColumns)
            throw new InputException(new Message("workbook.tooManyColumns"));
        var width = _workbook.FieldCount;
        while (width > 0 && _workbook.IsDBNull(width - 1) && _workbook.GetCellError(width - 1) is null)
            width--;
        var cells = new Cell[width];
        for (var column = 0; column < width; column++)
        {
            var cell = CellAt(column);
            cells[column] = !cell.IsEmpty && IsHidden(column) ? cell with { IsHidden = true } : cell;
        }

        return cells;
    }

    private static Row Corrected(Row row, Correction correction)
    {
        if (correction is not Correction.Value { Column: >= 0 and var column, Text: var text })
            return row with { IsHidden = row.IsHidden || correction is Correction.HiddenRow };
        var cells = row.Cells;
        if (column >= cells.Length)
            cells = [.. cells, .. Enumerable.Repeat(Cell.Empty, column + 1 - cells.Length)];
        cells[column] = new Cell(text) { IsHidden = cells[column].IsHidden };
        return row with { Cells = cells };
    }

    private Cell CellAt(int column) =>
        _workbook.GetValue(column) switch
        {
            null => _workbook.GetCellError(column) is { } error ? new Cell(TextOf(error)) : Cell.Empty,
            double number => Cells.OfNumber(number, FormatAt(column)),
            int number => Cells.OfNumber(number, FormatAt(column)),
            DateTime date => Cells.OfDate(date, FormatAt(column)),
            var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim()),
        };

    private CellFormat? FormatAt(int column)
    {
        var index = _workbook.GetNumberFormatIndex(column);
        if (!_formats.TryGetValue(index, out var format))
            _formats[index] = format = CellFormat.Of(_workbook.GetNumberFormatString(column));
        return format;
    }

    private bool IsHidden(int column)
    {
        if (!_hiddenColumns.TryGetValue(column, out var isHidden))
            _hiddenColumns[column] = isHidden = _workbook.GetColumnWidth(column) == 0;
        return isHidden;
    }
}
