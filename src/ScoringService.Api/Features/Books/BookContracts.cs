using Microsoft.AspNetCore.Mvc;
using ScoringService.Api.Features.Lists;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Books;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Values;

namespace ScoringService.Api.Features.Books;

internal readonly record struct BookRoute(
    [
        FromRoute(Name = "id"),
        Describe("The book's name: up to 64 letters, digits, spaces and `.,-_'№()[]«»`.", "corporate")
    ]
        string Id
);

/// <summary>What a caller can say of a book's amounts.</summary>
internal readonly record struct BookQuery(
    [FromQuery(Name = "unit"), Describe("`hryvnias`, `thousands` or `millions`, for a book that does not state it.")]
        string? Unit,
    [FromQuery(Name = "decimal"), Describe(FileQuery.DecimalHelp)] string? Decimal,
    [
        FromQuery(Name = "repeats"),
        Describe("`sum` adds up the rows of one code, as in a list of loans. The default is `refuse`.")
    ]
        string? Repeats,
    [FromQuery(Name = "overrideUnit"), Describe("`true` takes `unit` even where the book states another.")]
        bool? OverrideUnit
)
{
    public BookOptions ToOptions(ListQuery list)
    {
        var unit = QueryParameters.Choice<Unit>("unit", Unit);
        if (OverrideUnit == true && unit is null)
            throw Problem.Invalid("unit", new Message("field.required"));
        var sums = QueryParameters.Choice<Repeats>("repeats", Repeats) == Books.Repeats.Sum;
        return new BookOptions(unit, QueryParameters.Choice<DecimalMark>("decimal", Decimal), sums)
        {
            List = list.ToOptions(BookOptions.Fields),
            OverridesUnit = OverrideUnit == true,
        };
    }
}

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

    /// <summary>After an upload: the sheets, columns and unit that were taken, and what was not used.</summary>
    public ListReading? Read { get; init; }

    /// <summary>After an upload: what to check in the reading.</summary>
    public IReadOnlyList<Warning>? Warnings { get; init; }

    /// <summary>True when nothing was stored, and the answer says what would be.</summary>
    public bool? DryRun { get; init; }

    /// <summary>In a dry run: the first ten rows that were read.</summary>
    public IReadOnlyList<PreviewRow>? FirstRows { get; init; }

    /// <summary>In a dry run, for a caller who may read: the book that would be replaced.</summary>
    public BookTotal? Replaces { get; init; }

    public static BookView From(Book book) => new(book.Id, book.Firms, book.Exposure, book.UpdatedAt, book.UpdatedBy);

    public static BookView OfDryRun(BookUpload upload, Caller caller, DateTime now) =>
        new(upload.Id, upload.Draft.Exposures.Count, upload.Draft.Exposure, now, caller.Name)
        {
            DryRun = true,
            FirstRows = upload.Draft.FirstRows,
            Replaces =
                upload.Stored is { } stored && caller.ScopeList.Contains(Scope.Read)
                    ? new BookTotal(stored.Firms, stored.Exposure)
                    : null,
        };
}

/// <summary>A stored book's size.</summary>
/// <param name="Firms">How many borrowers it has.</param>
/// <param name="Exposure">What they owe together, in thousands of hryvnias.</param>
internal sealed record BookTotal(int Firms, decimal? Exposure);
