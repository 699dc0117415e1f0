using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Lists;

/// <summary>The top of a list: its titles, the rows of its header, and a heading for each column.</summary>
internal sealed class ListHeader
{
    private const int MaxRowsAround = 3;
    private const int MaxColumns = 500;
    private const int MaxWordsInGroupHeading = 6;

    /// <param name="head">The sheet's first rows.</param>
    /// <param name="main">The row that heads the codes, or the first of the list when it has no header.</param>
    /// <param name="code">The column of codes.</param>
    public ListHeader(List<Row> head, int main, int code)
    {
        var first = main;
        var end = main;
        if (!FirmCodes.LooksLikeCode(head[main][code]))
        {
            end++;
            while (end < head.Count && end - main <= MaxRowsAround && IsLowerRow(head, main, end, code))
                end++;
            while (first > 0 && main - first < MaxRowsAround && IsUpperRow(head[first - 1], head[first], code))
                first--;
        }

        Titles = head[..first];
        Rows = head[first..end];
        var width = Math.Min(MaxColumns, head[first..].Max(row => row.Cells.Length));
        Headings = JoinRows(width);
    }

    public List<Row> Titles { get; }

    public List<Row> Rows { get; }

    /// <summary>Each column's, level by level from the top.</summary>
    public string[][] Headings { get; }

    /// <summary>True for a row such as "1 2 3 4" or "А Б 1 2" under the headings.</summary>
    public static bool IsNumbering(Row row)
    {
        var cells = row.Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text.Trim('(', ')')).ToList();
        var numbers = cells
            .SkipWhile(text => text is [var letter] && char.IsLetter(letter))
            .Select(text => int.TryParse(text.Split('=')[0].Replace("гр.", ""), out var number) ? number : -1)
            .ToList();
        return cells.Count > 1
            && numbers is [1 or 2, ..]
            && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second - pair.First is >= 1 and <= 5);
    }

    /// <summary>A year may head a column, but no other number.</summary>
    public static bool HoldsNumbers(Row row) =>
        row.Cells.Any(cell => cell.HoldsAmount && cell.Text is not ['2', '0', _, _]);

    /// <summary>Subheadings or units. A branch's heading is one text, and is not over the amounts.</summary>
    private static bool IsLowerRow(List<Row> head, int main, int index, int code)
    {
        var row = head[index];
        if (IsNumbering(row))
            return true;
        if (HoldsNumbers(row) || (!row[code].IsEmpty && FirmCodes.Certainty(row[code].Text) == 0))
            return false;
        if (!head[main][code].IsEmpty && row[code].IsEmpty && row.Shown(code).Text == head[main][code].Text)
            return true;

        var filled = Enumerable.Range(0, row.Cells.Length).Where(column => !row[column].IsEmpty).ToList();
        bool IsOverValues(int column) =>
            head.Skip(index + 1).Take(10).Any(below => below[column].Text is [>= '0' and <= '9', ..]);
        return row[code].IsEmpty
            && filled.Exists(IsOverValues)
            && (filled.Count > 1 || filled[0] > code || UnitText.Ending(Words.Of(row[filled[0]].Text)) is not null);
    }

    /// <summary>Headings of groups of columns, as opposed to a title.</summary>
    private static bool IsUpperRow(Row row, Row below, int code)
    {
        if (row.Number != below.Number - 1 || HoldsNumbers(row))
            return false;
        var filled = row.Cells.Index().Where(cell => !cell.Item.IsEmpty).ToList();
        if (filled.Exists(cell => below[cell.Index].IsEmpty && below.Shown(cell.Index).Text == cell.Item.Text))
            return true;
        if (filled.Exists(cell => cell.Item.Text.EndsWith(':')))
            return false;
        if (filled is [var (column, only)])
            return column > code && !IsRemark(only) && only.Text.Split(' ').Length <= MaxWordsInGroupHeading;
        return filled[0].Index > 0 || filled.Skip(1).Any(cell => !IsRemark(cell.Item));
    }

    /// <summary>True for a cell that is only a unit or a date.</summary>
    private static bool IsRemark(Cell cell)
    {
        var words = Words.Of(cell.Text);
        var says = UnitText.Take(ref words) is not null | PeriodText.Take(ref words) is not null;
        return says && Words.Bare(words).Split(' ').All(word => word is "станом" or "року" || word.Length <= 2);
    }

    /// <summary>Without merged cells, as in CSV, a heading reaches right for as long as there are subheadings.</summary>
    private string[][] JoinRows(int width)
    {
        var rows = Rows.FindAll(row => !IsNumbering(row));
        var parts = new string[rows.Count];
        var headings = new string[width][];
        for (var column = 0; column < width; column++)
        {
            var startsGroup = column == 0;
            foreach (var (level, row) in rows.Index())
            {
                var own = row.Shown(column).Text;
                var reaches =
                    own == ""
                    && !startsGroup
                    && row.Merged is null
                    && rows.Skip(level + 1)
                        .Any(lower => IsSubheading(lower[column]) && IsSubheading(lower[column - 1]));
                startsGroup |= own != "" && own != parts[level];
                parts[level] = reaches ? parts[level] : own;
            }

            headings[column] = [.. parts.Distinct().Select(OnOneLine).Where(part => part != "")];
        }

        return headings;
    }

    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static bool IsSubheading(Cell cell) => !cell.IsEmpty && FirmCodes.Certainty(cell.Text) == 0;
}
