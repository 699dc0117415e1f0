using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>The earliest known date of a firm's default or bankruptcy. The firm need not be stored.</summary>
internal sealed record OutcomeRow
{
    public required string Edrpou { get; init; }

    public DateOnly Date { get; set; }

    /// <summary>Null on outcomes from before this was kept.</summary>
    public string? RecordedBy { get; set; }

    public DateTime? RecordedAt { get; set; }

    public static void Configure(EntityTypeBuilder<OutcomeRow> table) =>
        table.ToTable("outcomes").HasKey(row => row.Edrpou);
}
