using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>Cuts a sheet with lines down the side into blocks, at every header and every title.</summary>
internal sealed class SheetBlocks(ReadOptions options)
{
    private readonly List<Block> _blocks = [];

    /// <summary>Empty when the sheet has no lines.</summary>
    public static List<Block> Of(List<Row> sheet, ReadOptions options)
    {
        var rows = SideBySide.Stacked(sheet.ConvertAll(SplitBrackets.Joined));
        var found = CodedLines.In(rows) is { Count: > 0 } coded ? coded : LabelledLines.In(rows);
        var lines = found.ToDictionary(line => line.Row);
        var reader = new SheetBlocks(options);
        List<Row> gap = [];
        foreach (var row in rows)
        {
            if (lines.GetValueOrDefault(row) is not { } line)
            {
                gap.Add(row);
                continue;
            }

            reader.Add(gap, line);
            gap = [];
        }

        if (reader._blocks.Count > 0)
            reader.End(gap);
        return reader._blocks;
    }

    private void Add(List<Row> gap, LineRow line)
    {
        var above = _blocks.LastOrDefault();
        bool IsDetail(Row row) => DetailOf(row, line.KeyColumn) is not null;
        if (gap.Count == 0 && above is not null)
        {
            above.Lines.Add(line);
            return;
        }

        var header = BlockHeader.Find(gap, line, above, IsDetail);
        var top = header is null ? 0 : gap.IndexOf(header.Main);
        var startsForm = header is null && (above is null || FormTitle.Of(gap.Where(IsText)).NamesForm);
        var aboveHeader = gap.Take(top).ToHashSet();
        var details = startsForm ? [] : gap.Skip(top).Where(IsDetail).ToList();
        var rest = gap.Except(header?.Rows ?? []).Except(details).ToList();

        // Between lines, a row of amounts is an unknown line, whatever its label says.
        var titles = rest.FindAll(row =>
            IsText(row) || ((startsForm || aboveHeader.Contains(row)) && FormTitle.Explains(row))
        );
        var title = FormTitle.Of(header is null && !startsForm ? titles.Where(FormTitle.IsPlainTitle) : titles);
        if (header is not null)
            title.Read(header.Corner());
        if (header is not null || above is null || title.SaysAnything)
            _blocks.Add(new Block(line.Row.Sheet, title, header?.Columns() ?? above?.Columns ?? []));

        var block = _blocks[^1];
        block.Lines.Add(line);
        Keep(block, details, line.KeyColumn);
        foreach (var row in rest.Except(titles).Where(row => !BlockHeader.IsNumbering(row)))
            (aboveHeader.Contains(row) ? above ?? block : block).Strays.Add(row);
    }

    /// <summary>A footnote may give the unit or the code.</summary>
    private void End(List<Row> gap)
    {
        var last = _blocks[^1];
        var keyColumn = last.Lines[^1].KeyColumn;
        var details = gap.FindAll(row =>
            DetailOf(row, keyColumn) is not null && last.Columns.Exists(column => !column.In(row).IsEmpty)
        );
        Keep(last, details, keyColumn);
        var rest = gap.Except(details).ToList();
        last.Strays.AddRange(rest.Where(row => !IsText(row) && !FormTitle.Explains(row)));

        var footnote = FormTitle.Of(rest.Except(last.Strays));
        if (footnote.NamesIncome && last.Strays.Count > 0)
            last.PrecedesUnreadIncome = true;
        if (footnote.NamesForm)
            return;
        if (_blocks.TrueForAll(block => block.Title.Unit is null) && last.Strays.Count == 0)
            _blocks[0].Title.Unit = footnote.Unit;
        if (_blocks.TrueForAll(block => block.Title.Firm.Code is null))
            _blocks[0].Title.Firm = _blocks[0].Title.Firm with { Code = footnote.Firm.Code };
    }

    private static bool IsText(Row row) => !row.Cells.Any(cell => cell.HoldsAmount);

    private void Keep(Block block, List<Row> details, int keyColumn) =>
        block.Details.AddRange(details.Select(row => (DetailOf(row, keyColumn)!.Value, row)));

    /// <summary>
    /// The label of a row that gives a detail for each column. A title's row has its value beside it.
    /// </summary>
    private Cell? DetailOf(Row row, int keyColumn)
    {
        var labels = row.Cells.Take(keyColumn + 1).Where(cell => !cell.IsEmpty).ToList();
        var values = row.Cells.Skip(keyColumn + 1).Where(cell => !cell.IsEmpty).ToList();
        if (labels.Count == 0 || values.Exists(cell => Headings.FieldOf(cell) is Field.Edrpou or Field.Kved))
            return null;
        var label = labels[^1];
        return Headings.FieldOf(label) switch
        {
            Field.Year or Field.Unit => null,
            Field.Name
                when values.Exists(cell =>
                    ColumnHeading.Of(cell.Text) is { PlacesAmounts: true, IsUnderstood: true }
                ) => null,
            null when Headings.RatingOf(label, options.RatingKeys) is null => null,
            _ => label,
        };
    }
}
