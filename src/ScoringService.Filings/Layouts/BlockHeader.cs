using System.Text.RegularExpressions;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>The rows, among those that come before a line, that head its columns.</summary>
internal sealed partial class BlockHeader
{
    private const int MaxRows = 4;

    private readonly LineRow _line;

    private BlockHeader(List<Row> gap, int main, LineRow line, Func<Row, bool> isDetail)
    {
        _line = line;
        Main = gap[main];
        Rows = [Main];
        for (var above = main - 1; above >= 0 && Rows.Count < MaxRows && HeadsFromAbove(gap[above]); above--)
            Rows.Insert(0, gap[above]);
        Rows.AddRange(gap.Skip(main + 1).Where(row => !isDetail(row) && HeadsFromBelow(row)).Take(MaxRows));
    }

    /// <summary>The row that showed this to be a header.</summary>
    public Row Main { get; }

    public List<Row> Rows { get; }

    /// <summary>Null when the line goes on under the header of <paramref name="above"/>, or has none.</summary>
    public static BlockHeader? Find(List<Row> gap, LineRow line, Block? above, Func<Row, bool> isDetail)
    {
        var main = gap.FindLastIndex(row => CodedLines.IsCodeHeading(row[line.KeyColumn]) && !NamesFirm(row));
        if (main < 0)
        {
            var isFirst = above is null || FormTitle.Of(gap).NamesForm;
            main = gap.FindLastIndex(row => !isDetail(row) && IsHeader(row, line.KeyColumn, isFirst ? null : above));
        }

        return main < 0 ? null : new BlockHeader(gap, main, line, isDetail);
    }

    /// <summary>The row "1 2 3 4" under a form's headings.</summary>
    public static bool IsNumbering(Row row)
    {
        var cells = Array.FindAll(row.Cells, cell => !cell.IsEmpty);
        var numbers = cells.SkipWhile(cell => cell.Text is "А" or "Б" or "A" or "B").Select(cell => cell.Text).ToList();
        return cells.Length > 1
            && numbers.Index().All(cell => Headings.WithoutNumberFormat(cell.Item) == $"{cell.Index + 1}");
    }

    /// <summary>The headings over labels and codes, which may give a unit or a period to the whole table.</summary>
    public IEnumerable<Cell> Corner() =>
        Rows.SelectMany(row => row.Cells.Take(_line.KeyColumn + 1).Where((_, column) => !_line.Row[column].HoldsAmount))
            .Where(cell => Headings.FieldOf(cell) is null);

    /// <summary>Empty where each row has a period of its own, which the headings must not override.</summary>
    public List<AmountColumn> Columns()
    {
        bool IsOfPeriods(int column) =>
            Words.Of(Main[column].Text) is "рік" or "year" or "період" or "period" or "дата"
            && ColumnHeading.Of(_line.Row[column].Text).Period is not null;
        if (Enumerable.Range(0, _line.KeyColumn).Any(IsOfPeriods))
            return [];

        int[] headed =
        [
            .. Enumerable
                .Range(0, Rows.Max(row => row.Cells.Length))
                .Where(column => column == _line.KeyColumn || Rows.Exists(row => !row[column].IsEmpty)),
        ];
        List<AmountColumn> columns = [];
        var width = 1;
        foreach (var (index, column) in headed.Index())
        {
            // The last heading has no neighbour to bound it, and is as wide as the one before.
            if (index + 1 < headed.Length)
                width = headed[index + 1] - column;
            else if (columns.Count == 0 || columns[^1].Column < _line.KeyColumn)
                width = 1;
            if (column == _line.KeyColumn)
                continue;

            var heading = ColumnHeading.Of(TextAbove(column));
            var isMerged = heading.Role is not null || _line.Row[column].IsEmpty;
            if (column > _line.KeyColumn || heading is { PlacesAmounts: true } && _line.Row[column].HoldsAmount)
                columns.Add(new AmountColumn(column, isMerged ? width : 1, heading));
        }

        return columns;
    }

    private static bool NamesFirm(Row row) => row.Cells.Any(cell => Headings.FieldOf(cell) == Field.Edrpou);

