using System.Text.Json.Serialization;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;

namespace ScoringService.Storage.Portfolios;

/// <summary>A firm in a portfolio.</summary>
public sealed record Borrower
{
    /// <summary>Its code.</summary>
    public required string Edrpou { get; init; }

    /// <summary>Its name, where one is stored.</summary>
    public string? Name { get; init; }

    /// <summary>Its industry.</summary>
    public string? Kved { get; init; }

    /// <summary>Its grade in the portfolio's year, or why there is none.</summary>
    public required GradeGroup Grade { get; init; }

    /// <summary>Whether that grade rests on much that is unknown or implausible.</summary>
    public required bool Rough { get; init; }

    /// <summary>The grade of its figures in the year before, or why there is none.</summary>
    public required GradeGroup PreviousGrade { get; init; }

    /// <summary>What it owes, in thousands of hryvnias.</summary>
    public decimal? Exposure { get; init; }

    /// <summary>Its total assets in the year, in thousands of hryvnias.</summary>
    public double? Assets { get; init; }

    /// <summary>Its latest stored year up to the portfolio's. Absent when there is none.</summary>
    public int? LastFiledYear { get; init; }

    /// <summary>False when the book is all that is known of it.</summary>
    public required bool Stored { get; init; }

    /// <summary>Whether it is archived, which does not take it out of a book.</summary>
    public required bool Archived { get; init; }

    /// <summary>Why it is on the watch list.</summary>
    public WatchReason? Reason { get; init; }

    /// <summary>What <see cref="Reason"/> is written from.</summary>
    [JsonIgnore]
    public WatchFacts? Watch { get; init; }

    /// <summary>Its place in the list.</summary>
    [JsonIgnore]
    public string Key { get; init; } = "";
}

/// <summary>Why a firm is on the watch list.</summary>
/// <param name="Code">For programs.</param>
/// <param name="Text">For people, in the request's language.</param>
public sealed record WatchReason(WatchCode Code, string Text);

/// <summary>Why a firm is watched, with its outcome and what its latest statement was rated.</summary>
public sealed record WatchFacts(WatchCode Code, DateOnly? BankruptOn, Grade? LastGrade, NotRatedCode? NotRated);
