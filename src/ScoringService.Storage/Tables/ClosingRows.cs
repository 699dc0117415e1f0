using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace ScoringService.Storage.Tables;

/// <summary>A book's results on a date, frozen. Reopening deletes the row.</summary>
internal sealed record BookClosingRow
{
    public required string BookId { get; init; }

    public DateOnly AsOf { get; init; }

    public DateTime ClosedAt { get; init; }

    public required string ClosedBy { get; init; }

    /// <summary>Every loan's and borrower's figures and the totals, as the caller encoded them.</summary>
    public required byte[] Results { get; init; }

    public static void Configure(EntityTypeBuilder<BookClosingRow> table) =>
        table.ToTable("book_closings").HasKey(row => new { row.BookId, row.AsOf });
}

/// <summary>A person's mark on an entry of a book's watch list.</summary>
internal sealed record WatchReviewRow
{
    public required string BookId { get; init; }

    public required string Edrpou { get; init; }

    public DateOnly AsOf { get; init; }

    /// <summary>The reasons that were reviewed. The mark holds while the entry has the same.</summary>
    public required string ReasonKey { get; init; }

    public string? Note { get; init; }

    public DateTime ReviewedAt { get; init; }

    public required string ReviewedBy { get; init; }

    public static void Configure(EntityTypeBuilder<WatchReviewRow> table) =>
        table
            .ToTable("watch_reviews")
            .HasKey(row => new
            {
                row.BookId,
                row.Edrpou,
                row.AsOf,
            });
}
