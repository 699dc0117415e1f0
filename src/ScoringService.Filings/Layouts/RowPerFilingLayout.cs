using ScoringService.Core.Resolution;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Layouts;

/// <summary>A table with a filing, or one of its forms, on each row and a column for each line.</summary>
internal sealed class RowPerFilingLayout
{
    private const int RowsSampled = 1000;

    private readonly TableFile _table;

    private readonly ReadOptions _options;
    private readonly TableHeader _header;
    private readonly FilingColumns _columns;
    private readonly RowDetails _details;
    private readonly FormTitle _title;
    private readonly StatedPeriod? _period;
    private readonly Unit? _unit;
    private readonly Unit? _askedUnit;
    private readonly bool _unitsDiffer;
    private readonly int[] _unheaded;
    private readonly IReadOnlyList<Message> _notes;

    public RowPerFilingLayout(
        TableFile table,
        List<Row> above,
        Row header,
        ReadOptions options,
        FormTitle? earlier = null
    )
    {
        if (above is [.. var higher, var last] && HeaderRows.Qualifies(last))
        {
            header = HeaderRows.Join(header, last);
            above = higher;
        }

        _table = table;

        _options = options;
        _header = new TableHeader(header, table.Separator);
        _columns = new FilingColumns(header, options);
        _details = new RowDetails(_columns);
        if (_columns.Amounts.Count == 0 && CodedLines.AreOldCodes(header.Cells))
            throw new InputException(new Message("table.oldCodes"));

        var strays = above.FindAll(row =>
            row.HoldsAmounts() && !FormTitle.Explains(row) && !BlockHeader.IsNumbering(row)
        );
        _title = FormTitle.Of(above.Except(strays));
        TitleGaps.TakeFromName(_title, earlier ?? FormTitle.OfSheet(header.Sheet));
        _period = PeriodOfTitle();

        var asked = new RequestedDetails(options);
        var units = _columns.Amounts.Select(column => column.Unit).OfType<StatedUnit>().Distinct().ToList();
        var common = _title.Unit ?? (units.Count == 1 ? units[0] : null);
        if (units.Append(common).Select(asked.Against).FirstOrDefault(fault => fault is not null) is { } unitFault)
            throw new InputException(unitFault);
        _unit = common?.Unit;
        _askedUnit = asked.Unit;
        _unitsDiffer = units.Exists(unit => unit != common);

        // Data tools write an index, with no heading, in the first column.
        _unheaded = [.. Enumerable.Range(1, header.Cells.Length - 1).Where(column => header[column].IsEmpty)];
        _notes = [.. Notes.UnknownColumns(_columns.Unknown), .. Notes.UnknownRows(strays.ConvertAll(Unused.NameOf))];
    }

    /// <summary>True for another header, as where files of different forms are joined end to end.</summary>
    public bool IsReplacedBy(Row row) =>
        _columns.Fields.TryGetValue(
            _columns.Fields.ContainsKey(Field.Edrpou) ? Field.Edrpou : Field.Year,
            out var column
        )
        && row[column].Text is [> '9', ..]
        && !_header.IsRepeatedBy(row)
        && FilingColumns.IsHeader(row);

    public RowPerFilingLayout Under(Row header) => new(_table, [], header, _options, _title);

    /// <summary>
    /// True for a row among the filings that holds only a unit, a period or a word on consolidation, which is of the
    /// rows below.
    /// </summary>
    public static bool IsTitle(Row row) =>
        (row[0].IsEmpty || row[1].IsEmpty)
        && row.Cells.Where(cell => !cell.IsEmpty).Take(2).ToList() is [{ HoldsAmount: false }]
        && FormTitle.Of([row]) is { Unit: not null } or { Period: not null } or { IsConsolidated: not null };

    public RowPerFilingLayout With(Row remarks) => Under(HeaderRows.Join(_header.Row, remarks));

    public RowPerFilingLayout After(Row title) => new(_table, [title], _header.Row, _options, _title);

