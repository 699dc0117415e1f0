namespace ScoringService.Storage.Records;

/// <summary>The kind of thing that was changed.</summary>
public enum AuditSubject : short
{
    // These numbers are stored.
    Enterprise = 1,
    Outcome = 2,
    Model = 3,
    Key = 4,
    Book = 5,
    Policy = 6,
    Default = 7,
    Override = 8,
    Appraisal = 9,
    Review = 10,
}

/// <summary>What was done to it.</summary>
public enum AuditAction : short
{
    // These numbers are stored.
    Created = 1,
    Changed = 2,
    Archived = 3,
    Restored = 4,
    Withdrawn = 5,
    Revoked = 6,
    Approved = 7,
    Rejected = 8,
}

/// <summary>One change.</summary>
/// <param name="Id">Rises with time.</param>
/// <param name="At">When it was made.</param>
/// <param name="By">Who made it: `key:NAME:ID`, `jwt:SUBJECT`, or `local` in the open mode.</param>
/// <param name="Subject">The kind of thing.</param>
/// <param name="SubjectId">The firm's code, the id of the model, key or book, or `policy`.</param>
/// <param name="Action">What was done.</param>
/// <param name="Before">What it was. Absent when it is new.</param>
/// <param name="After">What it became. Absent when it was withdrawn.</param>
public sealed record AuditEntry(
    long Id,
    DateTime At,
    string By,
    AuditSubject Subject,
    string SubjectId,
    AuditAction Action,
    IReadOnlyDictionary<string, object>? Before,
    IReadOnlyDictionary<string, object>? After
)
{
    /// <summary>The name of the person or key that made it, when it is known.</summary>
    public string? ByName { get; init; }
}
