using ExcelDataReader;

namespace ScoringService.Filings.Tables;

/// <summary>Follows a sheet's merged cells from row to row. A value that lies under one is not seen, and is dropped.</summary>
internal sealed class MergedCells
{
    // Further right than any list's headings, and few enough to keep for every row.
    private const int MaxColumnsKept = 256;

    private readonly List<(int Last, Cell Shown)> _columns = [];
    private readonly HashSet<int> _anchors = [];
    private int _last;

    /// <summary>Covers the rest of a range, whose top left cell is in the row that <see cref="Apply"/> gets next.</summary>
    public void Add(CellRange range, Cell shown, int width)
    {
        var end = Math.Min(range.ToColumn + 1L, width);
        _anchors.Add(range.FromColumn);

        // Ranges overlap only in a damaged file, where stopping keeps the work within the sheet's size.
        for (var column = Math.Max(0, range.FromColumn); column < end; column++)
        {
            while (_columns.Count <= column)
                _columns.Add(default);
            if (_columns[column].Last > range.FromRow)
                return;
            _columns[column] = (range.ToRow + 1, shown);
            _last = Math.Max(_last, range.ToRow + 1);
        }
    }

    /// <summary>The row without its covered cells or empty ones at its end, and with what is shown over them.</summary>
    public Row Apply(Row row)
    {
        var cells = row.Cells;
        for (var column = 0; column < Math.Min(cells.Length, _columns.Count); column++)
        {
            if (_columns[column].Last >= row.Number && !_anchors.Contains(column))
                cells[column] = Cell.Empty;
        }

        _anchors.Clear();
        var width = Array.FindLastIndex(cells, cell => !cell.IsEmpty) + 1;
        if (row.Number > _last || width == 0)
            return width == cells.Length ? row : row with { Cells = cells[..width] };
        var shown = _columns.Take(MaxColumnsKept).Select(merge => merge.Last >= row.Number ? merge.Shown : Cell.Empty);
        return row with { Cells = cells[..width], Merged = [.. shown] };
    }
}
