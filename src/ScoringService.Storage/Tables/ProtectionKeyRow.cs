using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>A key that protects cookies and forms, kept here so that every replica has it.</summary>
internal sealed record ProtectionKeyRow
{
    public DateOnly Day { get; init; }

    public required string Xml { get; init; }

    public static void Configure(EntityTypeBuilder<ProtectionKeyRow> table) =>
        table.ToTable("protection_keys").HasKey(row => row.Day);
}
