using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace ScoringService.Filings.Export;

/// <summary>A number with the format that a spreadsheet shows it in. The cell keeps every digit.</summary>
public readonly record struct SheetNumber(double? Value, string Format)
{
    public static SheetNumber Count(double? value) => new(value, "#,##0");

    public static SheetNumber Amount(double? value) => new(value, "#,##0.0");

    public static SheetNumber Ratio(double? value) => new(value, "0.000");

    public static SheetNumber Percent(double? share) => new(share, "0.0%");

    public static SheetNumber Probability(double? share) => new(share, "0.00%");
}

/// <summary>
/// A small sheet laid out for a reader, as opposed to a streamed table. A cell is text, which stays text, a number, a
/// <see cref="SheetNumber"/> or null.
/// </summary>
/// <param name="name">On its tab.</param>
/// <param name="widths">Of the columns, in characters. The last holds for all further ones.</param>
public sealed class ReportSheet(string name, params int[] widths)
{
    private readonly List<(object?[] Cells, bool IsHeading)> _rows = [];

    public static async Task<byte[]> ToWorkbookAsync(IEnumerable<ReportSheet> sheets, CancellationToken cancellation)
    {
        using var file = new MemoryStream();
        await using (var workbook = await Spreadsheet.CreateNewAsync(file, cancellationToken: cancellation))
        {
            Dictionary<(string?, bool, bool), StyleId> styles = [];
            foreach (var sheet in sheets)
                await sheet.WriteAsync(workbook, styles, cancellation);
            await workbook.FinishAsync(cancellation);
        }

        return file.ToArray();
    }

    public void Add(params object?[] cells) => _rows.Add((cells, false));

    /// <summary>Starts a table, after an empty row.</summary>
    public void AddHeading(params object?[] cells)
    {
        if (_rows.Count > 0)
            Add();
        _rows.Add((cells, true));
    }

    private static Style StyleOf(string? format, bool isHeading, bool isAboveNumbers) =>
        new()
        {
            Font = { Bold = isHeading },
            Format = format is null ? null : NumberFormat.Custom(format),
            Alignment =
            {
                WrapText = true,
                Vertical = VerticalAlignment.Top,
                Horizontal = isAboveNumbers ? HorizontalAlignment.Center : HorizontalAlignment.None,
            },
        };

    private async Task WriteAsync(
        Spreadsheet workbook,
        Dictionary<(string?, bool, bool), StyleId> styles,
        CancellationToken cancellation
    )
    {
        StyledCell CellOf(object? value, int column, bool isHeading)
        {
            var format = (value as SheetNumber?)?.Format;
            var isCentred = isHeading && column >= widths.Length - 1 && widths[^1] < 20;
            if (!styles.TryGetValue((format, isHeading, isCentred), out var style))
            {
                styles[(format, isHeading, isCentred)] = style = workbook.AddStyle(
                    StyleOf(format, isHeading, isCentred)
                );
            }

            return value switch
            {
                SheetNumber { Value: { } number } when double.IsFinite(number) => new StyledCell(number, style),
                double number when double.IsFinite(number) => new StyledCell(number, style),
                int number => new StyledCell(number, style),
                _ => new StyledCell(XlsxWriter.Writable(value as string), style),
            };
        }

        var options = new WorksheetOptions();
        var columns = _rows.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        for (var column = 0; column < columns; column++)
            options.Column(column + 1).Width = widths[Math.Min(column, widths.Length - 1)];
        await workbook.StartWorksheetAsync(name, options, cancellation);
        foreach (var (cells, isHeading) in _rows)
        {
            var row = cells.Select((value, column) => CellOf(value, column, isHeading)).ToList();
            await workbook.AddRowAsync(row, cancellation);
        }
    }
}
