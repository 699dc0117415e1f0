using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Layouts;

/// <summary>A block's column, with the statement that its amounts belong to.</summary>
internal sealed record PlacedColumn(Block Block, AmountColumn Column, Firm Firm, StatedPeriod Period, ColumnRole Role)
{
    public StatedUnit? Unit { get; init; }

    /// <summary>Its heading gives the year, as in a table with a column for each.</summary>
    public bool IsOfYear { get; init; }

    /// <summary>Why its statement must fail.</summary>
    public Message? Fault { get; init; }

    /// <summary>What its statement is read in spite of.</summary>
    public Message? Doubt { get; init; }

    /// <summary>False for the opening balance and last year's income.</summary>
    public bool IsOwn => Role is ColumnRole.Current or ColumnRole.End or ColumnRole.Income;

    public int LastMonth => StatedPeriod.LastMonth(Period.Months!.Value);

    /// <summary>Null for a line of the other form than the heading's.</summary>
    public StatementPart? PartOf(SectionKey key) =>
        (Role, key.IsBalance) switch
        {
            (ColumnRole.Current or ColumnRole.End, true) => StatementPart.End,
            (ColumnRole.Start or ColumnRole.Previous, true) => StatementPart.Start,
            (ColumnRole.Current or ColumnRole.Income, false) => StatementPart.Income,
            (ColumnRole.Previous or ColumnRole.PreviousIncome, false) => StatementPart.PreviousIncome,
            _ => null,
        };
}
