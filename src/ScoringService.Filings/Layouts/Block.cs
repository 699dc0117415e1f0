using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>
/// A run of lines under one header, which are of one firm, period, unit and form unless a column differs.
/// </summary>
internal sealed class Block(string? sheet, FormTitle title, List<AmountColumn> columns)
{
    public string? Sheet => sheet;

    public FormTitle Title => title;

    public List<AmountColumn> Columns => columns;

    public List<LineRow> Lines { get; } = [];

    /// <summary>Rows that give each column's code, KVED, months or ratings, with the label of each.</summary>
    public List<(Cell Label, Row Row)> Details { get; } = [];

    /// <summary>Rows that hold amounts and are no line.</summary>
    public List<Row> Strays { get; } = [];

    /// <summary>An income statement follows it on the sheet, in which no line was recognised.</summary>
    public bool PrecedesUnreadIncome { get; set; }

    public bool HasBalance => Lines.Exists(line => line.Key is { IsBalance: true });

    public bool HasIncome => Lines.Exists(line => line.Key is { IsBalance: false });

    public bool IsByLabel => Lines[0].IsByLabel;

    public bool HasAmountsIn(AmountColumn column) => Lines.Exists(line => column.In(line.Row).HoldsAmount);
}
