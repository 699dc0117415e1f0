using ScoringService.Api.Features.Lists.Pages;
using ScoringService.Api.Infrastructure.Workspace.Forms;

namespace ScoringService.Api.Features.Books.Pages;

/// <summary>The stored books, and the form that uploads one.</summary>
public sealed record BooksView(IReadOnlyList<Book> Books, TypedForm Form)
{
    /// <summary>Each book's latest date, by its id.</summary>
    public IReadOnlyDictionary<string, BookSnapshot> Latest { get; init; } = new Dictionary<string, BookSnapshot>();

    public BookPreview? Preview { get; init; }
}

/// <summary>A book's dates, newest first.</summary>
public sealed record BookDatesView(string Id, IReadOnlyList<BookSnapshot> Dates);

/// <summary>An upload that awaits its confirmation.</summary>
/// <param name="List">How it was read.</param>
/// <param name="AsOf">The date that it would be stored for.</param>
/// <param name="Firms">How many borrowers it has.</param>
/// <param name="Exposure">What they owe together, in thousands of hryvnias.</param>
public sealed record BookPreview(ListPreview List, DateOnly AsOf, int Firms, decimal? Exposure)
{
    public int Loans { get; init; }

    /// <summary>How many pledges it has, and their value. One with an id counts once.</summary>
    public (int Count, decimal Value) Pledges { get; init; }

    /// <summary>How many of its loans are past due, and what is owed on them.</summary>
    public (int Count, decimal Exposure) PastDue { get; init; }

    /// <summary>True when that date is stored already.</summary>
    public bool Replaces { get; init; }

    /// <summary>What is stored for that date or the last before it, for someone who may read it.</summary>
    public BookSnapshot? Previous { get; init; }

    internal DateSource DateSource { get; init; }
}
