using System.Globalization;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Tables;

/// <summary>One firm's sheets, with lines down the side: either a column for each year, or the printed form.</summary>
internal sealed class OneFirmLayout(TableFile table, ReadOptions options)
{
    private readonly FormTitle _title = new();
    private readonly List<(Row Row, Cell Key, PeriodColumn Column)> _cells = [];
    private readonly List<string> _unknown = [];

    /// <summary>False when the sheet has no column of line codes under headings that this layout knows.</summary>
    public bool TryAdd(List<Row> sheet)
    {
        if (KeyColumnOf(sheet) is not { } keyColumn)
            return false;

        List<PeriodColumn> columns = [];
        var before = _cells.Count;
        foreach (var row in sheet)
        {
            var key = row[keyColumn];
            var header = Headings.KeyOf(key) is null ? PeriodColumns.In(row, keyColumn) : [];
            if (header.Count > 0 && (_cells.Count == before || Continues(header, columns)))
            {
                columns = header;
            }
            else if (columns.Count > 0 && IsKnown(key))
            {
                _cells.AddRange(columns.Select(column => (row, key, column)));
                continue;
            }
            else if (key.Text.Length > 2 && columns.Exists(column => HoldsAmount(column.In(row))))
            {
                // Codes from 3000 belong to the cash flow and equity statements, which share these workbooks.
                if (key.Text is not [>= '3' and <= '9', _, _, _])
                    _unknown.Add(key.Text);
                continue;
            }

            _title.Read(row, isHeader: header.Count > 0);
        }

        return _cells.Count > before;
    }

    public IEnumerable<FilingRecord> Build()
    {
        Dictionary<Period, Section?> closings = [];
        var periods = _cells
            .GroupBy(cell => cell.Column.Period)
            .OrderBy(group => group.Key?.Year)
            .ThenBy(group => group.Key?.Months);
        foreach (var cells in periods)
        {
            var draft = options.NewDraft();
            var sections = new SectionDrafts(draft);
            ApplyTitle(draft, cells.Key);
            foreach (var (row, key, column) in cells)
                Read(draft, sections, row, key, column);

            var position = new Position(table.Name);
            if (cells.Key is { } period)
            {
                position = new Position(table.Name, period.Year, PositionUnit.Year);
                draft.Start = closings.GetValueOrDefault(new Period(period.Year - 1));
                closings[period] = draft.Errors.Count == 0 ? sections[Part.End] : null;
            }

            if (draft.Errors.Count == 0 && !sections.HasAmounts(Part.End) && !sections.HasAmounts(Part.Income))
            {
                yield return FilingRecord.Skipped(position, new Message("skip.emptyPeriod"));
                continue;
            }

            var statement = sections.Build();
            if (statement is not null && cells.Key is null)
                statement = SubtractedCapital.Mend(statement);
            yield return FilingRecord.From(position, statement, draft, Notes.UnknownRows(_unknown));
        }
    }

    /// <summary>Amounts may look like codes by chance, but never as many as the codes themselves.</summary>
    private static int? KeyColumnOf(List<Row> sheet) =>
        sheet
            .SelectMany(row => row.Cells.Index().Where(cell => Headings.KeyOf(cell.Item) is not null))
            .CountBy(cell => cell.Index)
            .OrderByDescending(count => count.Value)
            .ThenBy(count => count.Key)
            .Select(count => (int?)count.Key)
            .FirstOrDefault();

    private static bool HoldsAmount(Cell cell) =>
        AmountText.Parse(cell.Text, DecimalMark.Point).Value is not (null or 0);

    /// <summary>
    /// Below the first lines, a row of numbers near 2000 is a header only if it repeats years of the one above.
    /// </summary>
    private static bool Continues(List<PeriodColumn> header, List<PeriodColumn> above) =>
        header.TrueForAll(column => column.Part is not null)
        || header.Count(column => above.Exists(other => other.Period == column.Period)) >= Math.Min(2, above.Count);

    private bool IsKnown(Cell key) =>
        Headings.KeyOf(key) is not null
        || Headings.FieldOf(key) is not (null or Field.Year)
        || Headings.RatingOf(key, options.RatingKeys) is not null;

    private void ApplyTitle(StatementDraft draft, Period? column)
    {
        var askedCode = draft.Edrpou;
        var askedYear = draft.Year;
        foreach (var (field, cell) in _title.Details)
        {
            var titleDecides = field switch
            {
                Field.Edrpou => true,
                Field.Year => column is null,
                _ => !options.Details.ContainsKey(field),
            };
            if (titleDecides)
                Headings.Set(draft, field, cell);
        }

        if (askedCode is not null && draft.Edrpou is not null && draft.Edrpou != askedCode)
            draft.Fail("edrpou", new Message("table.otherFirm", ("stated", draft.Edrpou), ("asked", askedCode)));
        if (column is { } period)
            SetPeriod(draft, period);
        else
            ApplyTitlePeriod(draft, askedYear);
    }

    private void ApplyTitlePeriod(StatementDraft draft, int? askedYear)
    {
        if (_title.Periods.Count > 1)
        {
            var periods = _title.Periods.Select(period => new Message(
                "table.period",
                ("months", period.Months),
                ("year", period.Year)
            ));
            draft.Fail("year", new Message("table.differentPeriods", ("periods", periods.ToList())));
        }

        if (_title.Periods.Count > 0)
            SetPeriod(draft, _title.Periods.First());

        if (draft.Year is null)
            draft.Fail("year", new Message("table.noYearInTitle"));
        else if (askedYear is not null && askedYear != draft.Year)
            draft.Fail("year", new Message("table.otherYear", ("stated", draft.Year), ("asked", askedYear)));
    }

    private static void SetPeriod(StatementDraft draft, Period period)
    {
        draft.Set(Field.Year, period.Year.ToString(CultureInfo.InvariantCulture));
        if (period.Months != 12)
            draft.Set(Field.Months, period.Months.ToString(CultureInfo.InvariantCulture));
    }

    private void Read(StatementDraft draft, SectionDrafts sections, Row row, Cell heading, PeriodColumn column)
    {
        var cell = column.In(row);
        if (Headings.KeyOf(heading) is not { } key)
        {
            if (Headings.FieldOf(heading) is { } field)
                Headings.Set(draft, field, cell);
            else
                draft.Rate(Headings.RatingOf(heading, options.RatingKeys)!, cell.IsBlank ? null : cell.Text);
            return;
        }

        var amount = table.Amount(cell, _ =>
            _cells.Where(other => Headings.KeyOf(other.Key) is not null).Select(other => other.Column.In(other.Row))
        );

        // The form prints brackets around unpaid and withdrawn capital to show that they are subtracted.
        if (column.Part is not null && amount.Bracketed && SubtractedCapital.Includes(key))
            amount = amount with { Value = -amount.Value };

        var part = column.Part ?? (key.IsBalance ? Part.End : Part.Income);
        var fault = (key.IsBalance, part) switch
        {
            (true, Part.Income) => new Message("table.underIncomeHeadings"),
            (false, not Part.Income) => new Message("table.underBalanceHeadings"),
            _ => sections.Add(part, key, amount),
        };
        if (fault is not null)
            draft.Fail("$", AtLine(row, key, fault));
    }

    private static Message AtLine(Row row, SectionKey key, Message fault) =>
        row.Sheet is null
            ? new Message("table.atLine", ("row", row.Number), ("line", key), ("fault", fault))
            : new Message(
                "table.atSheetLine",
                ("sheet", row.Sheet),
                ("row", row.Number),
                ("line", key),
                ("fault", fault)
            );
}
