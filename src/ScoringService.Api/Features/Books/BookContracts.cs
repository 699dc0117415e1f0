using Microsoft.AspNetCore.Mvc;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Books;

internal readonly record struct BookRoute(
    [FromRoute(Name = "id"), Describe("The book's name: up to 64 letters, digits, spaces and `.-_'`.", "corporate")]
        string Id
);

/// <summary>What a repeated code means.</summary>
internal enum Repeats
{
    Refuse,
    Sum,
}

/// <summary>A book of borrowers.</summary>
/// <param name="Id">Its name.</param>
/// <param name="Firms">How many borrowers it has.</param>
/// <param name="Exposure">What they owe together, in thousands of hryvnias. Absent when it has no exposures.</param>
/// <param name="UpdatedAt">When it last changed.</param>
/// <param name="UpdatedBy">Who changed it.</param>
internal sealed record BookView(string Id, int Firms, decimal? Exposure, DateTime UpdatedAt, string UpdatedBy)
{
    /// <summary>When one book is read: its borrowers, in the order of their codes.</summary>
    public IReadOnlyList<BookEntry>? Items { get; init; }

    /// <summary>After an upload: the sheets and columns that were passed over.</summary>
    public IReadOnlyList<Warning>? Warnings { get; init; }

    public static BookView From(Book book) => new(book.Id, book.Firms, book.Exposure, book.UpdatedAt, book.UpdatedBy);
}
