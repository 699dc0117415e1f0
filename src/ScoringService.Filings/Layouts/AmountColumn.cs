using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>A column beside the lines.</summary>
/// <param name="Column">Where its heading is.</param>
/// <param name="Width">The cells that it spans. Printed forms merge cells, and give brackets their own.</param>
/// <param name="Heading">What all the header's rows say above it.</param>
internal sealed record AmountColumn(int Column, int Width, ColumnHeading Heading)
{
    public bool Covers(int column) => column >= Column && column < Column + Width;

    public Cell In(Row row)
    {
        if (Width == 1)
            return row[Column];
        var filled = row.Cells.Skip(Column).Take(Width).Where(cell => !cell.IsEmpty).ToList();
        var values = filled.FindAll(cell => cell.Text is not ("(" or ")"));
        return values.Distinct().ToList() switch
        {
            [] => Cell.Empty,
            [var only] when filled[0].Text == "(" => only with { Text = $"({only.Text})" },
            [var only] => only,
            _ => new Cell(string.Join(" | ", values.Select(cell => cell.Text))),
        };
    }
}
