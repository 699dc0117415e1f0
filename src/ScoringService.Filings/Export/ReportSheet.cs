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
/// A sheet laid out for a reader, as opposed to a table for a program. A cell is text, which stays text, a number, a
/// <see cref="SheetNumber"/> or null.
/// </summary>
/// <param name="name">On its tab.</param>
/// <param name="widths">Of the columns, in characters. The last holds for all further ones.</param>
public sealed class ReportSheet(string name, params int[] widths)
{
    private readonly List<(object?[] Cells, bool IsHeading)> _rows = [];

    /// <summary>
    /// A long list that ends the sheet, under headings that stay in view and filter it. Its rows are made as they are
    /// written, and not kept.
    /// </summary>
    public IEnumerable<object?[]>? List { get; set; }

    public static async Task WriteWorkbookAsync(
        IEnumerable<ReportSheet> sheets,
        Stream file,
        CancellationToken cancellation
    )
    {
        await using var workbook = await Spreadsheet.CreateNewAsync(file, cancellationToken: cancellation);
        Dictionary<CellStyle, StyleId> styles = [];
        foreach (var sheet in sheets)
            await sheet.WriteAsync(workbook, styles, cancellation);
        await workbook.FinishAsync(cancellation);
    }

    public void Add(params object?[] cells) => _rows.Add((cells, false));

    /// <summary>Starts a table, after an empty row.</summary>
    public void AddHeading(params object?[] cells)
    {
        if (_rows.Count > 0)
            Add();
        _rows.Add((cells, true));
    }

    private async Task WriteAsync(
        Spreadsheet workbook,
        Dictionary<CellStyle, StyleId> styles,
        CancellationToken cancellation
    )
    {
        StyledCell CellOf(object? value, int column, bool isHeading, bool wraps)
        {
            var isCentred = isHeading && column >= widths.Length - 1 && widths[^1] < 20;
            var look = new CellStyle((value as SheetNumber?)?.Format, isHeading, isCentred, wraps);
            if (!styles.TryGetValue(look, out var style))
                styles[look] = style = workbook.AddStyle(look.ToStyle());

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
        if (List is not null)
        {
            options.FrozenRows = _rows.Count;
            options.AutoFilter = new($"A{_rows.Count}:{SpreadsheetUtility.GetColumnName(columns)}{_rows.Count}");
        }

        await workbook.StartWorksheetAsync(name, options, cancellation);
        async Task AddAsync(object?[] cells, bool isHeading, bool wraps)
        {
            var row = cells.Select((value, column) => CellOf(value, column, isHeading, wraps)).ToList();
            await workbook.AddRowAsync(row, cancellation);
        }

        foreach (var (cells, isHeading) in _rows)
            await AddAsync(cells, isHeading, wraps: isHeading || List is null);

        // A spreadsheet measures every row that wraps as it opens the file.
        foreach (var cells in List ?? [])
            await AddAsync(cells, isHeading: false, wraps: false);
    }

    private readonly record struct CellStyle(string? Format, bool IsBold, bool IsCentred, bool Wraps)
    {
        public Style ToStyle() =>
            new()
            {
                Font = { Bold = IsBold },
                Format = Format is null ? null : NumberFormat.Custom(Format),
                Alignment =
                {
                    WrapText = Wraps,
                    Vertical = VerticalAlignment.Top,
                    Horizontal = IsCentred ? HorizontalAlignment.Center : HorizontalAlignment.None,
                },
            };
    }
}
