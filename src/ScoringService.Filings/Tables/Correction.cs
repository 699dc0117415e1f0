namespace ScoringService.Filings.Tables;

/// <summary>Something that the workbook library misread. Rows count from 1 and columns from 0.</summary>
internal abstract record Correction(int Row)
{
    public sealed record Value(int Row, int Column, string Text) : Correction(Row);

    public sealed record HiddenRow(int Row) : Correction(Row);

    public sealed record HiddenColumns(int First, int Last) : Correction(Row: 0);
}
