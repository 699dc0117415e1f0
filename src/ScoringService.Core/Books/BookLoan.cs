using ScoringService.Core.Statements;

namespace ScoringService.Core.Books;

/// <summary>A loan in a book on one date. Amounts are in thousands of hryvnias, whatever its currency.</summary>
/// <param name="Edrpou">The borrower's code.</param>
/// <param name="Exposure">What is owed. Null in a list of codes alone.</param>
public sealed record BookLoan(Edrpou Edrpou, decimal? Exposure)
{
    public const string Hryvnia = "UAH";

    /// <summary>The list's name for the borrower.</summary>
    public string? Name { get; init; }

    /// <summary>The contract's number.</summary>
    public string? Loan { get; init; }

    /// <summary>The part of the limit that can still be drawn.</summary>
    public decimal Undrawn { get; init; }

    /// <summary>The ISO letters of the currency that it was lent in.</summary>
    public string Currency { get; init; } = Hryvnia;

    public int DaysPastDue { get; init; }

    public bool Restructured { get; init; }

    /// <summary>The bank's name for the borrower's group of connected firms.</summary>
    public string? Group { get; init; }

    /// <summary>The bank's own class under the National Bank's Regulation 351, from 1 to 10.</summary>
    public int? RegulatoryClass { get; init; }

    public IReadOnlyList<BookPledge> Collateral { get; init; } = [];
}

/// <summary>Something pledged against a loan in a book.</summary>
/// <param name="Id">With one, it counts once in the book, though each of its loans lists its whole value.</param>
/// <param name="Kind">One of the policy's kinds. Any other counts for nothing.</param>
/// <param name="Value">In thousands of hryvnias, whatever its currency.</param>
public sealed record BookPledge(string? Id, string Kind, decimal Value)
{
    /// <summary>The ISO letters of the currency that it was valued in.</summary>
    public string Currency { get; init; } = BookLoan.Hryvnia;
}
