using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>Joins a second row of headings to the header of a table with a filing on each row.</summary>
internal static class HeaderRows
{
    /// <summary>True for a row such as "грн | грн" or "на початок року | на кінець року".</summary>
    public static bool Qualifies(Row row) =>
        row[0].IsEmpty
        && row.Cells.Count(cell => !cell.IsEmpty) > 1
        && row.Cells.All(cell => cell.IsEmpty || IsRemark(cell));

    /// <summary>A merged heading is in its first cell, and reaches over the columns of amounts to its right.</summary>
    public static Row Join(Row header, Row remarks)
    {
        var cells = new Cell[Math.Max(header.Cells.Length, remarks.Cells.Length)];
        var name = Cell.Empty;
        var remark = Cell.Empty;
        for (var column = 0; column < cells.Length; column++)
        {
            name = header[column].IsEmpty && !remarks[column].IsEmpty ? name : header[column];
            remark = remarks[column].IsEmpty && remarks.Number < header.Number ? remark : remarks[column];
            var isAmount = !remark.IsEmpty && Headings.AmountOf(name) is not null;
            cells[column] = isAmount ? new Cell($"{name.Text} {remark.Text}") : header[column];
        }

        return header with
        {
            Cells = cells,
        };
    }

    private static bool IsRemark(Cell cell) =>
        !cell.HoldsAmount
        && ColumnHeading.Of(cell.Text)
            is { IsUnderstood: true }
                and ({ Role: not null } or { Unit: not null } or { IsAside: true });
}
