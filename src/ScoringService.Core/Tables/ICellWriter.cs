namespace ScoringService.Core.Tables;

/// <summary>Takes a table's cells from left to right.</summary>
internal interface ICellWriter
{
    void Text(string? text);

    void Code(string? code);

    void Number(double? number);

    void Blanks(int count);

    void NextRow();
}
