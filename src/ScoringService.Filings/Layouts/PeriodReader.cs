using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>Reads the columns that are of one firm and one period, in thousands of hryvnias.</summary>
internal sealed class PeriodReader
{
    private readonly Func<Cell, ParsedAmount> _parse;
    private readonly ReadOptions _options;
    private readonly RequestedDetails _asked;
    private readonly HashSet<Message> _faults = [];

    public PeriodReader(List<PlacedColumn> columns, Func<Cell, ParsedAmount> parse, ReadOptions options)
    {
        _parse = parse;
        _options = options;
        _asked = new RequestedDetails(options);
        Columns = columns;
        Period = columns.Select(column => column.Period).MaxBy(period => period.Months)!;
        Draft = options.NewDraft();
        Draft.Unit = Unit.Thousands;
        Sections = new SectionDrafts(Draft);

        var form = columns.Select(column => column.Block.Title.Form).FirstOrDefault(form => form is not null);
        _asked.Apply(Draft, columns[0].Firm, form);
        RequestedDetails.Set(Draft, Period);
        foreach (var column in columns)
            Read(column);
    }

    public List<PlacedColumn> Columns { get; }

    public StatedPeriod Period { get; }

    public StatementDraft Draft { get; }

    public SectionDrafts Sections { get; }

    public List<Message> Notes { get; } = [];

    public Unit? AskedUnit => _asked.Unit;

    /// <summary>True when it has a balance's amounts, read or not.</summary>
    public bool HasBalance { get; private set; }

    /// <summary>True when it has the period's own income, read or not.</summary>
    public bool HasIncome { get; private set; }

    private void Read(PlacedColumn column)
    {
        var block = column.Block;
        foreach (var (label, row) in block.Details)
        {
            var cell = column.Column.In(row);
            if (Headings.FieldOf(label) is { } field)
                Headings.Set(Draft, field, cell);
            else
                Draft.Rate(Headings.RatingOf(label, _options.RatingKeys)!, cell.IsBlank ? null : cell.Text);
        }

        // A column that says "no data" all the way down is absent, where an empty one is a form filed blank.
        var lines = block.Lines.FindAll(line =>
            line.Key is not null && !AmountText.SaysNoData(column.Column.In(line.Row).Text)
        );
        if (column.Fault is { } fault && lines.Exists(line => !column.Column.In(line.Row).IsBlank))
            Fail(block.Sheet is null ? fault : new Message("table.atSheet", ("sheet", block.Sheet), ("fault", fault)));
        if (column.Doubt is { } doubt)
            Notes.Add(doubt);
        var shown = CellFormat.UnitOf(
            lines.Where(line => line.Key!.Value.IsMoney).Select(line => column.Column.In(line.Row))
        );
        foreach (var line in lines)
            Read(column, line, line.Key!.Value, shown);
    }

    /// <summary>A unit that only some of the column's cells show, as its totals may, is that of the others too.</summary>
    private void Read(PlacedColumn column, LineRow line, SectionKey key, Unit? shown)
    {
        var cell = column.Column.In(line.Row);
        var stated = UnitOf(line) ?? column.Unit?.Unit;
        var (parsed, own) = CellFormat.Settle(cell, key, _parse(cell), stated, _asked.Unit);
        var amount = Draft.ToThousands(own ?? stated ?? _asked.Unit ?? shown ?? Unit.Thousands, key, parsed);
        var part = column.PartOf(key);
        var isGiven = amount is { Value: not null } or { Error: not null };
        HasBalance |= isGiven && key.IsBalance;
        HasIncome |= isGiven && !key.IsBalance && part != StatementPart.PreviousIncome;

        // The form prints brackets around these lines to show that they are subtracted.
        if (column.Column.Heading.Role is not null && amount.Bracketed && Lines.IsBracketed(key.Number))
            amount = amount with { Value = -amount.Value };

        var fault = part switch
        {
            null when key.IsBalance => new Message("table.underIncomeHeadings"),
            null => new Message("table.underBalanceHeadings"),
            _ when line.Fault is not null => amount.Value is null or 0 ? amount.Error : line.Fault,
            _ => Sections.Add(part.Value, key, amount),
        };
        if (fault is null)
            return;
        var placed = Cells.Describe(line.Row, line.Fault is null ? column.Column.Column : line.KeyColumn, fault);

        // No score rests on last year's income, so a slip in it must not cost the filing.
        if (part == StatementPart.PreviousIncome)
            Notes.Add(new Message("reading.previousNotUsed", ("fault", placed)));
        else
            Fail(line.Fault is null ? new Message("table.atLine", ("line", key), ("fault", placed)) : placed);
    }

    /// <summary>A label may have a unit of its own, as in "Виручка, млн грн".</summary>
    private static Unit? UnitOf(LineRow line) =>
        line
            .Row.Cells.Where(cell => cell.Text.Any(char.IsLetter))
            .Select(cell => UnitText.Ending(Words.Of(cell.Text))?.Unit)
            .FirstOrDefault(unit => unit is not null);

    private void Fail(Message fault)
    {
        if (!Draft.IsFull && _faults.Add(fault))
            Draft.Fail("$", fault);
    }
}
