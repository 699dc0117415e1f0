using ScoringService.Core.Text;

namespace ScoringService.Filings.Tables;

/// <summary>
/// A cell's trimmed text. A workbook's numbers are written with a decimal point, and its dates as yyyy-MM-dd.
/// </summary>
internal readonly record struct Cell(string Text, bool IsNumber = false)
{
    public static Cell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0;

    /// <summary>The text in lower case with single spaces, for matching headings.</summary>
    public string Heading =>
        string.Join(' ', Spelling.Fold(Text).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The text of a code, without the wrappers that keep a spreadsheet from dropping its zeros.</summary>
    public string Code => Text is ['=', '"', .. var quoted, '"'] ? quoted : Text.TrimStart('\'');

    /// <summary>True for the dashes and words that exports write for no value.</summary>
    public bool IsBlank =>
        Text is "" or "-" or "–" or "—" or "−" || Text.Equals("null", StringComparison.OrdinalIgnoreCase);
}

/// <summary>A row that is not empty, numbered from 1 as a spreadsheet shows it.</summary>
/// <param name="Sheet">Null in a CSV file.</param>
/// <param name="Number">The row's number.</param>
/// <param name="Cells">Its cells, which may be fewer than the header's.</param>
internal sealed record Row(string? Sheet, int Number, Cell[] Cells)
{
    public Cell this[int column] => (uint)column < Cells.Length ? Cells[column] : Cell.Empty;

    public bool HasSameTextAs(Row other) =>
        Enumerable
            .Range(0, Math.Max(Cells.Length, other.Cells.Length))
            .All(column => this[column].Text == other[column].Text);
}
