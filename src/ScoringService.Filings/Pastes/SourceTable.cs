using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;
using ScoringService.Filings.Layouts;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Pastes;

/// <summary>A pasted block's lines of one form, under the same headings.</summary>
internal sealed record SourceTable(FormHalf Half, List<LineRow> Lines, List<SourceColumn> Columns)
{
    public static List<SourceTable> In(List<Block> blocks, List<Row> rows)
    {
        TitleGaps.Fill(blocks, new FormTitle());
        List<SourceTable> tables = [];
        LineRow? last = null;
        foreach (var block in blocks)
        {
            var placed = Place(block);
            foreach (var lines in RunsOf(block))
            {
                var first = lines[0];
                var gap = rows.FindAll(row => row.Number > (last?.Row.Number ?? 0) && row.Number < first.Row.Number);
                var startsForm = last?.Key!.Value.IsBalance != first.Key!.Value.IsBalance;
                var columns = ColumnsOf(block, lines);
                columns = startsForm ? UnderOwnHeadings(columns, gap, block, first) : columns;
                var half = first.Key.Value.IsBalance ? FormHalf.Balance : FormHalf.Income;
                var sources = columns.ConvertAll(column => Describe(column, block, placed, first.Key.Value));
                if (tables.Find(table => table.Half == half && table.Columns.SequenceEqual(sources)) is { } same)
                    same.Lines.AddRange(lines);
                else if (sources.Count > 0)
                    tables.Add(new SourceTable(half, lines, sources));
                last = lines[^1];
            }
        }

        return tables;
    }

    private static List<List<LineRow>> RunsOf(Block block)
    {
        List<List<LineRow>> runs = [];
        foreach (var line in block.Lines.Where(line => line.Key is not null))
        {
            if (runs.Count == 0 || runs[^1][0].Key!.Value.IsBalance != line.Key!.Value.IsBalance)
                runs.Add([]);
            runs[^1].Add(line);
        }

        return runs;
    }

    /// <summary>A file needs a column of its own period, but the year before may be pasted alone.</summary>
    private static List<PlacedColumn> Place(Block block)
    {
        if (new ColumnPlacing(block, new RequestedDetails(new ReadOptions())).Place() is [_, ..] placed)
            return placed;
        var title = block.Title;
        var period = new StatedPeriod(title.Period?.Year, title.Period?.Months ?? 12);
        return
        [
            .. from column in block.Columns
            where column.Heading is { Role: not null, Period: null, Rest: "", IsAside: false } && !title.IsPlan
            let earlier = new PlacedColumn(block, column, title.Firm, period, column.Heading.Role!.Value)
            where !earlier.IsOwn
            select earlier,
        ];
    }

    /// <summary>Every column that holds something, whether or not it has a heading.</summary>
    private static List<AmountColumn> ColumnsOf(Block block, List<LineRow> lines)
    {
        var columns = block.Columns.FindAll(column =>
            lines.Exists(line =>
                column.In(line.Row) is var cell && (cell.HoldsAmount || (column.Heading.PlacesAmounts && !cell.IsEmpty))
            )
        );
        var cells = lines.SelectMany(line => line.Row.Cells.Index().Skip(line.KeyColumn + 1));
        var numbers = cells.Where(cell => cell.Item.HoldsAmount || cell.Item.Text == "0");
        foreach (var index in numbers.Select(cell => cell.Index).Distinct().Order())
        {
            var bracket = lines.Exists(line => line.Row[index - 1].Text == "(") ? 1 : 0;
            if (!columns.Exists(column => column.Covers(index)))
                columns.Add(new AmountColumn(index - bracket, 1 + bracket, ColumnHeading.Of("")));
        }

        return [.. columns.OrderBy(column => column.Column)];
    }

    /// <summary>
    /// The two forms print their columns in opposite orders. So one that has its own title, or headings that were not
    /// understood, does not go on under the other's.
    /// </summary>
    private static List<AmountColumn> UnderOwnHeadings(
        List<AmountColumn> columns,
        List<Row> gap,
        Block block,
        LineRow first
    )
    {
        static bool Heads(Cell cell, AmountColumn column) =>
            cell.IsEmpty
            || column.Heading.Text.Contains(Headings.WithoutNumberFormat(cell.Text), StringComparison.Ordinal);
        var above = gap.FindAll(row =>
            !BlockHeader.IsNumbering(row) && columns.Exists(column => !row[column.Column].IsEmpty)
        );
        var own = above.FindLastIndex(row => columns.TrueForAll(column => Heads(row[column.Column], column)));
        var unknown = above
            .Skip(own + 1)
            .LastOrDefault(row => columns.Exists(column => row[column.Column].Text.Count(char.IsLetter) > 2));
        var hasTitle = block.Title.NamesForm && block.Lines[0] == first;
        if (unknown is null && (own >= 0 || !hasTitle))
            return columns;
        return columns.ConvertAll(column =>
            column with
            {
                Heading = new ColumnHeading(unknown?[column.Column].Text ?? "", null, null, null),
            }
        );
    }

    private static SourceColumn Describe(AmountColumn column, Block block, List<PlacedColumn> all, SectionKey key)
    {
        var heading = column.Heading;
        if (all.Find(placed => placed.Column == column) is not { } placed)
        {
            // The reader names every column that it leaves out, except the notes' numbers.
            var isNotes =
                block.Columns.Contains(column)
                && block.HasAmountsIn(column)
                && !Unused.Columns(block, all).Contains(heading.Text);
            return new SourceColumn(column, heading.Unit ?? block.Title.Unit)
            {
                IsAside = heading.IsAside || isNotes,
                FirmCode = block.Title.Firm.Code,
                IsConsolidated = heading.IsConsolidated ?? block.Title.IsConsolidated == true,
            };
        }

        // The form gives the year, and the user is asked of the unit and of two columns for one date.
        var isSettled =
            placed.Fault is null or { Key: "table.noYearInTitle" or "table.rivalColumns" }
            || placed.Fault.Equals(placed.Unit?.Fault);
        var isUnclear =
            placed.Period.Year is null && (block.Title.UnclearPeriod is not null || heading.Period?.Months < 12);
        var part = isSettled && !isUnclear ? placed.PartOf(key) : null;
        return new SourceColumn(column, placed.Unit ?? heading.Unit ?? block.Title.Unit)
        {
            Part = part,
            Period = part is null || placed.Period.Year is null ? null : new(placed.Period.Year, placed.Period.Months),
            Doubt = placed.Doubt,
            FirmCode = placed.Firm.Code,
            IsConsolidated = placed.Firm.IsConsolidated,
        };
    }
}
