using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Pastes;

/// <summary>The choices that hold for a whole block: its period, its unit and its decimal mark.</summary>
internal static class PasteOptions
{
    public static StatedPeriod? PeriodOf(PasteRequest request) =>
        request.Form.Year is { } year ? new StatedPeriod(year, request.Form.Months ?? 12) : null;

    /// <summary>The periods that the block's columns close, the latest first.</summary>
    public static List<StatedPeriod> PeriodsOf(List<SourceColumn> columns) =>
        [
            .. columns
                .Select(column => column.Period)
                .OfType<StatedPeriod>()
                .Distinct()
                .OrderByDescending(period => (period.Year, period.Months)),
        ];

    /// <summary>No choice when neither the form nor the block has a year.</summary>
    public static (PasteChoice? Choice, StatedPeriod? Chosen) Period(List<StatedPeriod> stated, PasteRequest request)
    {
        var own = PeriodOf(request);
        List<StatedPeriod> periods = own is null ? [] : [own];
        if (own is null || !request.HasFigures)
            periods.AddRange(stated.Where(period => own is null || period.Contradicts(own)));

        // A column that is pasted alone may be the year before.
        if (own is null && stated is [{ Months: 12, Year: < Statement.LastYear } only])
            periods.Add(only with { Year = only.Year + 1 });
        if (periods.Count == 0)
            return (null, null);

        static string ValueOf(StatedPeriod period) => $"{period.Year}-{period.Months}";
        var isEvident = own is null || periods.Count == 1 || !stated[0].Contradicts(own);
        var choice = new PasteChoice(
            "paste.period",
            periods.ConvertAll(period => (ValueOf(period), LabelOf(period))),
            isEvident ? ValueOf(periods[0]) : null
        ).Answered(request);
        return (choice, periods.Find(period => ValueOf(period) == choice.Chosen));
    }

    public static Message LabelOf(StatedPeriod period) =>
        period.Months == 12
            ? new Message("report.year", ("year", period.Year))
            : new Message("report.interim", ("year", period.Year), ("months", period.Months));

    /// <summary>A block that states no unit is in the form's own. One that is not understood is a question.</summary>
    public static PasteChoice Unit(List<SourceColumn> columns, PasteRequest request)
    {
        const string AsStated = "stated";
        List<(string, Message)> options = [.. Enum.GetValues<Unit>().Select(unit => (unit.CamelCase(), LabelOf(unit)))];
        var units = columns.Select(column => column.Unit).Distinct().ToList();
        var chosen = units switch
        {
            _ when units.Exists(unit => unit?.Fault is not null) => null,
            [] or [null] => Values.Unit.Thousands.CamelCase(),
            [var only] => only.Unit!.Value.CamelCase(),
            _ => units.Contains(null) ? null : AsStated,
        };
        if (chosen == AsStated)
            options.Insert(0, (AsStated, new Message("paste.unitOfEach")));
        return new PasteChoice("paste.unit", options, chosen).Answered(request);
    }

    public static Message LabelOf(Unit unit) =>
        unit switch
        {
            Values.Unit.Hryvnias => new Message("assessment.hryvnias"),
            Values.Unit.Millions => new Message("assessment.millions"),
            _ => new Message("assessment.thousands"),
        };

    public static PasteChoice Mark(PasteRequest request) =>
        new PasteChoice(
            "paste.decimal",
            [
                (DecimalMark.Comma.CamelCase(), new Message("assessment.comma")),
                (DecimalMark.Point.CamelCase(), new Message("assessment.point")),
            ],
            Chosen: null
        ).Answered(request);
}
