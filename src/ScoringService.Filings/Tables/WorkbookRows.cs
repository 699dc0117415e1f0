using ExcelDataReader;
using ExcelDataReader.Exceptions;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Reads every visible sheet of an XLSX, XLSB or XLS workbook.</summary>
internal sealed class WorkbookRows(InputFile file, ReadLimits limits) : IGrid
{
    private const int MaxEmptyCells = 100_000_000;

    // A real table may be sparse, but only a stray cell far to its right leaves more gaps than this in a row.
    private const int MaxGapsInRow = 1000;
    private const int MaxExtraGaps = 2_000_000;
    private const int MaxHeldRows = 200;

    // A damaged XLS sheet may claim a billion rows, and the library would look for each.
    private const int MaxRowsInExcel = 1_048_576;

    private readonly List<string> _hiddenSheets = [];

    public IReadOnlyCollection<string> HiddenSheets => _hiddenSheets;

    public IEnumerable<Row> Read()
    {
        using var stream = file.Format == FileFormat.Xls ? InMemory(file, limits) : file.Open();

        // Asking for the code page registers the rest, which the configuration's constructor needs.
        var codePage = TextEncoding.Windows1251;
        var configuration = new ExcelReaderConfiguration { FallbackEncoding = codePage };
        using var workbook = Guarded(() => ExcelReaderFactory.CreateReader(stream, configuration));
        using var corrections = file.Format == FileFormat.Xlsx ? Guarded(() => new XlsxCorrections(file)) : null;
        do
        {
            if (workbook.VisibleState is null or "visible")
            {
                foreach (var row in ReadSheet(workbook, corrections))
                    yield return row;
            }
            else if (!_hiddenSheets.Contains(workbook.Name) && HoldsAnything(workbook, corrections))
            {
                _hiddenSheets.Add(workbook.Name);
            }
        } while (Guarded(workbook.NextResult));
    }

    /// <summary>A hidden sheet that cannot be read is named with the rest, and does not fail the workbook.</summary>
    private bool HoldsAnything(IExcelDataReader workbook, XlsxCorrections? corrections)
    {
        try
        {
            return ReadSheet(workbook, corrections).Any();
        }
        catch (InputException fault) when (fault.Refusal != Refusal.UploadTooLarge)
        {
            return true;
        }
    }

    private IEnumerable<Row> ReadSheet(IExcelDataReader workbook, XlsxCorrections? corrections)
    {
        if (file.Format == FileFormat.Xls && workbook.RowCount > MaxRowsInExcel)
            throw new InputException(new Message("workbook.damagedRecord"));

        var sheet = workbook.Name ?? "";
        using var reader = Guarded(() => new SheetReader(workbook, corrections?.In(sheet) ?? []));
        var nextRow = reader.Read;
        var empty = 0L;
        var extraGaps = 0L;

        // A wide sheet's rows are held back, since an answer that has begun can no longer be a refusal.
        List<Row> held = [];
        var toHold = workbook.FieldCount > MaxGapsInRow ? MaxHeldRows : 1;
        while (Guarded(nextRow) is { Cells: var cells } next)
        {
            // A few bytes can describe billions of empty cells, and the library visits each.
            empty += workbook.FieldCount - cells.Length + 10;
            if (cells.Length > MaxGapsInRow)
                extraGaps += Math.Max(0, cells.Count(cell => cell.IsEmpty) - MaxGapsInRow);
            if (extraGaps > MaxExtraGaps)
                throw TooManyEmptyCells(sheet, MaxExtraGaps);
            if (empty > MaxEmptyCells)
                break;

            if (cells.Length > 0)
                held.Add(next);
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
}
