using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Recognises each sheet's layout and reads it. A row per filing streams; one firm's sheets are read together.</summary>
internal static class TableFilingReader
{
    private const int MostTitleRows = 50;
    private const int MostCellsOfOneFirm = 500_000;

    private const string NoLayout =
        "No filing was found in the table. It needs a header with edrpou, year and line codes (a row per filing); "
        + "or a column of line codes with years across the top; or the printed form's headings, such as 'На кінець звітного періоду'.";

    public static IEnumerable<FilingRecord> Read(TableFile table, ReadOptions options)
    {
        List<List<Row>> otherSheets = [];
        List<Row>? sheet = null;
        RowPerFilingLayout? layout = null;
        var (sheetName, cells, foundRows) = ((string?)null, 0, false);
        foreach (var row in table.Rows)
        {
            if (sheet is null || row.Sheet != sheetName)
            {
                (sheet, sheetName, layout) = ([], row.Sheet, null);
                otherSheets.Add(sheet);
            }

            if (layout is not null)
            {
                if (layout.Read(row) is { } record)
                    yield return record;
            }
            else if (sheet.Count < MostTitleRows && RowPerFilingLayout.IsHeader(row))
            {
                (layout, foundRows) = (new RowPerFilingLayout(table, row, options), true);
                otherSheets.Remove(sheet);
            }
            else if ((cells += row.Cells.Length) <= MostCellsOfOneFirm)
            {
                sheet.Add(row);
            }
            else
            {
                throw new InputException(NoLayout);
            }
        }

        var firm = new OneFirmLayout(table, options);
        var unread = otherSheets.FindAll(rows => !firm.TryAdd(rows));
        if (!foundRows && unread.Count == otherSheets.Count)
            throw new InputException(NoLayout);
        foreach (var rows in unread)
            yield return FilingRecord.Skipped(new Position(table.Name, Sheet: rows[0].Sheet), "a sheet with no filing");
        foreach (var record in firm.Build())
            yield return record;
    }
}
