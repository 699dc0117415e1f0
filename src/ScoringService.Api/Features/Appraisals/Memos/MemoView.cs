using ScoringService.Api.Features.Loans;

namespace ScoringService.Api.Features.Appraisals.Memos;

/// <summary>A stored memo, and the entry whose number and decision go into it.</summary>
public sealed class MemoView
{
    private static readonly string Style = string.Join(
        '\n',
        ((string[])["workspace/shell.css", "sections.css", "workspace/memo.css"]).Select(Embedded.Text)
    );

    internal MemoView(AppraisalEntry entry, StoredMemo memo) => (Entry, Memo) = (entry, memo);

    internal AppraisalEntry Entry { get; }

    internal StoredMemo Memo { get; }

    /// <summary>Draws the pages once and for all.</summary>
    internal static async Task<StoredMemo> DrawAsync(LoanCase english, LoanCase ukrainian, string author)
    {
        Task<string> DrawAsync(LoanCase loan) =>
            Root.RenderAsync<MemoOriginal, (LoanCase, string)>(
                PageContext.OfDocument(loan.Report.Language),
                (loan, author)
            );

        return new StoredMemo(Style, new LocalizedText(await DrawAsync(english), await DrawAsync(ukrainian)));
    }
}
