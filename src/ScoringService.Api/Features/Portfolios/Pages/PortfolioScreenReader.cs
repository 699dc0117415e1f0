using ScoringService.Api.Features.Books;
using ScoringService.Api.Features.Enterprises;
using ScoringService.Api.Features.Portfolios.Pages.LoanBook;
using ScoringService.Storage;
using ScoringService.Storage.Enterprises;

namespace ScoringService.Api.Features.Portfolios.Pages;

/// <summary>Reads what was picked on the Portfolio screen.</summary>
internal sealed class PortfolioScreenReader(
    PortfolioService portfolios,
    BookRiskService risks,
    BookStore books,
    EnterpriseStore enterprises,
    TimeProvider time
)
{
    /// <summary>With no book named, it is the one that changed last. It comes before any other read.</summary>
    public async Task<PortfolioFrame> FrameAsync(string? book, CancellationToken cancellation)
    {
        var stored = await portfolios.BeginAsync(cancellation);
        var id = book ?? stored.MaxBy(book => book.UpdatedAt)?.Id ?? PortfolioFrame.AllFirms;
        return new PortfolioFrame(stored, id, await enterprises.HasSamplesAsync(cancellation));
    }

    /// <summary>With no date, the latest loans are shown with today's grades.</summary>
    public async Task<LoanBookView> BookAsync(PortfolioFrame frame, DateOnly? asOf, CancellationToken cancellation)
    {
        var dates = await books.DatesAsync(frame.BookId, cancellation);
        if (dates is [])
            throw BookService.NoSuch(frame.BookId);

        // The picker carries a date over from another book, and this one may have begun later.
        var tooEarly = asOf < dates[^1].AsOf ? asOf : null;
        var chosen = tooEarly is null ? asOf : dates[^1].AsOf;
        var today = time.Today() > dates[0].AsOf ? time.Today() : dates[0].AsOf;
        return new LoanBookView(await risks.AssessAsync(frame.BookId, chosen ?? today, cancellation))
        {
            Frame = frame,
            Dates = dates,
            ChosenDate = chosen,
            TooEarlyDate = tooEarly,
        };
    }
}
