using ScoringService.Filings.Input;

namespace ScoringService.Filings;

/// <summary>
/// What a program knows a problem or a failed record by. A name is a promise, and is listed in docs/reference/http.md.
/// Answers carry it as an open string, so that the list can grow.
/// </summary>
public enum ErrorCode
{
    InvalidInput,
    UnreadableFile,
    MissingBalance,
    MissingIncome,
    UnpairedForm,
    MissingEdrpou,
    Unauthenticated,
    Forbidden,
    UnknownRoute,
    UnknownFirm,
    UnknownYear,
    UnknownRevision,
    NotFound,
    MethodNotAllowed,
    UploadStalled,
    Conflict,
    OwnStatementKept,
    ImportRunning,
    ImportCancelled,
    RequestInProgress,
    PreconditionFailed,
    TooLarge,
    IdempotencyKeyReused,
    RateLimited,
    InternalError,
    Unavailable,

    /// <summary>Of a failure that was stored before codes were.</summary>
    NotRecorded,
    DateClosed,
    NotApprover,
    OwnProposal,
    AlreadyDecided,
    DecisionPending,
}

public static class ErrorCodes
{
    public static ErrorCode Code(this InputException fault) =>
        fault.Refusal == Refusal.Unreadable ? ErrorCode.UnreadableFile : ErrorCode.TooLarge;
}
