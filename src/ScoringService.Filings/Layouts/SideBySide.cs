using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>Puts tables that stand side by side, as assets and liabilities often do, one under the other.</summary>
internal static class SideBySide
{
    private const int MaxTables = 4;

    /// <summary>Cells keep their rows and columns, so that an error names the right one.</summary>
    public static List<Row> Stacked(List<Row> sheet)
    {
        List<Row> stacked = [];
        for (var top = 0; top < sheet.Count; )
        {
            int[] codes = [.. CodeColumns(sheet[top])];
            var run = codes.Length is > 1 and <= MaxTables ? RunFrom(sheet, top, codes) : [];
            if (run.Count == 0)
            {
                stacked.Add(sheet[top++]);
                continue;
            }

            var labelWidth = codes[0] - Array.FindIndex(sheet[top].Cells, cell => !cell.IsEmpty);
            int[] edges = [0, .. codes.Skip(1).Select(column => column - labelWidth), int.MaxValue];
            foreach (var (left, right) in edges.Zip(edges.Skip(1)))
            {
                stacked.AddRange(
                    run.Select(row => Cut(row, left, right)).Where(row => row.Cells.Any(cell => !cell.IsEmpty))
                );
            }

            top += run.Count;
        }

        return stacked;
    }

    private static IEnumerable<int> CodeColumns(Row row) =>
        Enumerable
            .Range(0, row.Cells.Length)
            .Where(column => CodedLines.IsCodeHeading(row[column]) && row[column] != row[column - 1]);

    /// <summary>From the header to the last line of any of its tables.</summary>
    private static List<Row> RunFrom(List<Row> sheet, int top, int[] codes)
    {
        var rows = sheet.Skip(top).TakeWhile((row, index) => index == 0 || !CodeColumns(row).Any()).ToList();
        var last = rows.FindLastIndex(row => codes.Any(column => Headings.KeyOf(row[column]) is not null));
        return rows[..(last + 1)];
    }

    private static Row Cut(Row row, int left, int right) =>
        row with
        {
            Cells = [.. row.Cells.Take(right).Select((cell, column) => column < left ? Cell.Empty : cell)],
        };
}
