using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>One version of the bank's policy. Rows are only ever inserted.</summary>
internal sealed record PolicyRow(int Version, string Json, DateTime CreatedAt, string CreatedBy)
{
    public StoredPolicy ToPolicy() => new(Version, Json, CreatedAt, CreatedBy);

    public static void Configure(EntityTypeBuilder<PolicyRow> table)
    {
        table.ToTable("policies").HasKey(row => row.Version);
        table.Property(row => row.Version).ValueGeneratedNever();
    }
}
