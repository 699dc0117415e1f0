using ScoringService.Core.Text;

namespace ScoringService.Filings.Books;

/// <summary>Checks a sheet's totals, which may add up its foreign loans either as they are written or in hryvnias.</summary>
internal sealed class SheetTotals
{
    private readonly BookTotals _asWritten = new();
    private readonly BookTotals _inHryvnias = new();
    private bool _isConverted;

    public void AddRow(decimal written, decimal amount, decimal step, bool isHidden, bool startsFirm)
    {
        _isConverted |= written != amount;
        _asWritten.AddRow(written, step, isHidden, startsFirm);
        _inHryvnias.AddRow(amount, step, isHidden, startsFirm);
    }

    public void AddHeading()
    {
        _asWritten.AddHeading();
        _inHryvnias.AddHeading();
    }

    public void AddTotal(SourcePosition place, decimal amount, decimal step, decimal unit, bool leads)
    {
        _asWritten.AddTotal(place, amount, step, unit, leads);
        _inHryvnias.AddTotal(place, amount, step, unit, leads);
    }

    /// <summary>A list may have used other rates, or total each currency apart, so a difference is then no proof.</summary>
    public void Check(BookDraft book)
    {
        if (!_isConverted)
            _asWritten.Check(book);
        else if (!_asWritten.AddUp && !_inHryvnias.AddUp)
            book.Warn(new Message("book.totalsInDoubt") { Code = "totalsInDoubt" });
    }
}
