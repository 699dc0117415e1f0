using ScoringService.Core.Models;

namespace ScoringService.Storage.Records;

public enum OverrideStatus
{
    Pending,
    Rejected,
    Active,
    Expired,
    Withdrawn,
    Replaced,
    Lapsed,
}

/// <summary>An override with all that has happened to it. The model's grade is that of when it was proposed.</summary>
public sealed record StoredOverride(
    long Id,
    string Edrpou,
    Grade Grade,
    Grade? ModelGrade,
    string Reason,
    DateOnly Until,
    string CreatedBy,
    DateTime CreatedAt
)
{
    public string? FirmName { get; init; }

    public OverrideStatus Status { get; init; }

    public Decision? Decision { get; init; }

    /// <summary>When it was withdrawn, was replaced or lapsed.</summary>
    public DateTime? EndedAt { get; init; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<OverrideWithdrawal> Withdrawals { get; init; } = [];

    public bool IsDowngrade => new Core.Portfolios.GradeOverride(Grade, ModelGrade).IsDowngrade;

    public OverrideWithdrawal? PendingWithdrawal =>
        Status == OverrideStatus.Active && Withdrawals is [.., { Decision: null } last] ? last : null;
}

/// <summary>A request to withdraw an override. Only that of a downgrade in force needs a decision.</summary>
public sealed record OverrideWithdrawal(
    long Id,
    string Reason,
    string CreatedBy,
    DateTime CreatedAt,
    Decision? Decision
);

public sealed record OverrideFilter
{
    public long? Id { get; init; }

    public IReadOnlyList<string>? Firms { get; init; }

    public OverrideStatus? Status { get; init; }

    /// <summary>Those that held at the end of this day.</summary>
    public DateOnly? InForceOn { get; init; }

    /// <summary>Only those of which a withdrawal awaits a decision.</summary>
    public bool IsWithdrawing { get; init; }
}

public enum OverrideOutcome
{
    Done,

    /// <summary>The caller has done just this already.</summary>
    Repeated,

    /// <summary>No new decision was taken, and the result says why.</summary>
    NotDecided,

    UnknownFirm,
    SameAsModel,

    /// <summary>It would improve a firm that the model does not rate.</summary>
    NeedsModelGrade,

    AnotherIsPending,

    /// <summary>It is neither pending nor in force.</summary>
    Closed,

    NotAuthor,
    WithdrawalIsPending,
    NoWithdrawal,
}

/// <summary>With the override that was written, or else the one that stands in the way.</summary>
public sealed record OverrideResult(OverrideOutcome Outcome, StoredOverride? Override = null)
{
    public DecisionResult? Decision { get; init; }

    /// <summary>The best grade that an unrated firm can be given.</summary>
    public Grade? Best { get; init; }
}
