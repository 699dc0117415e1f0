using System.Globalization;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>The request's details, which fill what a table leaves out and may not contradict its title.</summary>
internal sealed class RequestedDetails(ReadOptions options)
{
    private readonly StatementDraft _given = options.NewDraft();

    public int? Year => _given.Year;

    public int? Months => options.Details.ContainsKey(Field.Months) ? _given.Months : null;

    public Unit? Unit => _given.Unit;

    /// <summary>The period of a table whose headings give none, with any fault of it.</summary>
    public (StatedPeriod Period, Message? Fault) PeriodUnder(FormTitle title)
    {
        var asked = new StatedPeriod(Year, Months);
        var stated = title.Period ?? new StatedPeriod(null, null);
        if (title.BoxedPeriod is { } boxed && !boxed.Contradicts(stated) && !boxed.Contradicts(asked))
            stated = stated.With(boxed);
        var period = stated.With(asked);
        if (title.UnclearPeriod is { } text && period is not { Year: not null, Months: not null })
            return (period, new Message("table.unclearPeriod", ("text", text)));
        if (period.Year is null)
            return (period, new Message("table.noYearInTitle"));
        if (Year is not null && Year != period.Year)
            return (period, new Message("table.otherYear", ("stated", period.Year), ("asked", Year)));
        return (period, title.PeriodFault ?? Against(period.Months));
    }

    public Message? Against(int? months) =>
        new StatedPeriod(null, months).Contradicts(new StatedPeriod(null, Months))
            ? new Message("table.otherMonths", ("stated", months), ("asked", Months))
            : null;

    public Message? Against(StatedUnit? stated)
    {
        if (stated == StatedUnit.Unsettled && Unit is not null)
            return null;
        return stated?.Unit is { } unit && Unit is not null && unit != Unit
            ? Differs(Field.Unit, unit, Unit)
            : stated?.Fault;
    }

    public Message? Against(Form? stated) =>
        stated is not null && _given.Form is { } form && form != stated ? Differs(Field.Form, stated, form) : null;

    public Message? Against(Edrpou? stated) =>
        stated is not null && _given.Edrpou is { } code && code != stated
            ? new Message("table.otherFirm", ("stated", stated), ("asked", code))
            : null;

    /// <summary>Sets what a title says of the firm and the form. The request's name and KVED stand.</summary>
    public void Apply(StatementDraft draft, Firm firm, Form? form)
    {
        draft.Set(Field.Edrpou, firm.Code);
        if (firm.IsConsolidated)
            draft.Consolidated = true;
        if (Against(draft.Edrpou) is { } otherFirm)
            draft.Fail("edrpou", otherFirm);
        if (!options.Details.ContainsKey(Field.Name))
            draft.Set(Field.Name, firm.Name);
        if (!options.Details.ContainsKey(Field.Kved) && firm.Kved is not null)
            Headings.Set(draft, Field.Kved, new Cell(firm.Kved));
        if (Against(form) is { } otherForm)
            draft.Fail("form", otherForm);
        draft.Set(Field.Form, form?.CamelCase());
    }

    public static void Set(StatementDraft draft, StatedPeriod period)
    {
        draft.Set(Field.Year, period.Year?.ToString(CultureInfo.InvariantCulture));
        draft.Set(Field.Months, period.Months?.ToString(CultureInfo.InvariantCulture));
    }

    private static Message Differs(Field field, object stated, object asked) =>
        new("table.otherDetail", ("name", field), ("stated", stated), ("asked", asked));
}
