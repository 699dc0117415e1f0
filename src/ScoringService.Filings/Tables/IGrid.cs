namespace ScoringService.Filings.Tables;

/// <summary>A file's cells, whatever its format.</summary>
internal interface IGrid
{
    /// <summary>What parts the cells of delimited text. Null where cells cannot slip out of their columns.</summary>
    char? Separator => null;

    /// <summary>The sheets that hold something and that <see cref="Read"/> leaves out, once it has ended.</summary>
    IReadOnlyCollection<string> HiddenSheets => [];

    /// <summary>Every sheet's rows, from the start each time. It may be called again before it has ended.</summary>
    IEnumerable<Row> Read();
}
