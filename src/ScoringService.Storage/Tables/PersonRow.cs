using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>Who is behind an author. Entra ID gives one person another subject in each application.</summary>
internal sealed record PersonRow
{
    /// <summary>As records have it: jwt:SUBJECT.</summary>
    public required string Author { get; init; }

    public required string PersonId { get; init; }

    public string? Name { get; init; }

    public DateTime NamedAt { get; init; }

    /// <summary>It rises with each change, so the sum over all rows shows any.</summary>
    public int Version { get; init; }

    public static void Configure(EntityTypeBuilder<PersonRow> table) =>
        table.ToTable("people").HasKey(row => new { row.Author, row.PersonId });
}
