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
    string? RevokedBy
);
