using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>Finds the rows of a sheet that have a line's code, or an item's name, in a column of such.</summary>
internal static class CodedLines
{
    private static readonly int[] OldTotals = [35, 50, 80, 220, 225, 260, 280, 380, 620, 640];

    /// <summary>
    /// Each form may have its codes in another column, so every heading of codes starts the search anew.
    /// </summary>
    public static List<LineRow> In(List<Row> sheet)
    {
        List<List<Row>> runs =
        [
            [],
        ];
        foreach (var row in sheet)
        {
            if (row.Cells.Any(IsCodeHeading))
                runs.Add([]);
            runs[^1].Add(row);
        }

        // Above the first heading is a title, whose year or head count may look like a code.
        var untitled = LinesOf(runs[0]);
        var lines = runs.Skip(1).SelectMany(LinesOf).ToList();
        return lines.Count > 0 && untitled.Count < 3 ? lines : [.. untitled, .. lines];
    }

    public static bool IsCodeHeading(Cell cell) =>
        cell.Text.Length is >= 3 and < 20
        && char.IsLetter(cell.Text[0])
        && Headings.Squeezed(cell)
            is "код"
                or "кодрядка"
                or "кодряд."
                or "рядок"
                or "кодстроки"
                or "code"
                or "linecode";

    /// <summary>True for a column of the three-digit codes that forms had before 2013.</summary>
    public static bool HasOldCodes(List<Row> sheet) =>
        sheet
            .SelectMany(row => row.Cells.Index())
            .GroupBy(cell => cell.Index, cell => cell.Item)
            .Any(column =>
                column.Any(cell => IsCodeHeading(cell) || cell.Code is ['0', >= '1' and <= '9', '0' or '5'])
                && AreOldCodes(column)
            );

    public static bool AreOldCodes(IEnumerable<Cell> cells)
    {
        var numbers = cells.Select(cell => int.TryParse(cell.Code, out var code) ? code : 0).ToList();
        return numbers.Intersect(OldTotals).Count() >= 2
            && numbers.Count(code => code is >= 10 and < 1000) > 2 * numbers.Count(code => code >= 1000);
    }

    private static List<LineRow> LinesOf(List<Row> rows)
    {
        var counts = rows.SelectMany(row => row.Cells.Index().Where(cell => IsCode(cell.Item)))
            .CountBy(cell => cell.Index)
            .OrderByDescending(count => IsCodeHeading(rows[0][count.Key]))
            .ThenByDescending(count => count.Value)
            .ThenBy(count => count.Key)
            .Take(10);
        foreach (var (column, count) in counts)
        {
            if (IsCodeHeading(rows[0][column]) || HoldsCodes(rows, column, count))
            {
                return
                [
                    .. rows.Where(row => IsCode(row[column]))
                        .Select(row => new LineRow(row, column, Headings.KeyOf(row[column]))),
                ];
            }
        }

        return [];
    }

    /// <summary>
    /// Amounts may look like codes by chance, but seldom most of them, and they stand under a period.
    /// </summary>
    private static bool HoldsCodes(List<Row> rows, int column, int codes)
    {
        if (codes * 2 <= rows.Count(row => row[column].HoldsAmount && row[column].Text.Length > 1))
            return false;
        var above = rows.TakeWhile(row => !IsCode(row[column])).LastOrDefault(row => !row[column].IsEmpty);
        var isUnderPeriod =
            column > 0
            && above is not null
            && above.Cells.Count(cell => !cell.IsEmpty) > 1
            && ColumnHeading.Of(above[column].Text).PlacesAmounts;
        return !isUnderPeriod && rows.Exists(row => Headings.KeyOf(row[column]) is not null || codes >= 3);
    }

    private static bool IsCode(Cell cell) =>
        !cell.IsEmpty
        && (
            Headings.KeyOf(cell) is not null
            || Headings.WithoutNumberFormat(cell.Code) is ['3' or '4', >= '0' and <= '5', >= '0' and <= '9', '0' or '5']
        );
}
