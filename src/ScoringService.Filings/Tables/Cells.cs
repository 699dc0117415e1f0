using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>Where a cell is, as a spreadsheet shows it, and whether it holds an amount.</summary>
internal static class Cells
{
    extension(Cell cell)
    {
        /// <summary>True for a number other than zero.</summary>
        public bool HoldsAmount =>
            cell.Text.AsSpan().ContainsAnyInRange('1', '9')
            && AmountText.Parse(cell.Text, DecimalMark.Point).Value is not (null or 0);
    }

    public static bool HoldsAmounts(this Row row) => row.Cells.Any(cell => cell.HoldsAmount);

    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    public static string Address(Row row, int column) => $"{Letters(column)}{row.Number}";

    public static Message Describe(Row row, int column, Message fault) =>
        row.Sheet is null
            ? new Message("table.atCell", ("cell", Address(row, column)), ("fault", fault))
            : new Message("table.atSheetCell", ("sheet", row.Sheet), ("cell", Address(row, column)), ("fault", fault));
}
