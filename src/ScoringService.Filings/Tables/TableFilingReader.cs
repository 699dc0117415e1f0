using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>
/// Recognises each sheet's layout and reads it. A row per filing streams; one firm's sheets are read together.
/// </summary>
internal static class TableFilingReader
{
    private const int MostTitleRows = 50;
    private const int MostCellsOfOneFirm = 500_000;

    private static readonly Message NoLayout = new("table.noLayout");

    public static IEnumerable<FilingRecord> Read(TableFile table, ReadOptions options)
    {
        List<List<Row>> otherSheets = [];
        List<Row>? sheet = null;
        RowPerFilingLayout? layout = null;
        string? sheetName = null;
        var cells = 0;
        var foundRows = false;
        foreach (var row in table.Rows)
        {
            if (sheet is null || row.Sheet != sheetName)
            {
                sheet = [];
                sheetName = row.Sheet;
                layout = null;
                otherSheets.Add(sheet);
            }

            if (layout is not null)
            {
                if (layout.Read(row) is { } record)
                    yield return record;
            }
            else if (sheet.Count < MostTitleRows && RowPerFilingLayout.IsHeader(row))
            {
                layout = new RowPerFilingLayout(table, row, options);
                foundRows = true;
                otherSheets.Remove(sheet);
            }
            else
            {
                cells += row.Cells.Length;
                if (cells > MostCellsOfOneFirm)
                    throw new InputException(NoLayout);
                sheet.Add(row);
            }
        }

        var firm = new OneFirmLayout(table, options);
        var unread = otherSheets.FindAll(rows => !firm.TryAdd(rows));
        if (!foundRows && unread.Count == otherSheets.Count)
            throw new InputException(NoLayout);
        foreach (var rows in unread)
        {
            var position = new Position(table.Name, Sheet: rows[0].Sheet);
            yield return FilingRecord.Skipped(position, new Message("skip.emptySheet"));
        }

        foreach (var record in firm.Build())
            yield return record;
    }
}
