using System.Globalization;
using ExcelDataReader;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Reads every visible sheet of an XLSX or XLS workbook.</summary>
internal static class WorkbookRows
{
    private const string What = "workbook";
    private const int MostColumns = 16_384;
    private const int MostEmptyCells = 100_000_000;

    public static IEnumerable<Row> Read(InputFile file, ReadLimits limits)
    {
        using var stream = file.Format == FileFormat.Xls ? InMemory(file, limits) : file.Open();

        // Asking for the code page registers the rest, which the configuration's constructor needs.
        var codePage = TextEncoding.Windows1251;
        var configuration = new ExcelReaderConfiguration { FallbackEncoding = codePage };
        using var workbook = Faults.Translate(What, () => ExcelReaderFactory.CreateReader(stream, configuration));
        do
        {
            foreach (var row in workbook.VisibleState is null or "visible" ? ReadSheet(workbook, file) : [])
                yield return row;
        } while (Faults.Translate(What, workbook.NextResult));
    }

    private static IEnumerable<Row> ReadSheet(IExcelDataReader workbook, InputFile file)
    {
        var sheet = workbook.Name ?? "";
        using var failures = FailedFormulas.In(file, sheet).GetEnumerator();
        Func<Cell[]?> nextRow = () => workbook.Read() ? Cells(workbook) : null;
        var hasFailure = Faults.Translate(What, failures.MoveNext);
        for (var (number, empty) = (1, 0L); Faults.Translate(What, nextRow) is { } cells; number++)
        {
            // A few bytes can describe billions of empty cells, and the library visits each.
            if ((empty += workbook.FieldCount - cells.Length + 10) > MostEmptyCells)
            {
                throw new InputException(
                    $"Sheet '{sheet}' spans more than the limit of {MostEmptyCells:N0} empty cells. Delete its unused rows and columns.",
                    Refusal.TooLarge
                );
            }

            for (; hasFailure && failures.Current.Row <= number; hasFailure = Faults.Translate(What, failures.MoveNext))
            {
                var column = Math.Max(0, failures.Current.Column);
                cells = [.. cells, .. Enumerable.Repeat(Cell.Empty, Math.Max(0, column + 1 - cells.Length))];
                cells[column] = new Cell(failures.Current.Text);
            }

            if (cells.Length > 0)
                yield return new Row(sheet, number, cells);
        }
    }

    private static MemoryStream InMemory(InputFile file, ReadLimits limits)
    {
        var bytes = file.ReadUpTo(limits.MaxWorkbookMemoryBytes + 1);
        return bytes.Length <= limits.MaxWorkbookMemoryBytes
            ? new MemoryStream(bytes, writable: false)
            : throw new InputException(
                $"The XLS file is larger than the limit of {limits.MaxWorkbookMemoryBytes:N0} bytes. Save it as XLSX or CSV.",
                Refusal.TooLarge
            );
    }

    private static Cell[] Cells(IExcelDataReader row)
    {
        if (row.FieldCount > MostColumns)
            throw new InputException("The workbook is damaged: a sheet has more columns than Excel allows.");
        var width = row.FieldCount;
        while (width > 0 && CellAt(row, width - 1).IsEmpty)
            width--;
        var cells = new Cell[width];
        for (var i = 0; i < width; i++)
            cells[i] = CellAt(row, i);
        return cells;
    }

    private static Cell CellAt(IExcelDataReader row, int column) =>
        row.GetValue(column) switch
        {
            null => Cell.Empty,

            // Excel itself keeps 15 digits; the rest is binary noise.
            double number => new Cell(number.ToString("G15", CultureInfo.InvariantCulture), IsNumber: true),
            int number => new Cell(number.ToString(CultureInfo.InvariantCulture), IsNumber: true),
            DateTime date => new Cell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim()),
        };
}
