using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Lists;

/// <summary>Finds where a sheet's list starts: by the heading of its codes, or else by the codes themselves.</summary>
internal static class HeaderSearch
{
    private const int MaxTitleRows = 50;
    private const int MaxColumns = 500;
    private const int MinCodes = 2;

    /// <summary>The row that heads the codes, and their column. Null when the sheet has none.</summary>
    /// <param name="head">The sheet's first rows.</param>
    /// <param name="named">The letter or heading that the caller gave for the codes.</param>
    public static (int Row, int Column)? Find(List<Row> head, string? named)
    {
        if (named is not null && ByHeading(head, cell => ListColumn.AreSame(cell.Text, named) ? 1 : 0) is { } found)
            return found;
        if (named is not null && ListColumn.IndexOfLetter(named) is { } column && Above(head, column) is { } row)
            return (row, column);
        return ByHeading(head, cell => FirmCodes.Certainty(cell.Text)) ?? ByCodes(head);
    }

    /// <summary>For a sheet with no codes: the row that a person would take for its header.</summary>
    public static int Widest(List<Row> head) => head.Take(MaxTitleRows).Index().MaxBy(row => Filled(row.Item)).Index;

    /// <summary>Of the rows above the first code, the fullest is the header, and the others are titles.</summary>
    private static (int Row, int Column)? ByHeading(List<Row> head, Func<Cell, int> certainty)
    {
        (int Row, int Column)? best = null;
        foreach (var (index, row) in head.Take(MaxTitleRows).Index())
        {
            if (best is var (_, codes) && FirmCodes.LooksLikeCode(row[codes]) && Filled(row) > 1)
                break;
            if (ListHeader.HoldsNumbers(row) || (best is var (earlier, _) && Filled(row) <= Filled(head[earlier])))
                continue;

            // A title may give the bank's own code, or speak of codes at length.
            var cells = row.Cells.Take(MaxColumns).Index().Where(cell => cell.Item.Text.Count(char.IsAsciiDigit) < 5);
            var (column, rank) = cells
                .Select(cell => (cell.Index, certainty(cell.Item)))
                .DefaultIfEmpty()
                .MaxBy(cell => cell.Item2);
            var below = head.Skip(index + 1).Select(other => other[column]).ToList();
            var isTitle = Filled(row) == 1 && row[column].Text.Split(' ').Length > 4;
            if (rank > 0 && !isTitle && (rank > 1 || below.Exists(FirmCodes.LooksLikeCode)))
                best = (index, column);
        }

        return best;
    }

    /// <summary>The first column in which nearly every number has a right check digit.</summary>
    private static (int Row, int Column)? ByCodes(List<Row> head)
    {
        for (var column = 0; column < Math.Min(MaxColumns, head.Max(row => row.Cells.Length)); column++)
        {
            if (ListColumn.AreCodes([.. head.Select(row => row[column])], MinCodes) && Above(head, column) is { } row)
                return (row, column);
        }

        return null;
    }

    /// <summary>The nearest row above the first code that has a heading over it. With none, that code's own row.</summary>
    private static int? Above(List<Row> head, int column)
    {
        var widest = head.Max(Filled);
        var first = head.FindIndex(row =>
            FirmCodes.LooksLikeCode(row[column])
            && (Filled(row) * 2 > widest || FirmCodes.Read(row[column], out _) is null)
        );
        if (first is < 0 or > MaxTitleRows)
            return null;
        var header = head[..first]
            .FindLastIndex(row =>
                !row[column].IsEmpty && !ListHeader.HoldsNumbers(row) && Filled(row) >= Math.Min(2, Filled(head[first]))
            );
        return header < 0 ? first : header;
    }

    private static int Filled(Row row) => row.Cells.Count(cell => !cell.IsEmpty);
}
