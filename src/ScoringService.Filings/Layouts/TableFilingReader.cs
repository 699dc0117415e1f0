using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>
/// Recognises each sheet's layout and reads it. A row per filing streams; sheets with lines down the side are read
/// together. A form whose other form is not in the file comes out as a <see cref="Half"/>.
/// </summary>
internal static class TableFilingReader
{
    private const int MaxTitleRows = 50;
    private const int MaxCellsHeld = 500_000;

    private static readonly Message NoLayout = new("table.noLayout");

    public static IEnumerable<FilingRecord> Read(TableFile table, ReadOptions options)
    {
        List<List<Row>> otherSheets = [];
        List<Row>? sheet = null;
        FilingRows? filings = null;
        List<FilingRecord> ready = [];
        string? sheetName = null;
        var cells = 0;
        var foundRows = false;
        foreach (var row in table.Rows)
        {
            if (sheet is null || row.Sheet != sheetName)
            {
                ready.AddRange(filings?.End() ?? []);
                sheet = [];
                sheetName = row.Sheet;
                filings = null;
                otherSheets.Add(sheet);
            }

            if (filings is not null)
            {
                filings.Read(row, ready);
            }
            else if (sheet.Count < MaxTitleRows && FilingColumns.IsHeader(row))
            {
                filings = new FilingRows(table, new RowPerFilingLayout(table, sheet, row, options));
                foundRows = true;
                otherSheets.Remove(sheet);
            }
            else
            {
                cells += row.Cells.Length;
                if (cells > MaxCellsHeld)
                    throw new InputException(NoLayout);
                sheet.Add(row);
            }

            foreach (var record in ready)
                yield return record;
            ready.Clear();
        }

        foreach (var record in filings?.End() ?? [])
            yield return record;

        var forms = new LinesDownLayout(table, options);
        otherSheets.ForEach(forms.Add);
        foreach (var hidden in table.HiddenSheets)
            forms.AddHidden(hidden);
        if (!foundRows && !forms.FoundForms)
            throw new InputException(NoLayout);
        foreach (var record in forms.Build())
            yield return record;
    }
}
