using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>The header of a table with a record on each row. It notices rows whose cells have slipped out of their columns.</summary>
internal sealed class TableHeader(Row row, char? separator)
{
    private readonly int _width = Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) + 1;
    private bool _rowsArePadded;

    public Row Row => row;

    public static InputException Repeated(Row header, int first, int second) =>
        new(
            $"Columns {first + 1} ('{header[first].Text}') and {second + 1} ('{header[second].Text}') mean the same. Keep one."
        );

    /// <summary>Files joined end to end repeat their header.</summary>
    public bool IsRepeatedBy(Row other) => other[0].Text == row[0].Text && other.HasSameTextAs(row);

    /// <summary>Null when the row's cells line up with the header.</summary>
    public string? Misalignment(Row data)
    {
        if (separator is not { } mark)
            return null;
        if (
            Array.FindLastIndex(data.Cells, cell => !cell.IsEmpty) >= _width
            || (data.Cells.Length > row.Cells.Length + 1)
        )
        {
            return $"The row has {data.Cells.Length} cells, but the header has {_width}. Look for an unquoted '{mark}' in a name or an amount.";
        }

        if (
            Array.Exists(data.Cells, cell =>
                cell.Text.Contains('\n', StringComparison.Ordinal) && cell.Text.AsSpan().Count(mark) >= _width - 1
            )
        )
        {
            return "A quote opens in this row and does not close, so it swallows the rows after it.";
        }

        // Some writers leave out empty cells at a row's end. Once a file has shown that it does not, a short row has lost something.
        _rowsArePadded |= data.Cells.Length >= _width && data[_width - 1].IsEmpty;
        return _rowsArePadded && data.Cells.Length < _width
            ? $"The row has {data.Cells.Length} cells, but the header has {_width}. It may be cut short."
            : null;
    }
}
