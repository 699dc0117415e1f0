using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>A default that the bank recorded. A firm may have several, and need not be stored.</summary>
internal sealed record DefaultRow(
    string Edrpou,
    DateOnly Date,
    DateOnly? CuredOn,
    string RecordedBy,
    DateTime RecordedAt
)
{
    public static void Configure(EntityTypeBuilder<DefaultRow> table) =>
        table.ToTable("defaults").HasKey(row => new { row.Edrpou, row.Date });
}
