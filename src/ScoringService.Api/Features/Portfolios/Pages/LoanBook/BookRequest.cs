namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

/// <summary>A request about a book on a date.</summary>
internal readonly record struct BookRequest(string? Book, string? AsOf, PortfolioScreenReader Reader, HttpContext Http)
{
    public DateOnly? Date => QueryParameters.Date("asOf", AsOf);

    public CancellationToken Cancellation => Http.RequestAborted;

    /// <summary>All stored firms can be picked on any page, and have only the first.</summary>
    public async Task<IResult> AnswerAsync(Func<LoanBookView, Task<IResult>> answer)
    {
        var frame = await Reader.FrameAsync(Book, Cancellation);
        return frame.BookId == PortfolioFrame.AllFirms
            ? PageResults.GoTo(PortfolioPaths.Overview, ("book", frame.BookId))
            : await answer(await Reader.BookAsync(frame, Date, Cancellation));
    }
}
