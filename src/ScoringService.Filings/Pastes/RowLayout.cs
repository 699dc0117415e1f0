using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Layouts;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Pastes;

/// <summary>One way for a block's rows to find their lines: by code, by label, or in the order on screen.</summary>
internal sealed record RowLayout(string Name, Message Label, List<Block> Blocks)
{
    public const string ByCode = "codes";

    private const string ByLabel = "labels";
    private const string AsItems = "items";

    private static readonly Cell AnyAmount = new("12345");

    /// <summary>True when nothing in the block speaks for another way.</summary>
    public bool IsEvident { get; init; }

    /// <summary>The user has put the lines in order, so the block need not name them.</summary>
    public bool IsInOrder => Name is not (ByCode or ByLabel or AsItems);

    /// <summary>Every way that fits. At most one is evident.</summary>
    public static List<RowLayout> Of(List<Row> rows, PasteRequest request)
    {
        var coded = new RowLayout(
            ByCode,
            new Message("paste.byCode"),
            SheetBlocks.Of(WithFirstLines(rows), new ReadOptions())
        );
        var lines = coded.Blocks.SelectMany(block => block.Lines).Where(line => !line.IsByLabel).ToList();
        var hasCodes = lines.Exists(line => line.Row.Cells.Skip(line.KeyColumn + 1).Any(cell => !cell.IsEmpty));
        if (lines.Count > 0 && AreSurelyCodes(lines, rows, hasCodes))
            return [coded with { IsEvident = true }];

        List<RowLayout> named = hasCodes ? [coded] : [];
        named.AddRange(Labelled(rows));
        if (!hasCodes && named is [var only])
            named = [only with { IsEvident = true }];
        var ordered = new OrderedRows(rows, request).Layouts();
        return [.. named, .. ordered.Select(layout => named.Count > 0 ? layout with { IsEvident = false } : layout)];
    }

    /// <summary>Finds the blocks in rows altered for the purpose, and gives them their own rows back.</summary>
    /// <param name="altered">The rows to search.</param>
    /// <param name="rows">The rows as they were pasted.</param>
    /// <param name="shift">How many columns were put in front.</param>
    public static List<Block> BlocksOf(List<Row> altered, List<Row> rows, int shift)
    {
        var byNumber = rows.ToDictionary(row => row.Number);
        Row Own(Row row) => byNumber.GetValueOrDefault(row.Number) ?? row with { Cells = [] };
        return SheetBlocks
            .Of(altered, new ReadOptions())
            .ConvertAll(found =>
            {
                var columns = found.Columns.ConvertAll(column => column with { Column = column.Column - shift });
                var block = new Block(null, found.Title, columns);
                block.Lines.AddRange(
                    found.Lines.Select(line => line with { Row = Own(line.Row), KeyColumn = line.KeyColumn - shift })
                );
                block.Details.AddRange(found.Details.Select(detail => (detail.Label, Own(detail.Row))));
                block.Strays.AddRange(found.Strays.Select(Own));
                return block;
            });
    }

    /// <summary>Totals alone may be a few lines of the form, or a summary that leaves the rest unknown.</summary>
    private static List<RowLayout> Labelled(List<Row> rows)
    {
        var masked = rows.ConvertAll(Masked);
        var asRead = BlocksOf(masked, rows, shift: 0);
        if (asRead.Count == 0)
            return [];
        var asLines = BlocksOf(masked, rows, shift: 0);
        foreach (var lines in asLines.Select(block => block.Lines))
        {
            for (var i = 0; i < lines.Count; i++)
                lines[i] = lines[i] with { Key = LineOf(lines[i]) };
        }

        static IEnumerable<SectionKey?> KeysOf(List<Block> blocks) =>
            blocks.SelectMany(block => block.Lines).Select(line => line.Key);
        var byLabel = new RowLayout(ByLabel, new Message("paste.byLabel"), asLines);
        return KeysOf(asRead).SequenceEqual(KeysOf(asLines))
            ? [byLabel]
            : [byLabel, new RowLayout(AsItems, new Message("paste.asItems"), asRead)];
    }

    private static SectionKey? LineOf(LineRow row) =>
        row.Key is { IsLine: false } item
            ? LineNames
                .Fitting(row.Row[row.KeyColumn].Text)
                .Concat(SectionKey.All)
                .First(key => LineNames.AsItem(key) == item)
            : row.Key;

    /// <summary>
    /// In a file, a code or two above the first heading of codes are part of the title. A block may begin anywhere, so
    /// they get a heading of their own.
    /// </summary>
    private static List<Row> WithFirstLines(List<Row> rows)
    {
        if (CodedLines.In(rows) is not [var first, ..])
            return rows;
        var column = first.KeyColumn;
        var top = rows.FindIndex(row =>
            Headings.KeyOf(row[column]) is not null
            && row.Cells.Skip(column + 1).Any(cell => cell.HoldsAmount)
            && FormTitle.Of([row]).BoxedPeriod is null
        );
        if (top < 0 || rows[top].Number >= first.Row.Number)
            return rows;
        var heading = new Row(null, 0, [.. Enumerable.Repeat(Cell.Empty, column), new Cell("code")]);
        return [.. rows[..top], heading, .. rows[top..]];
    }

    /// <summary>Hides the amounts that could pass for a code, or for a year beside a line's label.</summary>
    private static Row Masked(Row row)
    {
        // "Баланс | 2024 | 2025" is a header.
        var isLine = LinesNamedIn(row).Any(key => key.Number is not (1300 or 1900));
        Cell Mask(Cell cell) =>
            cell.HoldsAmount && (isLine || cell.Text[0] == '(' || CouldBeCode(cell)) ? AnyAmount : cell;
        return row with { Cells = Array.ConvertAll(row.Cells, Mask) };
    }

    /// <summary>Codes from 3000 are of the other statements.</summary>
    private static bool CouldBeCode(Cell cell) =>
        Headings.KeyOf(cell) is not null || Headings.WithoutNumberFormat(cell.Text) is ['3' or '4', _, _, _];

    private static IEnumerable<SectionKey> LinesNamedIn(Row row) =>
        row.Cells.Where(cell => cell.Text.Any(char.IsLetter)).SelectMany(cell => LineNames.Fitting(cell.Text));

    /// <summary>Amounts such as 1000 and 1200 are codes too, so a few bare numbers prove nothing.</summary>
    private static bool AreSurelyCodes(List<LineRow> lines, List<Row> rows, bool hasAmounts)
    {
        var column = lines[0].KeyColumn;
        bool HasOwnLabel(LineRow line) => line.Key is { } key && LinesNamedIn(line.Row).Contains(key);
        var keys = lines.Select(line => line.Key).OfType<SectionKey>().Distinct().ToList();
        var labelled = lines.Count(line => LinesNamedIn(line.Row).Any());
        var isLongRun =
            hasAmounts
            && lines.Count(HasOwnLabel) * 2 >= labelled
            && keys.Count >= 4
            && keys.Exists(key => key.Number % 50 != 0)
            && lines.Count * 4 >= rows.Count(row => row[column].HoldsAmount) * 3;
        return isLongRun
            || lines.Exists(line => rows.Exists(row => CodedLines.IsCodeHeading(row[line.KeyColumn])))
            || lines.Count(HasOwnLabel) * 2 > lines.Count
            || keys.Exists(key => !key.IsLine);
    }
}
