using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>A line of a table's text. A row with a wrapped label has several, and one of them has its code.</summary>
internal sealed class TableLine(TextLine text, Word? code)
{
    public TextLine Text => text;

    public Word? Code => code;

    public float Y { get; init; } = text.Y;

    public int? Number => code is null ? null : CodeColumn.CodeOf(code);

    public string Label { get; set; } = "";

    public List<PrintedAmount> Amounts { get; set; } = [];

    public bool HasFigures => Amounts.Exists(amount => !amount.IsBlank);

    /// <summary>True for amounts that are level with no code.</summary>
    public bool IsLoose => code is null && Amounts.Count > 0;

    public bool StartsWithCapital => Label is [var first, ..] && char.IsUpper(first);
}
