namespace ScoringService.Storage.Records;

/// <summary>What a caller may do. No scope implies another.</summary>
public enum Scope
{
    Score = 1,
    Read = 2,
    Write = 4,
    Admin = 8,
}

/// <summary>An API key, without its secret.</summary>
public sealed record ApiKey(
    string Id,
    string Name,
    IReadOnlyList<Scope> Scopes,
    DateTime CreatedAt,
    string CreatedBy,
    DateTime? RevokedAt,
    string? RevokedBy,
    DateTime? ExpiresAt,
    DateTime? LastUsedAt
)
{
    public bool IsActiveAt(DateTime time) => RevokedAt is null && !(ExpiresAt <= time);
}

public enum Revocation
{
    NoSuchKey,
    Revoked,

    /// <summary>It is revoked, and no key that still works has the admin scope.</summary>
    LastAdminRevoked,
}
