using ScoringService.Core.Books;

namespace ScoringService.Filings.Books;

/// <summary>A loan as its rows give it, before the rest of the book is known.</summary>
internal sealed class LoanEntry(SourcePosition place, BookLoan loan, List<PledgeEntry>? pledges = null)
{
    public SourcePosition Place => place;

    public BookLoan Loan { get; private set; } = loan;

    /// <summary>Null when it has none.</summary>
    public List<PledgeEntry>? Pledges { get; private set; } = pledges;

    /// <summary>True when it can only be a further row of a loan, since it owes nothing of its own.</summary>
    public bool IsFurtherRow =>
        Pledges is not null ? Loan.Exposure is null or 0 : Loan is { Loan: not null, Exposure: null };

    /// <summary>Takes in a further row. What such a row repeats of its loan is not added twice.</summary>
    public void Add(LoanEntry row)
    {
        var (main, other) = IsFurtherRow && !row.IsFurtherRow ? (row.Loan, Loan) : (Loan, row.Loan);
        Loan = main with
        {
            Name = main.Name ?? other.Name,
            Undrawn = main.Undrawn == 0 ? other.Undrawn : main.Undrawn,
            DaysPastDue = Math.Max(main.DaysPastDue, other.DaysPastDue),
            Restructured = main.Restructured || other.Restructured,
            Group = main.Group ?? other.Group,
            RegulatoryClass = main.RegulatoryClass ?? other.RegulatoryClass,
        };
        if (row.Pledges is not null)
            (Pledges ??= []).AddRange(row.Pledges);
    }
}

/// <summary>One mention of a pledge. With an id, it may leave its kind and value to another mention.</summary>
internal sealed record PledgeEntry(SourcePosition Place, string? Id, string? Kind, decimal? Value, string Currency);
