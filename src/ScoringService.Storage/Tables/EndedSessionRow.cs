using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>A session that was signed out of, kept until its cookie would have lapsed anyway.</summary>
internal sealed record EndedSessionRow
{
    public required string Id { get; init; }

    public DateTime ExpiresAt { get; init; }

    public static void Configure(EntityTypeBuilder<EndedSessionRow> table) =>
        table.ToTable("ended_sessions").HasKey(row => row.Id);
}
