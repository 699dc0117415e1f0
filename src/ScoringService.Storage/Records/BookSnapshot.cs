using System.Collections.ObjectModel;
using ScoringService.Core.Books;
using ScoringService.Core.Text;

namespace ScoringService.Storage.Records;

/// <summary>A book on one date, without its loans.</summary>
/// <param name="Id">It never comes again, and its loans never change.</param>
/// <param name="Book">The book's id.</param>
/// <param name="AsOf">The date that the loans stood on.</param>
/// <param name="Loans">How many loans it has.</param>
/// <param name="Firms">How many borrowers.</param>
/// <param name="Exposure">What they owe together, in thousands of hryvnias. Null when it has no exposures.</param>
/// <param name="UploadedAt">When it was stored.</param>
/// <param name="UploadedBy">Who stored it.</param>
public sealed record BookSnapshot(
    long Id,
    string Book,
    DateOnly AsOf,
    int Loans,
    int Firms,
    decimal? Exposure,
    DateTime UploadedAt,
    string UploadedBy
)
{
    /// <summary>The hryvnias for a unit of each currency, as they were given with the upload.</summary>
    public IReadOnlyDictionary<string, decimal> Rates { get; init; } = ReadOnlyDictionary<string, decimal>.Empty;

    public IReadOnlyList<SnapshotWarning> Warnings { get; init; } = [];

    public DateTime? ClosedAt { get; init; }

    public string? ClosedBy { get; init; }

    public bool IsClosed => ClosedAt is not null;
}

/// <summary>What an upload warned of, kept so that the date's reports can repeat it.</summary>
public sealed record SnapshotWarning(string Code, string English, string Ukrainian)
{
    public Message ToMessage() => Message.Verbatim(new LocalizedText(English, Ukrainian), Code);
}

/// <summary>What to store for one date of a book.</summary>
public sealed record SnapshotContent(DateOnly AsOf, IReadOnlyList<BookLoan> Loans)
{
    /// <summary>True when the book is to show these loans even if it has a later date.</summary>
    public bool IsAlwaysShown { get; init; }

    public IReadOnlyDictionary<string, decimal> Rates { get; init; } = ReadOnlyDictionary<string, decimal>.Empty;

    public IReadOnlyList<SnapshotWarning> Warnings { get; init; } = [];
}
