using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Core.Models;

namespace ScoringService.Storage.Tables;

/// <summary>An override as it was proposed. This and the next two tables are only ever inserted into.</summary>
internal sealed record OverrideRow
{
    public long Id { get; init; }

    public required string Edrpou { get; init; }

    public Grade Grade { get; init; }

    /// <summary>When it was proposed. Null for a firm that was unrated.</summary>
    public Grade? ModelGrade { get; init; }

    public required string Reason { get; init; }

    public DateOnly Until { get; init; }

    public required string CreatedBy { get; init; }

    public DateTime CreatedAt { get; init; }

    public static void Configure(EntityTypeBuilder<OverrideRow> table) =>
        table.ToTable("overrides").HasIndex(row => row.Edrpou);
}

/// <summary>A request to withdraw an override. One that was rejected may be followed by another.</summary>
internal sealed record OverrideWithdrawalRow
{
    public long Id { get; init; }

    public long OverrideId { get; init; }

    public required string Reason { get; init; }

    public required string CreatedBy { get; init; }

    public DateTime CreatedAt { get; init; }

    public static void Configure(EntityTypeBuilder<OverrideWithdrawalRow> table) =>
        table.ToTable("override_withdrawals").HasIndex(row => row.OverrideId);
}

/// <summary>The end of an override before its date.</summary>
internal sealed record OverrideEndRow(long OverrideId, OverrideEnd Cause, DateTime At)
{
    public static void Configure(EntityTypeBuilder<OverrideEndRow> table)
    {
        table.ToTable("override_ends").HasKey(row => row.OverrideId);
        table.Property(row => row.OverrideId).ValueGeneratedNever();
    }
}

/// <summary>These numbers are stored.</summary>
internal enum OverrideEnd : short
{
    Withdrawn = 1,
    Replaced = 2,
    Lapsed = 3,
}

/// <summary>A firm with an override that is pending or in force, as it stood when it was last looked at.</summary>
/// <param name="Edrpou">Its code.</param>
/// <param name="ModelGrade">The last grade that the model gave it, from which a fall is counted.</param>
/// <param name="Grade">What the feed and the view say that an override gives it. Null while none decides.</param>
internal sealed record OverriddenFirmRow(string Edrpou, Grade? ModelGrade, Grade? Grade)
{
    public static void Configure(EntityTypeBuilder<OverriddenFirmRow> table) =>
        table.ToTable("overridden_firms").HasKey(row => row.Edrpou);
}
