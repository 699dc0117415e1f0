using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Filings.Outcomes;

namespace ScoringService.Storage.Tables;

/// <summary>The earliest known date of a bankruptcy that is still open. The firm need not be stored.</summary>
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

/// <summary>A bankruptcy that has ended. It is kept apart, so that a row in outcomes means a firm in bankruptcy now.</summary>
internal sealed record ClosedOutcomeRow(
    string Edrpou,
    DateOnly Date,
    DateOnly ClosedOn,
    string RecordedBy,
    DateTime RecordedAt
)
{
    public static void Configure(EntityTypeBuilder<ClosedOutcomeRow> table) =>
        table.ToTable("closed_outcomes").HasKey(row => new { row.Edrpou, row.Date });
}

/// <summary>A bankruptcy or a default, as a query gives either.</summary>
internal sealed record FailureRow
{
    public required string Edrpou { get; init; }

    public DateOnly Date { get; init; }

    public DateOnly? EndedOn { get; init; }

    public string? RecordedBy { get; init; }

    public DateTime? RecordedAt { get; init; }

    public FailureSpan Span => new(Date, EndedOn);
}