    /// <summary>A title under the last row comes too late for the rows above, so it must agree with them.</summary>
    public FilingRecord ReadFootnote(Row row) =>
        FormTitle.Of([row]).Unit is { } stated
        && stated.Unit != (_unit ?? new RequestedDetails(_options).Unit ?? Unit.Thousands)
            ? FilingRecord.Failed(_table.At(row), new Message("table.unitBelow"))
            : FilingRecord.Skipped(_table.At(row), new Message("skip.title"));

    /// <summary>Null for a repeat of the header.</summary>
    public FilingRecord? Read(Row row)
    {
        if (_header.IsRepeatedBy(row))
            return null;
        var position = _table.At(row);
        if ((_title.IsPlan ? new Message("skip.plan") : _details.WhySkipped(row)) is { } reason)
            return FilingRecord.Skipped(position, reason);

        var draft = _options.NewDraft();
        var isIncome = ReadDetails(row, draft);
        if ((_header.Misalignment(row) ?? CutShort(row)) is { } fault)
        {
            return FilingRecord.Failed(position, fault, draft.Edrpou, draft.Year) with
            {
                Half = HalfOf(row, draft, isIncome),
            };
        }

        var sections = new SectionDrafts(draft);
        var notes = ReadAmounts(row, draft, sections);
        if (
            _columns is { HasBalance: true, HasIncome: true }
            && sections.HasAmounts(isIncome == true ? StatementPart.End : StatementPart.Income)
        )
        {
            isIncome = null;
        }

        var half = HalfOf(row, draft, isIncome);
        if (_unitsDiffer)
            draft.Unit = Unit.Thousands;
        sections.Open(StatementPart.End);
        var statement = sections.Build();
        if (half is { IsIncome: false } && statement is { Income: not null })
            statement = statement with { Income = null };
        var record = FilingRecord.From(position, statement, draft, notes);
        return half is null ? record : record with { Half = half };
    }

    /// <summary>Lost cells would be read as zeros, so a short row passes only where short rows are the rule.</summary>
    private Message? CutShort(Row row) =>
        _header.Shortness(row) is { } fault && !(_table.OmitsEmptyEnds ??= AreMostRowsShort()) ? fault : null;

    private bool AreMostRowsShort()
    {
        var areShort = _table
            .Rows.SkipWhile(row => row.Number <= _header.Row.Number)
            .Take(RowsSampled)
            .TakeWhile(row => !IsReplacedBy(row))
            .Where(row => !IsTitle(row))
            .Select(row => _header.Shortness(row) is not null)
            .ToList();
        var count = areShort.Count(isShort => isShort);
        return count > 1 && 2 * count >= areShort.Count;
    }

    /// <summary>A title's period holds for rows that give none. With a year column, only its months can.</summary>
    private StatedPeriod? PeriodOfTitle()
    {
        var asked = new RequestedDetails(_options);
        if (_columns.Details.ContainsKey(RowDetail.Period))
            return null;
        if (_columns.Fields.ContainsKey(Field.Year))
        {
            var months = _columns.Fields.ContainsKey(Field.Months) ? null : _title.Period?.Months;
            if (months is null or 12)
                return null;
            return asked.Against(months) is { } other ? throw new InputException(other) : _title.Period;
        }

        if (asked.Year is null && _title is { Period: not { Year: not null }, UnclearPeriod: null })
            throw new InputException(new Message("table.noYearColumn"));
        var (period, fault) = asked.PeriodUnder(_title);
        return fault is null ? period : throw new InputException(fault);
    }

