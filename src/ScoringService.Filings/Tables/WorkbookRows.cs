using System.Globalization;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Reads every visible sheet of an XLSX, XLSB or XLS workbook.</summary>
internal sealed class WorkbookRows(InputFile file, ReadLimits limits) : IGrid
{
    private const int MaxColumns = 16_384;
    private const int MaxEmptyCells = 100_000_000;

    // A real table may be sparse, but only a stray cell far to its right leaves more gaps than this in a row.
    private const int MaxGapsInRow = 1000;
    private const int MaxExtraGaps = 2_000_000;
    private const int MaxHeldRows = 200;

    private readonly List<string> _hiddenSheets = [];

    public IReadOnlyCollection<string> HiddenSheets => _hiddenSheets;

    public IEnumerable<Row> Read()
    {
        using var stream = file.Format == FileFormat.Xls ? InMemory(file, limits) : file.Open();

        // Asking for the code page registers the rest, which the configuration's constructor needs.
        var codePage = TextEncoding.Windows1251;
        var configuration = new ExcelReaderConfiguration { FallbackEncoding = codePage };
        using var workbook = Guarded(() => ExcelReaderFactory.CreateReader(stream, configuration));
        do
        {
            if (workbook.VisibleState is null or "visible")
            {
                foreach (var row in ReadSheet(workbook, file))
                    yield return row;
            }
            else if (!_hiddenSheets.Contains(workbook.Name) && HoldsAnything(workbook))
            {
                _hiddenSheets.Add(workbook.Name);
            }
        } while (Guarded(workbook.NextResult));
    }

    /// <summary>Excel itself keeps 15 digits; the rest is binary noise.</summary>
    public static Cell CellOf(double number) =>
        new(number.ToString("G15", CultureInfo.InvariantCulture), IsNumber: true);

    /// <summary>A hidden sheet that cannot be read is named with the rest, and does not fail the workbook.</summary>
    private bool HoldsAnything(IExcelDataReader workbook)
    {
        try
        {
            return ReadSheet(workbook, file).Any();
        }
        catch (InputException fault) when (fault.Refusal != Refusal.UploadTooLarge)
        {
            return true;
        }
    }

    private static IEnumerable<Row> ReadSheet(IExcelDataReader workbook, InputFile file)
    {
        var sheet = workbook.Name ?? "";
        using var failures = FailedFormulas.In(file, sheet).GetEnumerator();
        Func<Cell[]?> nextRow = () => workbook.Read() ? Cells(workbook) : null;
        var hasFailure = Guarded(failures.MoveNext);
        var empty = 0L;
        var extraGaps = 0L;

        // A wide sheet's rows are held back, since an answer that has begun can no longer be a refusal.
        List<Row> held = [];
        var toHold = workbook.FieldCount > MaxGapsInRow ? MaxHeldRows : 1;
        for (var number = 1; Guarded(nextRow) is { } cells; number++)
        {
            // A few bytes can describe billions of empty cells, and the library visits each.
            empty += workbook.FieldCount - cells.Length + 10;
            if (cells.Length > MaxGapsInRow)
                extraGaps += Math.Max(0, cells.Count(cell => cell.IsEmpty) - MaxGapsInRow);
            if (extraGaps > MaxExtraGaps)
                throw TooManyEmptyCells(sheet, MaxExtraGaps);
            if (empty > MaxEmptyCells)
                break;

            while (hasFailure && failures.Current.Row <= number)
            {
                var column = Math.Max(0, failures.Current.Column);
                cells = [.. cells, .. Enumerable.Repeat(Cell.Empty, Math.Max(0, column + 1 - cells.Length))];
                cells[column] = new Cell(failures.Current.Text);
                hasFailure = Guarded(failures.MoveNext);
            }

            if (cells.Length > 0)
                held.Add(new Row(sheet, number, cells));
            if (held.Count < toHold)
                continue;
            foreach (var row in held)
                yield return row;
            held.Clear();
        }

        foreach (var row in held)
            yield return row;
        if (empty > MaxEmptyCells)
            throw TooManyEmptyCells(sheet, MaxEmptyCells);
    }

    private static InputException TooManyEmptyCells(string sheet, int limit) =>
        new(new Message("workbook.tooManyEmptyCells", ("sheet", sheet), ("limit", limit)), Refusal.TooLarge);

    /// <summary>On damaged files the libraries throw almost anything, and all of it means the same.</summary>
    private static T Guarded<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(new Message("workbook.password"));
        }
        catch (Exception fault)
            when (fault is not (InputException or OperationCanceledException) && Shortage.Behind(fault) is null)
        {
            throw new InputException(new Message("workbook.damaged", ("cause", fault.Message)));
        }
    }

    private static MemoryStream InMemory(InputFile file, ReadLimits limits)
    {
        var limit = limits.MaxWorkbookMemoryBytes;
        var bytes = file.Copy(limit)
            ?? throw new InputException(new Message("workbook.xlsTooLarge", ("limit", limit)), Refusal.TooLarge);
        return ForeignFormats.OfCompoundFile(bytes) is { } refusal
            ? throw new InputException(refusal)
            : new MemoryStream(bytes, writable: false);
    }

    private static string TextOf(CellError error) =>
        error switch
        {
            CellError.DIV0 => "#DIV/0!",
            CellError.NA => "#N/A",
            CellError.NAME => "#NAME?",
            _ => $"#{error}!",
        };

    private static Cell[] Cells(IExcelDataReader row)
    {
        if (row.FieldCount > MaxColumns)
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
            null => row.GetCellError(column) is { } error ? new Cell(TextOf(error)) : Cell.Empty,

            double number => CellOf(number),
            int number => new Cell(number.ToString(CultureInfo.InvariantCulture), IsNumber: true),
            DateTime date => new Cell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            var other => new Cell(Convert.ToString(other, CultureInfo.InvariantCulture)!.Trim()),
        };
}
