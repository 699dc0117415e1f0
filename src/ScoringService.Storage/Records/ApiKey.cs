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
    /// <summary>Whether it may decide on what others propose.</summary>
    public bool MayApprove { get; init; }

    /// <summary>How records name what a key did.</summary>
    public static string AuthorOf(string name, string id) => $"key:{name}:{id}";

    public bool IsActiveAt(DateTime time) => RevokedAt is null && !(ExpiresAt <= time);
}

public enum Revocation
{
    NoSuchKey,
    Revoked,

    /// <summary>It is revoked, and no key that still works has the admin scope.</summary>
    LastAdminRevoked,
}
