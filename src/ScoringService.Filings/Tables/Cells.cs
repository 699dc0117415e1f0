using System.Globalization;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>A cell's place and value, as a spreadsheet shows them.</summary>
internal static class Cells
{
    extension(Cell cell)
    {
        /// <summary>True for a number other than zero.</summary>
        public bool HoldsAmount =>
            cell.Text.AsSpan().ContainsAnyInRange('1', '9')
            && AmountText.Parse(cell.Text, DecimalMark.Point).Value is not (null or 0);
    }

    /// <summary>As its format shows it. Excel itself keeps 15 digits; the rest is binary noise.</summary>
    public static Cell OfNumber(double number, CellFormat? format = null)
    {
        var shown = format is { Scale: > 0 } ? number / Math.Pow(1000, format.Scale) : number;
        return new Cell(shown.ToString("G15", CultureInfo.InvariantCulture), IsNumber: true) { Format = format };
    }

    public static Cell OfDate(DateTime date, CellFormat? format) =>
        new(date.ToString(format is { IsYear: true } ? "yyyy" : "yyyy-MM-dd", CultureInfo.InvariantCulture));

    public static bool HoldsAmounts(this Row row) => row.Cells.Any(cell => cell.HoldsAmount);

    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    /// <summary>From an address such as B7, or its letters alone. The first column is 0.</summary>
    public static int ColumnOf(string address)
    {
        var column = 0;
        for (var i = 0; i < Math.Min(3, address.Length) && char.IsAsciiLetterUpper(address[i]); i++)
            column = column * 26 + address[i] - 'A' + 1;
        return column - 1;
    }

    public static string Address(Row row, int column) => $"{Letters(column)}{row.Number}";

    public static Message Describe(Row row, int column, Message fault) =>
        row.Sheet is null
            ? new Message("table.atCell", ("cell", Address(row, column)), ("fault", fault))
            : new Message("table.atSheetCell", ("sheet", row.Sheet), ("cell", Address(row, column)), ("fault", fault));
}
