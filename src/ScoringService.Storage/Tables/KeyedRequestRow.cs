using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>A request that came with an Idempotency-Key, and its answer once it has one.</summary>
internal sealed record KeyedRequestRow
{
    /// <summary>A hash of the caller and the key.</summary>
    public required string Id { get; init; }

    /// <summary>A hash of what was asked.</summary>
    public required byte[] Fingerprint { get; init; }

    public DateTime FirstSentAt { get; init; }

    /// <summary>Counts the tries that have run it. Only the last may answer.</summary>
    public int Attempt { get; init; }

    /// <summary>The running try's last sign of life, and then the time of its answer.</summary>
    public DateTime SeenAt { get; init; }

    /// <summary>The import that the last try started.</summary>
    public Guid? ImportId { get; init; }

    /// <summary>Encrypted by the host.</summary>
    public byte[]? Answer { get; init; }

    public static void Configure(EntityTypeBuilder<KeyedRequestRow> table) =>
        table.ToTable("keyed_requests").HasIndex(row => row.SeenAt);
}
