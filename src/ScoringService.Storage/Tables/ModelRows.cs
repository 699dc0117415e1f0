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

/// <summary>What revisions were scored with, kept once so that millions of them need not repeat it.</summary>
internal sealed record ModelSetRow
{
    /// <summary>A hash of the other columns, so that replicas agree on it without asking each other.</summary>
    public long Id { get; init; }

    /// <summary>Such as "altman@1,lis@1".</summary>
    public required string Models { get; init; }

    /// <summary>Null for releases up to 4f5d9be, which kept neither this nor a revision's bankruptcy.</summary>
    public string? Release { get; init; }

    /// <summary>The last year whose inflation that release knew. Null as for <see cref="Release"/>.</summary>
    public int? PricesThrough { get; init; }

    public static void Configure(EntityTypeBuilder<ModelSetRow> table) =>
        table.ToTable("model_sets").Property(row => row.Id).ValueGeneratedNever();
}
