using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Books;

/// <summary>A loan in a book, or all that a borrower owes. Amounts are in thousands of its currency.</summary>
internal sealed record LoanInput
{
    /// <summary>The borrower's code. A sole trader's ten-digit number is counted in a warning, and not stored.</summary>
    public string Edrpou { get; init; } = "";

    /// <summary>What is owed.</summary>
    public decimal? Exposure { get; init; }

    /// <summary>The borrower's name, which is shown if it has filed nothing.</summary>
    public string? Name { get; init; }

    /// <summary>The contract's number. With it, the borrower may repeat.</summary>
    public string? Loan { get; init; }

    /// <summary>The part of the limit that can still be drawn.</summary>
    public decimal? Undrawn { get; init; }

    /// <summary>An ISO code. The default is UAH, and any other needs its rate in `rates`.</summary>
    public string? Currency { get; init; }

    /// <summary>How long its oldest unpaid amount is overdue.</summary>
    public int? DaysPastDue { get; init; }

    /// <summary>True when its terms were eased because the borrower was in difficulty.</summary>
    public bool? Restructured { get; init; }

    /// <summary>The name of the borrower's group of connected firms.</summary>
    public string? Group { get; init; }

    /// <summary>The bank's own class under the National Bank's Regulation 351, from 1 to 10.</summary>
    public int? RegulatoryClass { get; init; }

    /// <summary>What secures it.</summary>
    public IReadOnlyList<PledgeInput>? Collateral { get; init; }
}

/// <summary>Something pledged against a loan.</summary>
internal sealed record PledgeInput
{
    /// <summary>With one, it counts once in the book, and is shared among the loans that list it.</summary>
    public string? Id { get; init; }

    /// <summary>One of the policy's kinds, such as `equipment`.</summary>
    public required string Kind { get; init; }

    /// <summary>Its whole market value, in thousands.</summary>
    public required decimal Value { get; init; }

    /// <summary>The default is UAH, whatever the loan's currency.</summary>
    public string? Currency { get; init; }
}

/// <summary>A book on one date.</summary>
/// <param name="AsOf">The date that its loans stood on.</param>
/// <param name="Loans">How many loans it has.</param>
/// <param name="Firms">How many borrowers.</param>
/// <param name="Exposure">What they owe together, in thousands of hryvnias. Absent when it has no exposures.</param>
/// <param name="UploadedAt">When it was stored.</param>
/// <param name="UploadedBy">Who stored it.</param>
internal sealed record BookDateView(
    DateOnly AsOf,
    int Loans,
    int Firms,
    decimal? Exposure,
    DateTime UploadedAt,
    string UploadedBy
)
{
    /// <summary>The hryvnias for a unit of each currency, as they were given.</summary>
    public IReadOnlyDictionary<string, decimal>? Rates { get; init; }

    /// <summary>When it was closed, if it is.</summary>
    public DateTime? ClosedAt { get; init; }

    /// <summary>Who closed it.</summary>
    public string? ClosedBy { get; init; }

    /// <summary>What its upload warned of.</summary>
    public IReadOnlyList<Warning>? Warnings { get; init; }

    public static BookDateView From(BookSnapshot date, Language language) =>
        new(date.AsOf, date.Loans, date.Firms, date.Exposure, date.UploadedAt, date.UploadedBy)
        {
            Rates = date.Rates.Count == 0 ? null : date.Rates,
            ClosedAt = date.ClosedAt,
            ClosedBy = date.ClosedBy,
            Warnings = date.Warnings.Select(warning => warning.ToMessage()).ToList().AsWarnings(language),
        };
}
