using System.Globalization;
using ClosedXML.Excel;

namespace ScoringService.Filings.Tests.Lists;

/// <summary>A number and the format that it is shown in.</summary>
internal sealed record Formatted(decimal Value, string Format);

/// <summary>A sheet to be saved as CSV or in a workbook. Rows and columns count from 0.</summary>
internal sealed class DrawnSheet(string name)
{
    public List<object?[]> Rows { get; } = [];

    public List<(int Row, int Column, int LastRow, int LastColumn)> Merges { get; } = [];

    public HashSet<int> HiddenRows { get; } = [];

    public HashSet<int> HiddenColumns { get; } = [];

    public bool IsHidden { get; init; }

    public static byte[] ToWorkbook(IEnumerable<DrawnSheet> sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var sheet in sheets)
            sheet.AddTo(workbook);
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }

    /// <summary>With semicolons and decimal commas, as a Ukrainian Excel saves it.</summary>
    public string ToCsv()
    {
        var numbers = new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = " " };
        var width = Rows.Max(row => row.Length);
        string Text(object? value) =>
            value switch
            {
                decimal amount => amount.ToString("#,0.######", numbers),
                Formatted shown => Text(shown.Value),
                _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
            };
        var lines = Rows.Select(row =>
            Enumerable.Range(0, width).Select(column => Text(row.ElementAtOrDefault(column)))
        );
        return string.Concat(lines.Select(cells => string.Join(';', cells) + "\r\n"));
    }

    private void AddTo(XLWorkbook workbook)
    {
        var sheet = workbook.AddWorksheet(name);
        foreach (var (row, column, lastRow, lastColumn) in Merges)
            sheet.Range(row + 1, column + 1, lastRow + 1, lastColumn + 1).Merge();
        foreach (var (row, values) in Rows.Index())
        {
            foreach (var (column, value) in values.Index().Where(cell => cell.Item is not null))
            {
                var cell = sheet.Cell(row + 1, column + 1);
                cell.Value = XLCellValue.FromObject(value is Formatted shown ? shown.Value : value);
                if (value is Formatted { Format: var format })
                    cell.Style.NumberFormat.Format = format;
            }
        }

        foreach (var row in HiddenRows)
            sheet.Row(row + 1).Hide();
        foreach (var column in HiddenColumns)
            sheet.Column(column + 1).Hide();
        if (IsHidden)
            sheet.Hide();
    }
}
