using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>Names the rows and columns of blocks that hold amounts and were not read, or are not seen.</summary>
internal static class Unused
{
    public static IReadOnlyList<Message> In(List<Block> blocks, ILookup<Block, PlacedColumn> placed) =>
        [
            .. Notes.UnknownRows([.. blocks.SelectMany(block => block.Strays).Select(NameOf).Distinct()]),
            .. Notes.UnknownColumns([.. blocks.SelectMany(block => Columns(block, placed[block])).Distinct()]),
            .. Notes.HiddenRows([
                .. from block in blocks
                from line in block.Lines
                where line.Row.IsHidden && line.Row.Cells.Skip(line.KeyColumn + 1).Any(cell => cell.HoldsAmount)
                select line.Row.Number,
            ]),
        ];

    /// <summary>A row's code, or else its label, or else where it is.</summary>
    public static string NameOf(Row row)
    {
        var first = Array.FindIndex(row.Cells, cell => cell.HoldsAmount);
        var label = row.Cells.FirstOrDefault(cell => cell.Text.Any(char.IsLetter), Cell.Empty).Text;
        var hasCode = row.Cells.Count(cell => cell.HoldsAmount) > 1 && row[first].Code is ['1' or '2', _, _, _];
        if (label.Length == 0)
            return hasCode ? row[first].Code : Cells.Address(row, first);
        return label;
    }

    /// <summary>Each by its heading, or by its letters if it has none.</summary>
    public static IEnumerable<string> Columns(Block block, IEnumerable<PlacedColumn> placed)
    {
        var used = placed.Select(column => column.Column).ToList();
        return block
            .Lines.Where(line => line.Key is not null)
            .SelectMany(line => line.Row.Cells.Index().Skip(line.KeyColumn + 1))
            .Where(cell => cell.Item.HoldsAmount && !used.Exists(column => column.Covers(cell.Index)))
            .Select(cell => cell.Index)
            .Distinct()
            .Order()
            .Select(index => block.Columns.Find(column => column.Covers(index))?.Heading.Text ?? Cells.Letters(index))
            .Where(name => Words.Of(name) is not ("примітка" or "примітки" or "прим." or "note" or "notes"));
    }
}
