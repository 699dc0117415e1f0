using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>What a caller may do. No scope implies another.</summary>
internal enum Scope
{
    Score = 1,
    Read = 2,
    Write = 4,
    Admin = 8,
}

/// <summary>An API key. Revoked keys stay, because revisions name them.</summary>
internal sealed record ApiKeyRow
{
    public required string Id { get; init; }

    public required string Name { get; init; }

    /// <summary>SHA-256 in hex. A key is 256 random bits, so a slow hash would add nothing.</summary>
    public required string Hash { get; init; }

    /// <summary>The sum of its <see cref="Scope"/> values.</summary>
    public int Scopes { get; init; }

    public DateTime CreatedAt { get; init; }

    public required string CreatedBy { get; init; }

    public DateTime? RevokedAt { get; set; }

    public string? RevokedBy { get; set; }

    public static void Configure(EntityTypeBuilder<ApiKeyRow> table) => table.ToTable("api_keys");
}
