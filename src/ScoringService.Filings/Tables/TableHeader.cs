using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>
/// The header of a table with a record on each row. It notices rows whose cells have slipped out of their columns.
/// </summary>
internal sealed class TableHeader(Row row, char? separator)
{
    private readonly int _width = Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) + 1;
    private bool _rowsArePadded;

    public Row Row => row;

    public static InputException Repeated(Row header, int first, int second) =>
        new(
            new Message(
                "table.repeatedColumn",
                ("first", first + 1),
                ("firstName", header[first].Text),
                ("second", second + 1),
                ("secondName", header[second].Text)
            )
        );

    /// <summary>Files joined end to end repeat their header.</summary>
    public bool IsRepeatedBy(Row other) => other[0].Text == row[0].Text && other.HasSameTextAs(row);

    /// <summary>Null when the row's cells line up with the header.</summary>
    public Message? Misalignment(Row data)
    {
        if (separator is not { } mark)
            return null;
        if (data.Cells[^1].Text == CsvLines.OpenQuote)
            return new Message("table.openQuote");
        var count = data.Cells.Length;
        var lastFilled = Array.FindLastIndex(data.Cells, cell => !cell.IsEmpty);
        if (lastFilled >= _width || count > row.Cells.Length + 1)
            return new Message("table.longRow", ("cells", count), ("width", _width), ("separator", mark));
        if (Array.Exists(data.Cells, cell => HoldsWholeRows(cell, mark)))
            return new Message("table.openQuote");

        // Some writers leave out empty cells at a row's end. Once a file has shown that it does not, a short row has
        // lost something.
        _rowsArePadded |= count >= _width && data[_width - 1].IsEmpty;
        return _rowsArePadded ? Shortness(data) : null;
    }

    /// <summary>Null unless a row of delimited text has fewer cells than the header.</summary>
    public Message? Shortness(Row data) =>
        separator is not null && data.Cells.Length < _width
            ? new Message("table.shortRow", ("cells", data.Cells.Length), ("width", _width))
            : null;

    private bool HoldsWholeRows(Cell cell, char mark) =>
        cell.Text.Contains('\n', StringComparison.Ordinal) && cell.Text.AsSpan().Count(mark) >= _width - 1;
}
