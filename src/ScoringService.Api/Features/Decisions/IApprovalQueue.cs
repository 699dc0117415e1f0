namespace ScoringService.Api.Features.Decisions;

/// <summary>One kind of item on the Approvals screen.</summary>
internal interface IApprovalQueue
{
    /// <summary>Names it in addresses.</summary>
    string Kind { get; }

    Message Title { get; }

    /// <summary>Oldest first, from the id after <paramref name="after"/>.</summary>
    Task<List<ApprovalItem>> PendingAsync(long? after, int count, CancellationToken cancellation);

    /// <exception cref="ProblemException">It was not taken.</exception>
    Task DecideAsync(long id, DecisionRequest request, Caller caller, CancellationToken cancellation);
}

/// <summary>Something that awaits a decision, with enough to decide on.</summary>
public sealed record ApprovalItem(
    long Id,
    string Edrpou,
    string? FirmName,
    string Author,
    DateTime CreatedAt,
    Message Summary
)
{
    public IReadOnlyList<(Message Label, Message Value)> Facts { get; init; } = [];

    /// <summary>The page that shows it whole.</summary>
    public (string Path, Message Label)? Link { get; init; }

    /// <summary>What the approver must not overlook.</summary>
    public Message? Caution { get; init; }
}
