using ScoringService.Api.Features.Decisions;
using ScoringService.Api.Features.Policies;
using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Storage.Overrides;

namespace ScoringService.Api.Features.Overrides;

/// <summary>Proposes, decides and withdraws overrides for the API and the pages, and says why it cannot.</summary>
internal sealed class OverrideService(
    OverrideStore store,
    OverrideWriter writer,
    PolicyService policies,
    TimeProvider time
)
{
    public async Task<StoredOverride> FindAsync(long id, CancellationToken cancellation) =>
        await store.ListAsync(new OverrideFilter { Id = id }, after: null, 1, cancellation) is [var found]
            ? found
            : throw NoSuch(id);

    /// <summary>It is not new when the caller has proposed just this already.</summary>
    public async Task<(StoredOverride Override, bool IsNew)> ProposeAsync(
        Edrpou code,
        OverrideRequest asked,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var probabilities = policies.Current.DefaultProbability;
        var best = Enum.GetValues<Grade>()
            .FirstOrDefault(grade => probabilities.Of(grade) >= probabilities.Unrated, Grade.E);
        var until = asked.Until ?? OverrideRequest.LatestUntil(time);
        var proposal = new OverrideProposal($"{code}", asked.Grade, asked.Reason.Trim(), until, best);
        var result = await writer.ProposeAsync(proposal, caller.Name, cancellation);
        return result.Outcome switch
        {
            OverrideOutcome.UnknownFirm => throw Problem.NotFound(
                new Message("override.unknownFirm", ("edrpou", code)),
                ErrorCode.UnknownFirm
            ),
            OverrideOutcome.SameAsModel => throw Problem.Invalid(
                "grade",
                new Message("override.sameAsModel", ("grade", $"{asked.Grade}"))
            ),
            OverrideOutcome.NeedsModelGrade => throw Problem.Invalid(
                "grade",
                new Message("override.needsModelGrade", ("grade", $"{result.Best}"))
            ),
            _ => (Require(result), result.Outcome == OverrideOutcome.Done),
        };
    }

    public async Task<StoredOverride> DecideAsync(
        long id,
        DecisionRequest asked,
        Caller caller,
        CancellationToken cancellation
    ) => Require(await writer.DecideAsync(id, asked.By(caller), cancellation) ?? throw NoSuch(id));

    public async Task<StoredOverride> WithdrawAsync(
        long id,
        WithdrawalRequest asked,
        Caller caller,
        CancellationToken cancellation
    ) => Require(await writer.WithdrawAsync(id, asked.Reason.Trim(), caller.Name, cancellation) ?? throw NoSuch(id));

    public async Task<StoredOverride> DecideWithdrawalAsync(
        long id,
        DecisionRequest asked,
        Caller caller,
        CancellationToken cancellation
    ) => Require(await writer.DecideWithdrawalAsync(id, asked.By(caller), cancellation) ?? throw NoSuch(id));

    private static ProblemException NoSuch(long id) => Problem.NotFound(new Message("override.notFound", ("id", id)));

    private static StoredOverride Require(OverrideResult result)
    {
        result.Decision?.Require();
        var found = result.Override!;
        return result.Outcome switch
        {
            OverrideOutcome.AnotherIsPending => throw Problem.Conflict(
                new Message("override.anotherPending", ("id", found.Id)),
                ErrorCode.DecisionPending
            ),
            OverrideOutcome.WithdrawalIsPending => throw Problem.Conflict(
                new Message("override.withdrawalPending"),
                ErrorCode.DecisionPending
            ),
            OverrideOutcome.Closed => throw Problem.Conflict(
                Message.Join(
                    new Message("override.closed"),
                    OverrideWords.Ending(found) ?? DecisionResults.Describe(found.Decision!)
                )
            ),
            OverrideOutcome.NoWithdrawal => throw Problem.Conflict(new Message("override.noWithdrawal")),
            OverrideOutcome.NotAuthor => throw new ProblemException(
                new Problem(StatusCodes.Status403Forbidden, new Message("override.notAuthor"))
            ),
            _ => found,
        };
    }
}
