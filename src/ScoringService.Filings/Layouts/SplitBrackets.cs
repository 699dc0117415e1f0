using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>Forms give an amount's brackets cells of their own, one or both, so that the digits line up.</summary>
internal static class SplitBrackets
{
    /// <summary>Moves each such bracket into its amount's cell. No cell changes its column.</summary>
    public static Row Joined(Row row)
    {
        if (!Array.Exists(row.Cells, IsBracket))
            return row;

        var cells = Array.ConvertAll(row.Cells, cell => IsBracket(cell) ? Cell.Empty : cell);
        int[] filled = [.. Enumerable.Range(0, cells.Length).Where(column => !row[column].IsEmpty)];
        var before = Cell.Empty;
        for (var i = 0; i < filled.Length; )
        {
            // Some exports repeat a merged cell's text in each of its columns.
            var cell = row[filled[i]];
            var repeats = filled.Skip(i).TakeWhile(column => row[column] == cell).Count();
            var after = i + repeats < filled.Length ? row[filled[i + repeats]] : Cell.Empty;
            var isOpenedApart = before.Text is [.., '('] && IsBracket(before);
            var isClosedApart = cell.Text is ['(', .., not ')'] && after.Text is [')', ..] && IsBracket(after);
            if (!IsBracket(cell) && (isOpenedApart || isClosedApart) && !cell.Text.Any(char.IsLetter))
            {
                foreach (var column in filled.AsSpan(i, repeats))
                    cells[column] = cell with { Text = $"({cell.Text.Trim('(', ')', ' ')})" };
            }

            before = cell;
            i += repeats;
        }

        return row with
        {
            Cells = cells,
        };
    }

    /// <summary>One cell may close a column's bracket and open the next one's.</summary>
    private static bool IsBracket(Cell cell) => cell.Text is "(" or ")" or ")(" or ") (";
}
