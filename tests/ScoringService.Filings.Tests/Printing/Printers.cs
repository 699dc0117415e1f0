using System.Globalization;
using System.Net;
using ClosedXML.Excel;

namespace ScoringService.Filings.Tests.Printing;

internal static class Printers
{
    private static readonly Layout[] Any = Enum.GetValues<Layout>();

    public static Printer Csv { get; } = new("csv", pages => CsvText(pages).Utf8(), Any);

    public static Printer Xlsx { get; } = new("xlsx", Workbook, Any) { HasSheets = true };

    public static Printer[] All { get; } =
    [Csv, new("1251.csv", pages => CsvText(pages).In1251(), Any), Xlsx, new("html", Html, Any)];

    private static string CsvText(IReadOnlyList<Page> pages) =>
        string.Join("\r\n", pages.SelectMany(page => page.Rows).Select(row => string.Join(';', row)));

    private static byte[] Html(IReadOnlyList<Page> pages)
    {
        static string Row(string[] cells) =>
            $"<tr>{string.Concat(cells.Select(cell => $"<td>{WebUtility.HtmlEncode(cell)}</td>"))}</tr>";
        var tables = pages.Select(page => $"<table>{string.Concat(page.Rows.Select(Row))}</table>");
        return $"<html><head><meta charset=\"utf-8\"></head><body>{string.Concat(tables)}</body></html>".Utf8();
    }

    private static byte[] Workbook(IReadOnlyList<Page> pages)
    {
        using var workbook = new XLWorkbook();
        foreach (var page in pages)
        {
            var sheet = workbook.AddWorksheet(page.Name);
            foreach (var (row, cells) in page.Rows.Index())
            {
                foreach (var (column, text) in cells.Index().Where(cell => cell.Item.Length > 0))
                {
                    var isNumber = double.TryParse(
                        text,
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out var number
                    );
                    sheet.Cell(row + 1, column + 1).Value = isNumber ? number : text;
                }
            }
        }

        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        return saved.ToArray();
    }
}
