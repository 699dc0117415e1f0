using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>A file's grid, with one decimal mark for the whole file.</summary>
internal sealed class TableFile(string name, IGrid grid, DecimalMark? givenMark)
{
    private DecimalMark? _mark = givenMark;
    private bool _hasSearched;

    public TableFile(InputFile file, ReadLimits limits, DecimalMark? givenMark)
        : this(file.Name, Grids.Of(file, limits), givenMark) { }

    public string Name => name;

    public char? Separator => grid.Separator;

    public IReadOnlyCollection<string> HiddenSheets => grid.HiddenSheets;

    /// <summary>Whether its writer leaves out the empty cells at a row's end. Null until a reader finds out.</summary>
    public bool? OmitsEmptyEnds { get; set; }

    /// <summary>Every sheet's rows, from the start each time.</summary>
    public IEnumerable<Row> Rows => grid.Read();

    public SourcePosition At(Row row) => new(Name, row.Number, Sheet: row.Sheet);

    /// <summary>
    /// Reads a cell as an amount. The first time that one could be read two ways, the cells that
    /// <paramref name="amountsIn"/> picks from the file's rows are searched for one that cannot.
    /// </summary>
    public ParsedAmount Amount(Cell cell, Func<IEnumerable<Row>, IEnumerable<Cell>> amountsIn)
    {
        if (cell.IsEmpty)
            return default;
        var amount = AmountText.Parse(WithoutFootnote(cell.Text), cell.IsNumber ? DecimalMark.Point : _mark);
        if (cell.Text == Cell.NotCalculated)
            return amount with { Error = Message.Join(amount.Error, new Message("workbook.notCalculated")) };
        if (!amount.Ambiguous)
            return amount;
        if (_hasSearched)
            return amount with { Error = Message.Join(amount.Error, new Message("table.unsettledMark")) };

        _mark = FindMark(amountsIn(Rows), cell.Text);
        _hasSearched = true;
        return Amount(cell, amountsIn);
    }

    private static string WithoutFootnote(string text) =>
        char.IsAsciiDigit(text[^1]) ? text : text.AsSpan().TrimEnd(HtmlText.RaisedDigits).ToString();

    private DecimalMark? FindMark(IEnumerable<Cell> amounts, string doubtful)
    {
        HashSet<DecimalMark> shown = [];
        var groupsWithSpaces = false;
        var hasComma = false;
        var hasPoint = false;
        foreach (var cell in amounts.Where(cell => !cell.IsNumber && !cell.IsEmpty))
        {
            var amount = AmountText.Parse(cell.Text, mark: null);
            if (amount.Shows is { } mark)
                shown.Add(mark);
            groupsWithSpaces |=
                amount.Value is >= 1000 or <= -1000 && cell.Text.Trim('(', ')', '-').Trim().Any(char.IsWhiteSpace);
            hasComma |= amount.Ambiguous && cell.Text.Contains(',', StringComparison.Ordinal);
            hasPoint |= amount.Ambiguous && cell.Text.Contains('.', StringComparison.Ordinal);
        }

        if (shown.Count > 0 || (hasComma && hasPoint))
            return shown.Count == 1 ? shown.Single() : null;

        // Where spaces group thousands, the other sign is decimal. So is a point wherever commas separate the fields.
        var own = doubtful.Contains(',', StringComparison.Ordinal) ? DecimalMark.Comma : DecimalMark.Point;
        return groupsWithSpaces || (own == DecimalMark.Point && Separator == ',') ? own : null;
    }
}
