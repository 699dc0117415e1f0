using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>An API key. Revoked keys stay, because revisions name them.</summary>
internal sealed record ApiKeyRow
{
    public required string Id { get; init; }

    public required string Name { get; init; }

    /// <summary>SHA-256 in hex. A key is 256 random bits, so a slow hash would add nothing.</summary>
    public required string Hash { get; init; }

    /// <summary>The sum of its <see cref="Scope"/> values.</summary>
    public int Scopes { get; init; }

    public bool MayApprove { get; init; }

    public DateTime CreatedAt { get; init; }

    public required string CreatedBy { get; init; }

    public DateTime? RevokedAt { get; set; }

    public string? RevokedBy { get; set; }

    public DateTime? ExpiresAt { get; init; }

    public DateTime? LastUsedAt { get; init; }

    public static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    public ApiKey ToKey()
    {
        Scope[] scopes = [.. Enum.GetValues<Scope>().Where(scope => (Scopes & (int)scope) != 0)];
        return new ApiKey(Id, Name, scopes, CreatedAt, CreatedBy, RevokedAt, RevokedBy, ExpiresAt, LastUsedAt)
        {
            MayApprove = MayApprove,
        };
    }

    public static void Configure(EntityTypeBuilder<ApiKeyRow> table) => table.ToTable("api_keys");
}
