using ScoringService.Core.Resolution;
using ScoringService.Core.Text;
using ScoringService.Filings.Layouts;
using ScoringService.Filings.Phrases;

namespace ScoringService.Filings.Pastes;

/// <summary>A column of a pasted table, with what its heading and title say of it.</summary>
internal sealed record SourceColumn(AmountColumn Column, StatedUnit? Unit)
{
    /// <summary>Null when they do not say which of the form's columns it is.</summary>
    public StatementPart? Part { get; init; }

    /// <summary>The period of the statement that it is a <see cref="Part"/> of. Null when no year is given.</summary>
    public StatedPeriod? Period { get; init; }

    /// <summary>A note's number, a plan or a change.</summary>
    public bool IsAside { get; init; }

    public Message? Doubt { get; init; }

    public string? FirmCode { get; init; }

    public bool IsConsolidated { get; init; }

    public bool IsOwn => Part is StatementPart.End or StatementPart.Income;

    /// <summary>Its place on a form for this period. Null when the form has no column for its date.</summary>
    public StatementPart? PartIn(StatedPeriod? form)
    {
        if (Period is null || form is null)
            return Part;
        var year = Period.Year - (IsOwn ? 0 : 1);
        var month = Part == StatementPart.Start ? 12 : StatedPeriod.LastMonth(Period.Months!.Value);
        var isSameMonth = month == StatedPeriod.LastMonth(form.Months!.Value);
        return (Part is StatementPart.Start or StatementPart.End, form.Year - year) switch
        {
            (true, 0) when isSameMonth => StatementPart.End,
            (true, 1) when month == 12 => StatementPart.Start,
            (false, 0) when isSameMonth => StatementPart.Income,
            (false, 1) when isSameMonth => StatementPart.PreviousIncome,
            _ => null,
        };
    }
}
