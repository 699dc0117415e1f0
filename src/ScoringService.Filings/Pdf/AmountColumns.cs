namespace ScoringService.Filings.Pdf;

/// <summary>
/// Tells which column an amount is in. Rows that fill every column show where the amounts stand, which headings
/// do only roughly. Headings decide where no row is full.
/// </summary>
internal sealed class AmountColumns
{
    // In points.
    private const float MaxMisalignment = 1;

    private readonly List<HeadedColumn> _headings;
    private readonly List<PrintedAmount> _figures;
    private readonly List<PrintedAmount>? _typical;

    // Of full rows in which each amount is nearest to its own heading.
    private readonly List<(int Column, PrintedAmount Amount)> _certain;

    public AmountColumns(List<HeadedColumn> headings, List<List<PrintedAmount>> rows)
    {
        _headings = headings;
        _figures = [.. rows.SelectMany(row => row).Where(amount => !amount.IsBlank)];
        var full = rows.Where(row => row.Count == headings.Count).ToList();
        _certain = [.. full.Select(row => row.Index()).Where(row => row.All(IsUnderItsHeading)).SelectMany(row => row)];
        if (full.Count > 0)
            _typical = [.. headings.Select((_, column) => Typical(full.ConvertAll(row => row[column])))];
    }

    /// <summary>Two amounts in one column are both kept, so that the cell fails as no amount.</summary>
    public string[] CellsOf(List<PrintedAmount> row)
    {
        var cells = row.Where(amount => !amount.IsBlank).ToLookup(ColumnOf, amount => amount.Text);
        return [.. _headings.Select((_, column) => string.Join(" | ", cells[column]))];
    }

    /// <summary>Dashes are often centred where amounts are not, so they count only for want of any.</summary>
    private static PrintedAmount Typical(List<PrintedAmount> column)
    {
        var filled = column.Exists(amount => !amount.IsBlank) ? column.FindAll(amount => !amount.IsBlank) : column;
        return filled.OrderBy(amount => amount.Centre).ElementAt(filled.Count / 2);
    }

    /// <summary>A short amount may stand clear of its heading, so it goes with those above and below it.</summary>
    private int ColumnByHeading(PrintedAmount amount)
    {
        var stack = _figures.FindAll(other => other.Left < amount.Right && other.Right > amount.Left);
        stack.Add(amount);
        var left = stack.Min(other => other.Left);
        var right = stack.Max(other => other.Right);
        var isSetRight =
            stack.TrueForAll(other => right - other.Right < 1) && stack.Exists(other => other.Left - left > 1);
        return isSetRight
            ? Math.Max(0, _headings.FindLastIndex(heading => heading.Left < right))
            : NearestHeading(left, right);
    }

    private int NearestHeading(float left, float right) =>
        _headings.Index().MaxBy(at => Math.Min(right, at.Item.Right) - Math.Max(left, at.Item.Left)).Index;

    private bool IsUnderItsHeading((int Column, PrintedAmount Amount) cell) =>
        NearestHeading(cell.Amount.Left, cell.Amount.Right) == cell.Column;

    private int ColumnOf(PrintedAmount amount)
    {
        if (_typical is null)
            return ColumnByHeading(amount);
        var nearest = _typical.Index().MinBy(column => amount.DistanceTo(column.Item));
        if (amount.DistanceTo(nearest.Item) < MaxMisalignment)
            return nearest.Index;

        // One column may be aligned in two ways: a spreadsheet sets numbers to the right, and "(500)" to the left.
        var alike = _certain.FindIndex(cell => amount.DistanceTo(cell.Amount) < MaxMisalignment);
        return alike < 0 ? nearest.Index : _certain[alike].Column;
    }
}
