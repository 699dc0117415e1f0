using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>One version of a registered model. Rows are only ever inserted.</summary>
internal sealed record ModelRow
{
    public required string Id { get; init; }

    public int Version { get; init; }

    /// <summary>JSON, as POST /v1/models takes it.</summary>
    public required string Definition { get; init; }

    public DateTime CreatedAt { get; init; }

    public required string CreatedBy { get; init; }

    public static void Configure(EntityTypeBuilder<ModelRow> table) =>
        table.ToTable("models").HasKey(row => new { row.Id, row.Version });
}

/// <summary>A list of model versions, kept once so that millions of revisions need not repeat it.</summary>
internal sealed record ModelSetRow
{
    /// <summary>A hash of <see cref="Models"/>, so that replicas agree on it without asking each other.</summary>
    public long Id { get; init; }

    /// <summary>Such as "altman@1,lis@1".</summary>
    public required string Models { get; init; }

    public static void Configure(EntityTypeBuilder<ModelSetRow> table) =>
        table.ToTable("model_sets").Property(row => row.Id).ValueGeneratedNever();
}
