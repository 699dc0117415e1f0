using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Policies;
using ScoringService.Api.Features.Portfolios;
using ScoringService.Api.Features.Portfolios.Pages.LoanBook;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Storage.Overrides;

namespace ScoringService.Api.Features.Overrides;

/// <summary>Proposed overrides, on the Approvals screen.</summary>
internal sealed class OverrideQueue(
    OverrideStore store,
    OverrideService overrides,
    BookRiskService risks,
    PolicyService policies
) : IApprovalQueue
{
    public string Kind => "overrides";

    public Message Title => new("override.title");

    public async Task<List<ApprovalItem>> PendingAsync(long? after, int count, CancellationToken cancellation)
    {
        var pending = await store.ListAsync(
            new OverrideFilter { Status = OverrideStatus.Pending },
            after,
            count,
            cancellation
        );
        var firms = await risks.GradesAsync(pending.Select(one => one.Edrpou), cancellation);
        return pending.ConvertAll(one => ItemOf(one, firms[one.Edrpou]));
    }

    public Task DecideAsync(long id, DecisionRequest request, Caller caller, CancellationToken cancellation) =>
        overrides.DecideAsync(id, request, caller, cancellation);

    /// <summary>The firm's grades now, and its final grade if it had this override or none instead.</summary>
    internal static (Message, Message)[] Effect(BorrowerRisk firm, GradeOverride? instead, Policy policy)
    {
        var after = FinalGrading.Of(firm.Model, firm.Conduct with { Override = instead }, policy);
        return
        [
            (new Message("board.modelGrade"), BookWords.Grade(firm.Grade.Key())),
            (new Message("board.finalGradeToday"), BookWords.Grade(firm.FinalGrade.Key())),
            (new Message("override.ifApproved"), BookWords.Grade(after.Grade.Key())),
        ];
    }

    internal static (string, Message) LinkTo(StoredOverride one) =>
        ($"/borrowers/{one.Edrpou}/overrides", new Message("override.openFirm"));

    private static IEnumerable<Message> Cautions(StoredOverride one, BorrowerRisk firm)
    {
        if (firm.Model.Grade != one.ModelGrade)
            yield return new Message("override.modelMoved");
        if (firm.Conduct.Override is not { } earlier)
            yield break;
        var (grade, until) = ($"{earlier.Grade}", earlier.Until);
        yield return earlier.IsDowngrade
            ? new Message("override.endsDowngrade", ("grade", grade), ("date", until))
            : new Message("override.endsUpgrade", ("grade", grade), ("date", until));
    }

    private ApprovalItem ItemOf(StoredOverride one, BorrowerRisk firm) =>
        new(one.Id, one.Edrpou, one.FirmName, one.CreatedBy, one.CreatedAt, OverrideWords.Summary(one))
        {
            Facts =
            [
                (new Message("override.reason"), Message.Verbatim(one.Reason)),
                .. Effect(firm, new GradeOverride(one.Grade, one.ModelGrade), policies.Current),
            ],
            Link = LinkTo(one),
            Caution = Cautions(one, firm).ToList() is [_, ..] cautions ? Message.Join(cautions) : null,
        };
}

/// <summary>Requests to withdraw a downgrade, each under the id of its override.</summary>
internal sealed class WithdrawalQueue(
    OverrideStore store,
    OverrideService overrides,
    BookRiskService risks,
    PolicyService policies
) : IApprovalQueue
{
    public string Kind => "withdrawals";

    public Message Title => new("override.withdrawals");

    public async Task<List<ApprovalItem>> PendingAsync(long? after, int count, CancellationToken cancellation)
    {
        var pending = await store.ListAsync(new OverrideFilter { IsWithdrawing = true }, after, count, cancellation);
        var firms = await risks.GradesAsync(pending.Select(one => one.Edrpou), cancellation);
        return pending.ConvertAll(one => ItemOf(one, one.PendingWithdrawal!, firms[one.Edrpou]));
    }

    public Task DecideAsync(long id, DecisionRequest request, Caller caller, CancellationToken cancellation) =>
        overrides.DecideWithdrawalAsync(id, request, caller, cancellation);

    private ApprovalItem ItemOf(StoredOverride one, OverrideWithdrawal asked, BorrowerRisk firm)
    {
        var summary = new Message("override.withdrawalSummary", ("grade", $"{one.Grade}"), ("date", one.Until));
        return new ApprovalItem(one.Id, one.Edrpou, one.FirmName, asked.CreatedBy, asked.CreatedAt, summary)
        {
            Facts =
            [
                (new Message("override.whyWithdraw"), Message.Verbatim(asked.Reason)),
                (new Message("override.whyDowngraded"), Message.Verbatim(one.Reason)),
                .. OverrideQueue.Effect(firm, instead: null, policies.Current),
            ],
            Link = OverrideQueue.LinkTo(one),
        };
    }
}
