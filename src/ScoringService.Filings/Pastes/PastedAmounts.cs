using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Layouts;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Pastes;

/// <summary>Reads a block's columns as a file's are read, and writes their amounts for the form's cells.</summary>
internal sealed class PastedAmounts(TableFile file, List<SourceTable> tables, Unit? unit, Language language)
{
    public List<Message> Faults { get; } = [];

    /// <summary>True when an amount such as 1,500 was met, and the others did not settle it.</summary>
    public bool NeedsMark { get; private set; }

    /// <summary>A text for each of the table's lines.</summary>
    public List<string> Read(SourceTable table, SourceColumn source)
    {
        var column = source.Column with { Heading = source.Column.Heading with { Role = ColumnRole.Current } };
        var block = new Block(null, new FormTitle(), [column]);
        block.Lines.AddRange(table.Lines);
        var period = new StatedPeriod(Statement.FirstYear, 12);
        var placed = new PlacedColumn(block, column, Firm.Unknown, period, ColumnRole.Current)
        {
            Unit = unit is null ? source.Unit : new StatedUnit(unit),
        };
        var reader = new PeriodReader([placed], Parse, new ReadOptions());
        Faults.AddRange(reader.Draft.Errors.Select(error => error.Message));

        var statement = new Statement
        {
            Year = Statement.FirstYear,
            End = reader.Sections[FormHalf.Balance.Main] ?? Section.Blank,
            Income = reader.Sections[FormHalf.Income.Main],
        };
        var fields = StatementFields.Write(BracketedLines.WithSettledSigns(statement), language);
        return table.Lines.ConvertAll(line =>
            fields.GetValueOrDefault(FormHalf.Cell(table.Half.Main.CamelCase(), line.Key!.Value), "")
        );
    }

    private ParsedAmount Parse(Cell cell)
    {
        var amount = file.Amount(cell, _ =>
            from table in tables
            from column in table.Columns
            where !column.IsAside
            from line in table.Lines
            select column.Column.In(line.Row)
        );
        NeedsMark |= amount.Ambiguous;
        return amount.Ambiguous ? default : amount;
    }
}
