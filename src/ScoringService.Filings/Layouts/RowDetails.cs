using System.Globalization;
using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>
/// Reads the cells that say what a row is: its period, unit, form and version, or that it is no filing.
/// </summary>
internal sealed partial class RowDetails(FilingColumns columns)
{
    private static readonly string[] DateFormats =
    [
        "dd.MM.yyyy",
        "yyyy-MM-dd",
        "dd.MM.yyyy H:mm:ss",
        "yyyy-MM-dd H:mm:ss",
    ];

    private readonly int _firstAmount = columns.Amounts.Select(amount => amount.Column).DefaultIfEmpty().Min();
    private readonly int _code = columns.Fields.GetValueOrDefault(Field.Edrpou, -1);
    private (string Code, string Name) _formText = ("", "");
    private (bool? IsIncome, string? Size, bool? IsConsolidated) _form;

    /// <summary>Null for a filing.</summary>
    public Message? WhySkipped(Row row)
    {
        if (columns.Amounts.Count == 0)
            return new Message("skip.otherForm");
        if (
            CellOf(row, RowDetail.Scenario) is { IsEmpty: false } scenario
            && FormText.NamesPlan(Words.Of(scenario.Text))
        )
        {
            return new Message("skip.plan");
        }

        if (row[_code].Code is [>= '0' and <= '9', ..])
            return null;
        for (var column = 0; column < _firstAmount; column++)
        {
            if (Total().IsMatch(row[column].Text))
                return new Message("skip.totals");
        }

        return null;
    }

    /// <summary>
    /// Whether the form's code is of an income statement or a balance. Null when it is of both or absent.
    /// </summary>
    public bool? ReadForm(Row row, StatementDraft draft)
    {
        var text = (Code: CellOf(row, RowDetail.FormCode).Text, Name: CellOf(row, RowDetail.FormName).Text);
        if (text != _formText)
        {
            var words = Words.Of(text.Code);
            var isIncome = FormText.NamesIncome(words);
            _form = (
                isIncome || FormText.NamesBalance(words) ? isIncome : null,
                FormText.SizeIn(words)?.CamelCase(),
                FormText.ConsolidatedIn(words) ?? FormText.ConsolidatedIn(Words.Of(text.Name))
            );
            _formText = text;
        }

        draft.Set(Field.Form, _form.Size);
        draft.Consolidated = _form.IsConsolidated ?? draft.Consolidated;
        return _form.IsIncome;
    }

    /// <summary>Rises with the day on which the form was received. Zero when the table does not say.</summary>
    public int VersionOf(Row row) =>
        DateTime.TryParseExact(
            CellOf(row, RowDetail.Received).Text,
            DateFormats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        )
            ? DateOnly.FromDateTime(date).DayNumber
            : 0;

    public void ReadPeriod(Row row, StatementDraft draft)
    {
        if (CellOf(row, RowDetail.Period) is { IsBlank: false } period)
            ReadPeriod(period.Text, period.Text, draft);
        if (CellOf(row, RowDetail.Quarter) is { IsBlank: false } quarter)
            ReadPeriod(quarter.Text.Length <= 3 ? quarter.Text + " кв" : quarter.Text, quarter.Text, draft);
    }

    public void ReadUnit(Row row, StatementDraft draft)
    {
        if (CellOf(row, RowDetail.Currency) is { IsBlank: false } currency && currency.Text != "980")
        {
            // "UAH" names the currency, and leaves the unit open.
            var stated = UnitText.In(Words.Of(currency.Text)) ?? StatedUnit.NotUnderstood(currency.Text);
            if (stated.Unit != Unit.Hryvnias)
                Set(stated, draft);
        }

        if (columns.Fields.TryGetValue(Field.Unit, out var column) && row[column] is { IsBlank: false } unit)
            Set(UnitText.In(Words.Of(unit.Text)) ?? StatedUnit.NotUnderstood(unit.Text), draft);
    }

    private static void Set(StatedUnit stated, StatementDraft draft)
    {
        draft.Unit = stated.Unit;
        if (stated.Fault is not null)
            draft.Fail("unit", stated.Fault);
    }

    private void ReadPeriod(string text, string shown, StatementDraft draft)
    {
        var period =
            text is "3" or "6" or "9" or "12" ? new StatedPeriod(null, int.Parse(text, CultureInfo.InvariantCulture))
            : ColumnHeading.Of(text) is { IsUnderstood: true, IsAside: false } heading ? heading.Period
            : null;
        var own = new StatedPeriod(
            columns.Fields.ContainsKey(Field.Year) && period is not { IsDate: true, Months: 12 } ? draft.Year : null,
            columns.Fields.ContainsKey(Field.Months) ? draft.Months : null
        );
        if (period is null or { IsUnclear: true } || period.Contradicts(own))
            draft.Fail("$", new Message("table.unclearPeriod", ("text", shown)));
        else if (period.IsLaterQuarter && own.Months is null && columns.HasIncome)
            draft.Fail("$", new Message("table.quarterAlone", ("text", shown)));
        else
            RequestedDetails.Set(draft, period);
    }

    private Cell CellOf(Row row, RowDetail detail) =>
        columns.Details.Count > 0 && columns.Details.TryGetValue(detail, out var column) ? row[column] : Cell.Empty;

    [GeneratedRegex(
        @"^((загальний |grand )?(разом|усього|всього|підсумок|итого|всего|total)|сума|середнє|average)"
            + @"( (по|за|for) .*)?:?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Total();
}
