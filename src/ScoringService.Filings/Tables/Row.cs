namespace ScoringService.Filings.Tables;

/// <summary>
/// A cell's trimmed text. A workbook's numbers are scaled as they are shown and written with a decimal point, and its
/// dates as yyyy-MM-dd.
/// </summary>
internal readonly record struct Cell(string Text, bool IsNumber = false)
{
    /// <summary>Stands in for the value of a formula that has none, as #DIV/0! does.</summary>
    public const string NotCalculated = "#NOT CALCULATED";

    public static Cell Empty { get; } = new("");

    public CellFormat? Format { get; init; }

    /// <summary>True in a hidden column.</summary>
    public bool IsHidden { get; init; }

    public bool IsEmpty => Text.Length == 0;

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
    /// <summary>True when it is hidden or filtered out.</summary>
    public bool IsHidden { get; init; }

    /// <summary>For each column, the merged cell that covers it. Null in a row that has none.</summary>
    public Cell[]? Merged { get; init; }

    public Cell this[int column] => (uint)column < Cells.Length ? Cells[column] : Cell.Empty;

    /// <summary>The cell, or else the merged one that reaches over it from above or from the left.</summary>
    public Cell Shown(int column) =>
        this[column].IsEmpty && (uint)column < Merged?.Length ? Merged[column] : this[column];

    public bool HasSameTextAs(Row other) =>
        Enumerable
            .Range(0, Math.Max(Cells.Length, other.Cells.Length))
            .All(column => this[column].Text == other[column].Text);
}
