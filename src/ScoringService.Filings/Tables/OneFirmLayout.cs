using System.Globalization;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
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
        // Amounts may look like codes by chance, but never as many as the codes themselves.
        var keyColumn = sheet
            .SelectMany(row => row.Cells.Index().Where(cell => Headings.KeyOf(cell.Item) is not null))
            .CountBy(cell => cell.Index)
            .OrderByDescending(count => count.Value)
            .ThenBy(count => count.Key)
            .Select(count => count.Key)
            .FirstOrDefault(-1);
        var (columns, before) = (new List<PeriodColumn>(), _cells.Count);
        foreach (var row in keyColumn < 0 ? [] : sheet)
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
            else if (
                key.Text.Length > 2
                && columns.Exists(column =>
                    AmountText.Parse(column.In(row).Text, DecimalMark.Point).Value is not (null or 0)
                )
            )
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
        foreach (
            var cells in _cells
                .GroupBy(cell => cell.Column.Period)
                .OrderBy(group => group.Key?.Year)
                .ThenBy(group => group.Key?.Months)
        )
        {
            var draft = options.NewDraft();
            var sections = new SectionDrafts(draft);
            ApplyTitle(draft, cells.Key);
            foreach (var (row, key, column) in cells)
                Read(draft, sections, row, key, column);

            var position = cells.Key is { } year
                ? new Position(table.Name, year.Year, PositionUnit.Year)
                : new Position(table.Name);
            if (cells.Key is { } period)
            {
                draft.Start = closings.GetValueOrDefault(new Period(period.Year - 1));
                closings[period] = draft.Errors.Count == 0 ? sections[Part.End] : null;
            }

            if (draft.Errors.Count == 0 && !sections.HasAmounts(Part.End) && !sections.HasAmounts(Part.Income))
            {
                yield return FilingRecord.Skipped(position, "a period with no amounts");
            }
            else
            {
                yield return FilingRecord.From(
                    position,
                    cells.Key is null ? AsPrinted(sections.Build()) : sections.Build(),
                    draft,
                    Notes.UnknownRows(_unknown)
                );
            }
        }
    }

    /// <summary>Excel turns a typed (150) into -150. On lines 1425 and 1430 that is undone where the equity total shows it to be so.</summary>
    private static Statement? AsPrinted(Statement? statement)
    {
        static bool AddsUp(Section balance) =>
            !new Figures(new Statement { Year = Statement.FirstYear, End = balance }).Findings.Any(finding =>
                finding is Finding.FailedSum { Total: "1495" }
            );
        static Section? Mended(Section? balance)
        {
            if (balance is null || AddsUp(balance))
                return balance;
            var positive = new Section([
                .. balance
                    .Entries.ToArray()
                    .Select(entry =>
                        entry.Key.Number is 1425 or 1430 ? entry with { Amount = Math.Abs(entry.Amount) } : entry
                    ),
            ]);
            return AddsUp(positive) ? positive : balance;
        }

        return statement is null
            ? null
            : statement with
            {
                Start = Mended(statement.Start),
                End = Mended(statement.End)!,
            };
    }

    /// <summary>Below the first lines, a row of numbers near 2000 is a header only if it repeats years of the one above.</summary>
    private static bool Continues(List<PeriodColumn> header, List<PeriodColumn> above) =>
        header.TrueForAll(column => column.Part is not null)
        || header.Count(column => above.Exists(other => other.Period == column.Period)) >= Math.Min(2, above.Count);

    private bool IsKnown(Cell key) =>
        Headings.KeyOf(key) is not null
        || Headings.FieldOf(key) is not (null or Field.Year)
        || Headings.RatingOf(key, options.RatingKeys) is not null;

    private void ApplyTitle(StatementDraft draft, Period? column)
    {
        var (askedCode, askedYear) = (draft.Edrpou, draft.Year);
        foreach (
            var (field, cell) in _title.Details.Where(detail =>
                detail.Key is Field.Edrpou
                || (detail.Key is Field.Year ? column is null : !options.Details.ContainsKey(detail.Key))
            )
        )
        {
            Headings.Set(draft, field, cell);
        }

        if (askedCode is not null && draft.Edrpou is not null && draft.Edrpou != askedCode)
            draft.Fail("edrpou", $"The file is of {draft.Edrpou}, but the request says {askedCode}.");
        if (column is null && _title.Periods.Count > 1)
        {
            draft.Fail(
                "year",
                $"The file's titles name different periods: {string.Join(" and ", _title.Periods.Select(period => $"{period.Months} months of {period.Year}"))}."
            );
        }

        if ((column ?? _title.Periods.Cast<Period?>().FirstOrDefault()) is { } stated)
        {
            draft.Set(Field.Year, stated.Year.ToString(CultureInfo.InvariantCulture));
            if (stated.Months != 12)
                draft.Set(Field.Months, stated.Months.ToString(CultureInfo.InvariantCulture));
        }

        if (column is null && draft.Year is null)
            draft.Fail("year", "The form does not state its year. Give the year with the request.");
        else if (column is null && askedYear is not null && askedYear != draft.Year)
            draft.Fail("year", $"The file is for {draft.Year}, but the request says {askedYear}.");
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

        var (part, place) = (
            column.Part ?? (key.IsBalance ? Part.End : Part.Income),
            $"{(row.Sheet is null ? "" : $"sheet '{row.Sheet}', ")}row {row.Number}, {key}"
        );
        var amount = table.Amount(cell, _ =>
            _cells.Where(other => Headings.KeyOf(other.Key) is not null).Select(other => other.Column.In(other.Row))
        );

        // The form prints brackets around unpaid and withdrawn capital to show that they are subtracted.
        if (column.Part is not null && amount.Bracketed && key.Number is 1425 or 1430)
            amount = amount with { Value = -amount.Value };
        if (key.IsBalance == (part != Part.Income))
        {
            sections.Add(part, key, amount, place);
        }
        else
        {
            draft.Fail(
                place,
                $"The line is under the headings of the {(key.IsBalance ? "income statement" : "balance sheet")}."
            );
        }
    }
}
