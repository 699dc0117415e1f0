using ScoringService.Api.Features.Portfolios.Pages.LoanBook;
using ScoringService.Core.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.Board;

/// <summary>Answers with a book's risk as a page that needs nothing from outside, or as a workbook.</summary>
internal sealed class BoardReport(AssessedBook book, DocumentFormat format) : IResult
{
    public async Task ExecuteAsync(HttpContext http)
    {
        var (response, language) = (http.Response, http.Language());
        if (format == DocumentFormat.Xlsx)
        {
            var sheets = new BoardWorkbook(book, language).Sheets();
            await Documents.WriteWorkbookAsync(response, $"risk-{LoanBookView.Iso(book.Risk.AsOf)}", sheets);
            return;
        }

        var page = await Root.RenderAsync<BoardDocument, LoanBookView>(
            PageContext.OfDocument(language),
            new LoanBookView(book)
        );
        await Documents.WritePageAsync(response, page);
    }
}
