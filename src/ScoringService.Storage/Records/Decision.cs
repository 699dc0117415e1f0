namespace ScoringService.Storage.Records;

/// <summary>What is decided on. These numbers are stored.</summary>
public enum DecisionKind : short
{
    Override = 1,
    OverrideWithdrawal = 2,
    Appraisal = 3,
    Waiver = 4,
}

/// <summary>What an approver asks to have recorded.</summary>
public sealed record Verdict(bool Approved, string? Comment, string By)
{
    /// <summary>True in the open mode, whose one user may decide on their own proposals.</summary>
    public bool IsOfOnlyUser { get; init; }
}

/// <summary>A decision on record. It never changes.</summary>
public sealed record Decision(bool Approved, string? Comment, string DecidedBy, DateTime DecidedAt)
{
    /// <summary>True when the author took it, as only the open mode allows.</summary>
    public bool SelfDecided { get; init; }

    /// <summary>Who made both the author's key and the approver's, if one caller did.</summary>
    public string? KeysMadeBy { get; init; }
}

/// <summary>Why a caller and an author count as one person.</summary>
public enum AuthorTie
{
    None,
    SamePerson,

    /// <summary>The author made the caller's key, or a key that it descends from.</summary>
    AuthorMadeKey,

    /// <summary>The caller made the author's key, or a key that it descends from.</summary>
    CallerMadeKey,
}

public enum DecisionOutcome
{
    Taken,

    /// <summary>The same caller has taken the same decision, as after a double click.</summary>
    Repeated,

    AlreadyDecided,
    OwnProposal,
}

/// <summary>The decision is the one that stands, which may be another approver's.</summary>
public sealed record DecisionResult(DecisionOutcome Outcome, Decision? Decision, AuthorTie Tie = AuthorTie.None);
