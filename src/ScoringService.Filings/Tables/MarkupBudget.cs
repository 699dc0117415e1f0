using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>
/// Bounds a table written as markup, which is held in memory, and where a few bytes can span many cells.
/// </summary>
internal sealed class MarkupBudget
{
    // Excel's own limit on a cell.
    private const int MaxTextLength = 32_767;
    private const int MaxBytes = 16 << 20;
    private const int MaxCells = 1_000_000;

    // A row takes about as much memory as this many cells.
    private const int RowCost = 4;

    private long _spent;

    public static byte[] BytesOf(InputFile file) =>
        file.Copy(MaxBytes)
        ?? throw new InputException(new Message("markup.tooLarge", ("limit", MaxBytes)), Refusal.TooLarge);

    public static void CheckDepth(int depth)
    {
        if (depth > WorkbookGuard.MaxDepth)
            throw new InputException(new Message("markup.tooDeep", ("limit", WorkbookGuard.MaxDepth)));
    }

    public static void CheckText(int length)
    {
        if (length > MaxTextLength)
            throw new InputException(new Message("markup.textTooLong", ("limit", MaxTextLength)), Refusal.TooLarge);
    }

    public void SpendRow() => SpendCells(RowCost);

    public void SpendCells(long count)
    {
        _spent += count;
        if (_spent > MaxCells)
            throw new InputException(new Message("markup.tooManyCells", ("limit", MaxCells)), Refusal.TooLarge);
    }
}