    /// <summary>Returns whether the row is an income statement or a balance. Null when it is both.</summary>
    private bool? ReadDetails(Row row, StatementDraft draft)
    {
        draft.Consolidated = _title.IsConsolidated;
        var isIncome = _details.ReadForm(row, draft);
        if (_period is not null)
            RequestedDetails.Set(draft, _period);
        if (_title.Firm.Code is not null && !_columns.Fields.ContainsKey(Field.Edrpou))
            new RequestedDetails(_options).Apply(draft, _title.Firm, form: null);
        foreach (var (field, column) in _columns.Fields)
        {
            if (field != Field.Unit)
                Headings.Set(draft, field, row[column]);
        }

        // An interim title is of its own year, and the years before it may be whole or not.
        if (
            _period is { Year: not null, Months: < 12 }
            && draft.Year != _period.Year
            && !_columns.Fields.ContainsKey(Field.Months)
        )
        {
            draft.Fail("months", new Message("table.noMonthsColumn"));
        }

        foreach (var (rating, column) in _columns.Ratings)
            draft.Rate(rating, row[column].IsBlank ? null : row[column].Text);
        draft.Unit = _unit ?? draft.Unit;
        _details.ReadUnit(row, draft);
        _details.ReadPeriod(row, draft);
        return _columns.HasBalance == _columns.HasIncome ? isIncome : _columns.HasIncome;
    }

    /// <summary>Returns the row's notes.</summary>
    private IReadOnlyList<Message> ReadAmounts(Row row, StatementDraft draft, SectionDrafts sections)
    {
        var notes = _notes;
        Func<IEnumerable<Row>, IEnumerable<Cell>> amountsIn = AmountsIn;
        var rowUnit = _unit ?? (draft.Unit == _askedUnit ? null : draft.Unit);
        if (row.Sheet is not null)
        {
            draft.Unit ??= CellFormat.UnitOf(
                _columns.Amounts.Where(one => one.Key.IsMoney).Select(one => row[one.Column])
            );
        }
        if (row.IsHidden)
            notes = [.. notes, .. Notes.HiddenRows([row.Number])];
        foreach (var (column, key, part, stated) in _columns.Amounts)
        {
            var cell = row[column];
            var (amount, own) = CellFormat.Settle(
                cell,
                key,
                _table.Amount(cell, amountsIn),
                stated?.Unit ?? rowUnit,
                _askedUnit
            );
            if (_unitsDiffer)
            {
                amount = draft.ToThousands(own ?? stated?.Unit ?? draft.Unit ?? Unit.Thousands, key, amount);
            }
            else if (own is { } unit)
            {
                amount = amount with
                {
                    Value = (draft.Unit ?? Unit.Thousands).FromThousands(unit.ToThousands(amount.Value!.Value)),
                };
            }
            if (sections.Add(part, key, amount) is not { } error)
                continue;
            if (part == StatementPart.PreviousIncome)
            {
                notes =
                [
                    .. notes,
                    new Message("reading.previousNotUsed", ("fault", Cells.Describe(row, column, error))),
                ];
            }
            else
            {
                draft.Fail(_header.Row[column].Text, error);
            }
        }

        var width = _header.Row.Cells.Length;
        if (_unheaded.Length == 0 && row.Cells.Length <= width)
            return notes;
        var unheaded = _unheaded.Concat(Enumerable.Range(width, Math.Max(0, row.Cells.Length - width)));
        return
        [
            .. notes,
            .. Notes.UnknownColumns([.. unheaded.Where(column => row[column].HoldsAmount).Select(Cells.Letters)]),
        ];
    }

    private Half? HalfOf(Row row, StatementDraft draft, bool? isIncome) =>
        isIncome is null
            ? null
            : new Half(isIncome.Value, draft.Year, draft.Months)
            {
                Unit = _unitsDiffer ? Unit.Thousands : draft.Unit,
                Version = _details.VersionOf(row),
                IsForm = _columns.AreOfForm,
                IsConsolidated = draft.Consolidated == true,
            };

    private IEnumerable<Cell> AmountsIn(IEnumerable<Row> rows) =>
        rows.Where(row => row.Sheet == _header.Row.Sheet && row.Number > _header.Row.Number)
            .SelectMany(row => _columns.Amounts.Select(amount => row[amount.Column]));
}