    private static ColumnHeading HeadingOf(Cell cell) => ColumnHeading.Of(Headings.WithoutNumberFormat(cell.Text));

    private static bool IsHeader(Row row, int keyColumn, Block? above)
    {
        // Beside an EDRPOU column, 2000 and 2010 are income lines, not years.
        if (NamesFirm(row) || FormTitle.Of([row]).BoxedPeriod is not null)
            return false;
        var cells = row.Cells.Skip(keyColumn + 1).Where(cell => !cell.IsEmpty).ToList();
        var placing = cells.Where(cell => HeadingOf(cell).PlacesAmounts).ToList();
        if (above is null)
            return placing.Count > 0;
        if (placing.Exists(cell => !cell.HoldsAmount && HeadingOf(cell).IsUnderstood))
            return true;

        // Below the first lines, numbers near 2000 are years only if they repeat those above, or have no label.
        var years = placing
            .FindAll(cell => HeadingOf(cell).IsUnderstood)
            .ConvertAll(cell => HeadingOf(cell).Period?.Year);
        var before = above.Columns.Select(column => column.Heading.Period?.Year).OfType<int>().ToList();
        var hasNoLabel = row.Cells.Take(keyColumn + 1).All(IsCornerHeading);
        return years.Count > 0
            && (
                (hasNoLabel && years.Count == cells.Count)
                || years.Count(year => before.Contains(year ?? 0)) >= Math.Clamp(before.Count, 1, 2)
            );
    }

    private static bool IsCornerHeading(Cell cell) =>
        cell.IsEmpty || CodedLines.IsCodeHeading(cell) || CornerHeading().IsMatch(Words.Of(cell.Text));

    private List<Cell> BesideKey(Row row) => [.. row.Cells.Skip(_line.KeyColumn + 1).Where(cell => !cell.IsBlank)];

    /// <summary>A lone period or unit above the header is a title, and speaks for every column.</summary>
    private bool HeadsFromAbove(Row row)
    {
        var headings = BesideKey(row).ConvertAll(HeadingOf);
        var hasNoLabel = row.Cells.Take(_line.KeyColumn + 1).All(IsCornerHeading);
        if (!hasNoLabel || !headings.TrueForAll(heading => heading.IsUnderstood))
            return false;
        return headings.Count > 1 || headings is [{ IsAside: true } or { Role: not null }];
    }

    private bool HeadsFromBelow(Row row)
    {
        var cells = BesideKey(row);
        var isLabel = cells.Count == 1 && _line.Row[Array.IndexOf(row.Cells, cells[0])].Text.Any(char.IsLetter);
        var mayBeYears = row.Cells.Take(_line.KeyColumn + 1).All(IsCornerHeading);
        return cells.Count > 0
            && !isLabel
            && cells.TrueForAll(cell => cell.HoldsAmount ? mayBeYears && HeadingOf(cell).PlacesAmounts : !IsZero(cell))
            && !IsNumbering(row);
    }

    private static bool IsZero(Cell cell) => AmountText.Parse(cell.Text, DecimalMark.Point).Error is null;

    /// <summary>A merged heading is in its first cell, and reaches over the headings below it.</summary>
    private string TextAbove(int column)
    {
        var lowest = Rows.FindLastIndex(row => !row[column].IsEmpty);
        var parts = Rows.Take(lowest + 1)
            .Select(row =>
                row.Cells.Take(column + 1)
                    .Skip(Math.Min(column, _line.KeyColumn + 1))
                    .LastOrDefault(cell => !cell.IsEmpty, Cell.Empty)
            )
            .Where(cell => !cell.IsEmpty && !IsLabelHeading(cell, column))
            .Select(cell => Headings.WithoutNumberFormat(cell.Text));
        return string.Join(' ', parts.Distinct());
    }

    private bool IsLabelHeading(Cell cell, int column) =>
        !Rows.Exists(row => row[column] == cell) && IsCornerHeading(cell);

    [GeneratedRegex(@"^(стаття|статті|актив|пасив|показник|найменування|назва|рік$|період$|№|item|line)")]
    private static partial Regex CornerHeading();
}
