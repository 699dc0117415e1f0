using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>An approver's decision. Rows are only ever inserted, and the key allows one for each item.</summary>
internal sealed record DecisionRow
{
    public DecisionKind Kind { get; init; }

    /// <summary>In the table of its kind.</summary>
    public long ItemId { get; init; }

    public bool Approved { get; init; }

    public string? Comment { get; init; }

    public required string DecidedBy { get; init; }

    public DateTime DecidedAt { get; init; }

    public bool SelfDecided { get; init; }

    public string? KeysMadeBy { get; init; }

    public Decision ToDecision() =>
        new(Approved, Comment, DecidedBy, DecidedAt) { SelfDecided = SelfDecided, KeysMadeBy = KeysMadeBy };

    public static void Configure(EntityTypeBuilder<DecisionRow> table) =>
        table.ToTable("decisions").HasKey(row => new { row.Kind, row.ItemId });
}
