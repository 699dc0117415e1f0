using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>
/// Bounds a table written as markup, which is held in memory, and where a few bytes can span many cells.
/// </summary>
internal sealed class MarkupBudget
{
    public const int MostDepth = 100;

    // Excel's own limit on a cell.
    private const int LongestText = 32_767;
    private const int MostBytes = 16 << 20;
    private const int MostCells = 1_000_000;

    // A row takes about as much memory as this many cells.
    private const int RowCost = 4;

    private long _spent;

    public static byte[] BytesOf(InputFile file) =>
        file.Copy(MostBytes)
        ?? throw new InputException(new Message("markup.tooLarge", ("limit", MostBytes)), Refusal.TooLarge);

    public static void CheckDepth(int depth)
    {
        if (depth > MostDepth)
            throw new InputException(new Message("markup.tooDeep", ("limit", MostDepth)));
    }

    public static void CheckText(int length)
    {
        if (length > LongestText)
            throw new InputException(new Message("markup.textTooLong", ("limit", LongestText)), Refusal.TooLarge);
    }

    public void SpendRow() => SpendCells(RowCost);

    public void SpendCells(long count)
    {
        _spent += count;
        if (_spent > MostCells)
            throw new InputException(new Message("markup.tooManyCells", ("limit", MostCells)), Refusal.TooLarge);
    }
}
