using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using ScoringService.Storage.Records;

namespace ScoringService.Storage.Tables;

/// <summary>A named list of borrowers, with the totals of its entries.</summary>
internal sealed record BookRow
{
    public required string Id { get; init; }

    /// <summary>The date that its entries are of. It is not always the latest.</summary>
    public DateOnly AsOf { get; init; }

    public int Firms { get; init; }

    /// <summary>In thousands of hryvnias. Null when no entry has an exposure.</summary>
    public decimal? Exposure { get; init; }

    public DateTime UpdatedAt { get; init; }

    public required string UpdatedBy { get; init; }

    public Book ToBook() => new(Id, Firms, Exposure, UpdatedAt, UpdatedBy);

    public static void Configure(EntityTypeBuilder<BookRow> table) => table.ToTable("books").HasKey(row => row.Id);
}

/// <summary>A borrower on the date that its book shows. The firm need not be stored.</summary>
internal sealed record BookEntryRow : IBulkRow
{
    public static string Table => "book_entries";

    public static string Columns => "book_id, edrpou, kopecks, joined_at, name";

    public required string BookId { get; init; }

    public required string Edrpou { get; init; }

    /// <summary>What the list calls it.</summary>
    public string? Name { get; init; }

    /// <summary>The exposure as a whole number, which both databases hold exactly.</summary>
    public long? Kopecks { get; init; }

    /// <summary>The book's <see cref="BookRow.UpdatedAt"/> when the firm entered it, if that was kept.</summary>
    public DateTime? JoinedAt { get; set; }

    public void WriteTo(IRowWriter row) => row.Add(BookId).Add(Edrpou).Add(Kopecks).Add(JoinedAt).Add(Name);

    public static void Configure(EntityTypeBuilder<BookEntryRow> table) =>
        table.ToTable(Table).HasKey(row => new { row.BookId, row.Edrpou });
}
