using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Portfolios.Pages.LoanBook;
using ScoringService.Core.Portfolios;
using ScoringService.Storage.Appraisals;

namespace ScoringService.Api.Features.Appraisals;

/// <summary>The appraisals on the Approvals screen.</summary>
internal sealed class AppraisalQueue(AppraisalStore store, AppraisalLister lister, AppraisalRecorder recorder)
    : IApprovalQueue
{
    public const string Name = "appraisals";

    public string Kind => Name;

    public Message Title => new("record.tab");

    public async Task<List<ApprovalItem>> PendingAsync(long? after, int count, CancellationToken cancellation)
    {
        var pending = await store.PendingAsync(after, count, cancellation);
        return (await lister.WithWarningsAsync(pending, cancellation)).ConvertAll(ItemOf);
    }

    public Task DecideAsync(long id, DecisionRequest request, Caller caller, CancellationToken cancellation) =>
        recorder.DecideAsync(id, request, caller, cancellation);

    private static ApprovalItem ItemOf(ListedAppraisal listed)
    {
        var (entry, facts) = (listed.Entry, listed.Entry.Facts);
        Message?[] cautions = [.. listed.Warnings, AppraisalRecorder.WhyComment(listed)];
        var summary = Message.Join(
            AppraisalWords.Credit(facts),
            facts.Replaces is { } id ? new Message("record.replaces", ("id", id)) : null
        );
        var grade = listed.FallenTo is { } now
            ? new Message(
                "record.gradeThenAndNow",
                ("then", AppraisalWords.Grade(facts)),
                ("now", BookWords.Grade(now.Key()))
            )
            : AppraisalWords.Grade(facts);
        return new ApprovalItem(entry.Id, $"{facts.Edrpou}", facts.Name, entry.CreatedBy, entry.CreatedAt, summary)
        {
            Facts =
            [
                (new Message("record.verdict"), AppraisalWords.Verdict(facts)),
                (new Message("board.finalGrade"), grade),
                (new Message("record.statement"), facts.Period.Label),
            ],
            Link = ($"/appraisals/{entry.Id}", new Message("record.readMemo", ("id", entry.Id))),
            Caution = cautions.Any(caution => caution is not null) ? Message.Join(cautions) : null,
        };
    }
}
