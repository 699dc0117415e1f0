using System.Globalization;
using ExcelDataReader;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Reads every visible sheet of an XLSX or XLS workbook.</summary>
internal sealed class WorkbookRows(InputFile file, ReadLimits limits) : IGrid
{
    private const int MostColumns = 16_384;
    private const int MostEmptyCells = 100_000_000;

    public IEnumerable<Row> Read()
    {
        using var stream = file.Format == FileFormat.Xls ? InMemory(file, limits) : file.Open();

        // Asking for the code page registers the rest, which the configuration's constructor needs.
        var codePage = TextEncoding.Windows1251;
        var configuration = new ExcelReaderConfiguration { FallbackEncoding = codePage };
        using var workbook = Guarded(() => ExcelReaderFactory.CreateReader(stream, configuration));
        do
        {
            foreach (var row in workbook.VisibleState is null or "visible" ? ReadSheet(workbook, file) : [])
                yield return row;
        } while (Guarded(workbook.NextResult));
    }

    private static IEnumerable<Row> ReadSheet(IExcelDataReader workbook, InputFile file)
    {
        var sheet = workbook.Name ?? "";
        using var failures = FailedFormulas.In(file, sheet).GetEnumerator();
        Func<Cell[]?> nextRow = () => workbook.Read() ? Cells(workbook) : null;
        var hasFailure = Guarded(failures.MoveNext);
        var empty = 0L;
        for (var number = 1; Guarded(nextRow) is { } cells; number++)
        {
            // A few bytes can describe billions of empty cells, and the library visits each.
            empty += workbook.FieldCount - cells.Length + 10;
            if (empty > MostEmptyCells)
            {
                throw new InputException(
                    new Message("workbook.tooManyEmptyCells", ("sheet", sheet), ("limit", MostEmptyCells)),
                    Refusal.TooLarge
                );
            }

            while (hasFailure && failures.Current.Row <= number)
            {
                var column = Math.Max(0, failures.Current.Column);
                cells = [.. cells, .. Enumerable.Repeat(Cell.Empty, Math.Max(0, column + 1 - cells.Length))];
                cells[column] = new Cell(failures.Current.Text);
                hasFailure = Guarded(failures.MoveNext);
            }

            if (cells.Length > 0)
                yield return new Row(sheet, number, cells);
        }
    }

    /// <summary>On damaged files the libraries throw almost anything, and all of it means the same.</summary>
    private static T Guarded<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception fault) when (fault is not (InputException or OperationCanceledException))
        {
            throw new InputException(new Message("workbook.damaged", ("cause", fault.Message)));
        }
    }

    private static MemoryStream InMemory(InputFile file, ReadLimits limits)
    {
        var bytes = file.ReadUpTo(limits.MaxWorkbookMemoryBytes + 1);
        return bytes.Length <= limits.MaxWorkbookMemoryBytes
            ? new MemoryStream(bytes, writable: false)
            : throw new InputException(
                new Message("workbook.xlsTooLarge", ("limit", limits.MaxWorkbookMemoryBytes)),
                Refusal.TooLarge
            );
    }

    private static Cell[] Cells(IExcelDataReader row)
    {
        if (row.FieldCount > MostColumns)
            throw new InputException(new Message("workbook.tooManyColumns"));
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
