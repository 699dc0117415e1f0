using System.Globalization;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Portfolios.Pages.LoanBook;

/// <summary>A book on a date, as the Portfolio screen and the board's report show it.</summary>
public sealed class LoanBookView
{
    internal LoanBookView(AssessedBook book) => Book = book;

    /// <summary>Null in the report, which stands alone and so has no links.</summary>
    public PortfolioFrame? Frame { get; init; }

    /// <summary>Newest first.</summary>
    public IReadOnlyList<BookSnapshot> Dates { get; init; } = [];

    /// <summary>Null for today.</summary>
    public DateOnly? ChosenDate { get; init; }

    /// <summary>A date that was asked for, and is before the book's first.</summary>
    public DateOnly? TooEarlyDate { get; init; }

    internal AssessedBook Book { get; }

    /// <summary>False for a list of codes alone, whose shares are then of its borrowers.</summary>
    internal bool HasAmounts => Book.Risk.Total.ExposureAtDefault > 0;

    /// <summary>The borrowers that may be known from the list alone, and so have only the page of their overrides.</summary>
    internal HashSet<Edrpou> NeverFiled =>
        field ??= [.. Book.Borrowers.Where(firm => firm.Model.Source is null).Select(firm => firm.Edrpou)];

    public static string? Iso(DateOnly? date) => date?.ToString("O", CultureInfo.InvariantCulture);

    /// <summary>Another page of the same book and date.</summary>
    public string PathTo(string path, params (string Name, object? Value)[] query) =>
        PageContext.PathWith(path, [("book", Book.Risk.Book), ("asOf", Iso(ChosenDate)), .. query]);
}
