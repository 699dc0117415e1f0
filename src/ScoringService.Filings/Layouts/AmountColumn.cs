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
        var values = row.Cells.Skip(Column).Take(Width).Where(cell => !cell.IsEmpty).ToList();
        return values.Distinct().ToList() switch
        {
            [] => Cell.Empty,
            [var only] => only,
            _ => new Cell(string.Join(" | ", values.Select(cell => cell.Text))),
        };
    }
}
