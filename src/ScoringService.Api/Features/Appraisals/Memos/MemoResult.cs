namespace ScoringService.Api.Features.Appraisals.Memos;

/// <summary>Answers with a stored memo as a page that needs nothing from outside.</summary>
internal sealed class MemoResult(MemoView memo, Language language) : IResult
{
    public async Task ExecuteAsync(HttpContext http)
    {
        var page = await Root.RenderAsync<MemoDocument, MemoView>(PageContext.OfDocument(language), memo);
        await Documents.WritePageAsync(http.Response, page, MemoDocument.Policy);
    }
}
