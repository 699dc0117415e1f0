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

/// <summary>What a caller can say of a book's date and amounts.</summary>
internal readonly record struct BookQuery(
    [
        FromQuery(Name = "asOf"),
        Describe(
            "The date that the loans stood on, such as `2026-11-30`. The default is the one in the list's title, or else today."
        )
    ]
        string? AsOf,
    [FromQuery(Name = "rates"), Describe("The hryvnias for a unit of each other currency: `USD:41.5,EUR:48.2`.")]
        string? Rates,
    [
        FromQuery(Name = "equivalents"),
        Describe(
            "`true` says that foreign loans and pledges are given in hryvnias already, and `false` that they are not."
        )
    ]
        bool? Equivalents,
    [FromQuery(Name = "unit"), Describe("`hryvnias`, `thousands` or `millions`, for a book that does not state it.")]
        string? Unit,
    [FromQuery(Name = "decimal"), Describe(FileQuery.DecimalHelp)] string? Decimal,
    [
        FromQuery(Name = "repeats"),
        Describe(
            "`sum` takes rows of one borrower that no `loan` tells apart for separate loans. The default is `refuse`."
        )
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
        if (ExchangeRates.Read(Rates, out var rates) is { } fault)
            throw Problem.Invalid("rates", fault);
        var columns = list.ToOptions(BookOptions.Fields);
        var sums = QueryParameters.Choice<Repeats>("repeats", Repeats) == Books.Repeats.Sum;
        return new BookOptions(unit, QueryParameters.Choice<DecimalMark>("decimal", Decimal), sums)
        {
            List = columns,
            OverridesUnit = OverrideUnit == true,
            Rates = rates,
            AreEquivalents = Equivalents,
            ForgivesDetails =
                (AsOf, Rates, Equivalents) is (null, null, null) && !LoanFields.All.Any(columns.Columns.ContainsKey),
        };
    }
}

/// <summary>What a repeated code means.</summary>
internal enum Repeats
{
    Refuse,
    Sum,
}

/// <summary>A book on the date that it shows or, after an upload, on the date that was uploaded.</summary>
/// <param name="Id">Its name.</param>
/// <param name="Firms">How many borrowers it has.</param>
/// <param name="Exposure">What they owe together, in thousands of hryvnias. Absent when it has no exposures.</param>
/// <param name="UpdatedAt">When it last changed.</param>
/// <param name="UpdatedBy">Who changed it.</param>
internal sealed record BookView(string Id, int Firms, decimal? Exposure, DateTime UpdatedAt, string UpdatedBy)
{
    /// <summary>The date that the figures are of.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>After an upload: where that date came from. It is request, title or today.</summary>
    public string? AsOfSource { get; init; }

    /// <summary>How many loans it has.</summary>
    public int? Loans { get; init; }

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

    /// <summary>In a dry run, for a caller who may read: what is stored for that date, or else for the last one before it.</summary>
    public BookTotal? Replaces { get; init; }

    public static BookView From(Book book, BookSnapshot? date) =>
        date is null
            ? new(book.Id, book.Firms, book.Exposure, book.UpdatedAt, book.UpdatedBy)
            : new(book.Id, date.Firms, date.Exposure, book.UpdatedAt, book.UpdatedBy)
            {
                AsOf = date.AsOf,
                Loans = date.Loans,
            };

    public static BookView OfDryRun(BookUpload upload, Caller caller, DateTime now) =>
        new(upload.Id, upload.Draft.Exposures.Count, upload.Draft.Exposure, now, caller.Name)
        {
            AsOf = upload.AsOf,
            Loans = upload.Draft.Loans.Count,
            DryRun = true,
            FirstRows = upload.Draft.FirstRows,
            Replaces =
                upload.Previous is { } stored && caller.ScopeList.Contains(Scope.Read)
                    ? new BookTotal(stored.Firms, stored.Exposure) { AsOf = stored.AsOf }
                    : null,
        };
}

/// <summary>A stored book's size.</summary>
/// <param name="Firms">How many borrowers it has.</param>
/// <param name="Exposure">What they owe together, in thousands of hryvnias.</param>
internal sealed record BookTotal(int Firms, decimal? Exposure)
{
    /// <summary>The date that it is of.</summary>
    public DateOnly? AsOf { get; init; }
}
