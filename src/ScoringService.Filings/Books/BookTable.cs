using ScoringService.Core.Lending;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Reads the loans of one sheet.</summary>
internal sealed class BookTable
{
    private const int MaxTotals = 200_000;

    private readonly ListTable _table;
    private readonly BookDraft _book;
    private readonly ListColumn _code;
    private readonly BookColumns _columns;
    private readonly BookUnits _units;
    private readonly LoanCells _cells;
    private readonly SheetTotals _totals = new();
    private readonly Dictionary<ListColumn, decimal> _sums;
    private readonly BookNotes _notes;
    private readonly BorrowerRows _borrowers;
    private ExposureChoice _choice;
    private (int Rows, decimal Sum) _hidden;
    private (int Rows, decimal Sum) _closed;
    private string _lastCode = "";
    private (Edrpou? Firm, string? Loan)? _lastLoan;
    private int _rows;
    private int _totalCount;

    public BookTable(ListTable table, BookOptions options, BookDraft book)
    {
        _table = table;
        _book = book;
        _code = table.ChooseCode();
        _columns = new BookColumns(table, _code);
        _choice = ExposureChoice.In(table, _columns);
        _units = new BookUnits(table, _columns, options);
        _cells = new LoanCells(table, _columns, _units, options, book);
        _notes = new BookNotes(table);
        _borrowers = new BorrowerRows(table, _code, _columns, AmountAsWritten);
        _sums = _columns.Amounts.Union(_choice.Columns).ToDictionary(column => column, _ => 0m);
    }

    /// <summary>False for a sheet of codes with nothing that could be an exposure.</summary>
    public bool HasAmounts => _choice.Columns.Count + _choice.Rivals.Count > 0;

    private ListColumn? Owed => _choice.Columns.FirstOrDefault();

    public TableReading Read()
    {
        foreach (var (row, kind) in _borrowers.Mark(_table.Rows(_code, HasAmount)).TakeWhile(_ => !_book.IsHopeless))
        {
            var hasCode = FirmCodes.LooksLikeCode(row.Shown(_code.Index));
            if (kind == RowKind.Repeat)
                _table.Skip(row);
            else if (kind == RowKind.Pledge || (kind != RowKind.Total && IsFurtherRow(row)))
                ReadFurtherRow(row);
            else if (kind == RowKind.Layout || (!hasCode && BookNotes.IsRemark(row)))
                ReadNote(row);
            else if (kind == RowKind.Total || (!hasCode && BookNotes.IsBranch(row)))
                ReadTotal(row, leads: kind != RowKind.Total);
            else
                ReadFirm(row);
        }

        Check();
        _book.Date = BookDate.Of(_table, _notes.ColumnDate, Owed);
        var used = _choice
            .Columns.Select(column => (BookOptions.Exposure, column))
            .Concat(_columns.Currencies.Select(column => (BookOptions.Currency, column)))
            .Concat(_columns.Units.Select(column => (BookOptions.UnitColumn, column)))
            .Concat(_columns.Details.Used)
            .Prepend((FirmCodes.Field, _code));
        return _table.Describe(_rows, used, column => _sums.TryGetValue(column, out var sum) ? sum : null) with
        {
            Exposure = _book.Exposure,
            Unit = _units.Unit?.CamelCase(),
            UnitSource = _units.Source?.CamelCase(),
        };
    }

    private bool HasAmount(Row row) =>
        _choice
            .Columns.Concat(_choice.Rivals)
            .Select(column => row[column.Index])
            .Any(cell => cell.Text is ['#', ..] || _columns.Amount(cell) is { Value: not null } or { Ambiguous: true });

    private bool OwesNothing(Row row) =>
        _choice
            .Columns.Concat(_choice.Rivals)
            .All(column => _columns.Amount(row[column.Index]) is { Value: null, Error: null });

    /// <summary>While the column is in question, the first that could be it shows which rows are subtotals.</summary>
    private decimal? AmountAsWritten(Row row) =>
        (_choice.Columns.Count > 0 ? _choice.Columns : _choice.Rivals.Take(1)).Sum(column =>
            _columns.Amount(row[column.Index]).Value
        );

    /// <summary>True for a row that owes nothing and belongs to the loan above: its code is blank, merged or the same.</summary>
    private bool IsFurtherRow(Row row)
    {
        if (_lastLoan is not var (_, last) || !OwesNothing(row) || (_cells.LoanOf(row) ?? last) != last)
            return false;
        var (own, shown) = (row[_code.Index], row.Shown(_code.Index));
        return (own.IsEmpty && !shown.IsEmpty && shown.Text == _lastCode)
            || ((shown.IsBlank || shown.Text == _lastCode) && _cells.NamesPledge(row));
    }

    private void ReadFurtherRow(Row row)
    {
        var isOwn = FirmCodes.Read(row.Shown(_code.Index), out var own) is null;
        var firm = isOwn ? own : _lastLoan?.Firm;
        if (_table.Misalignment(row) is { } cause)
        {
            _book.Fail(_table.File.At(row), cause);
        }
        else if (firm is { } borrower)
        {
            var entry = _cells.Read(row, borrower, _cells.LoanOf(row) ?? _lastLoan?.Loan, exposure: null, Owed);
            if (entry.IsFurtherRow)
                _book.Add(entry);
        }
    }

    private void ReadFirm(Row row)
    {
        var code = row.Shown(_code.Index);
        var (amount, written, step, fault) = ReadExposure(row);
        var loan = _cells.LoanOf(row);

        // Under a merged code, a row that has neither a debt nor a loan of its own.
        if (row[_code.Index].IsEmpty && !code.IsEmpty && amount is null && fault is null && loan is null)
            return;

        var codeFault = FirmCodes.ReadBorrower(code, out var firm);
        var isSoleTrader =
            codeFault is not null && FirmCodes.IsSoleTrader(code) && BookDraft.FaultInAmount(amount ?? 0) is null;
        var cause = _table.Misalignment(row)
            ?? (codeFault is null || isSoleTrader ? null : _code.InCell(row, codeFault))
            ?? fault
            ?? (BookDraft.FaultInExposure(firm, amount) is { } odd ? Owed!.InCell(row, odd) : null);
        if (cause is not null)
            _book.Fail(_table.File.At(row), cause);
        else if (isSoleTrader)
            _book.AddSoleTrader(amount);
        else
            _book.Add(_cells.Read(row, firm, loan, amount is { } owed ? Money.Round(owed) : null, Owed));
        _lastLoan = (cause is null && !isSoleTrader ? firm : null, loan);

        _notes.AddFirm(row);
        _rows++;
        _totals.AddRow(written, amount ?? 0, step, row.IsHidden, startsFirm: code.Text != _lastCode);
        _lastCode = code.Text;
        if (row.IsHidden)
            _hidden = (_hidden.Rows + 1, _hidden.Sum + (amount ?? 0));
        if (amount > 0 && _notes.IsClosed(row))
            _closed = (_closed.Rows + 1, _closed.Sum + amount.Value);
        foreach (var column in _columns.Amounts)
        {
            if (!_choice.Columns.Contains(column))
                _sums[column] += _columns.Amount(row[column.Index]).Value ?? 0;
        }

        if (fault is null && amount is null or 0)
            _choice = _choice.WithoutExposureIn(row, _columns);
    }

    /// <summary>In thousands: of hryvnias, and of the currency that it is written in, with one in its last digit.</summary>
    private (decimal? Amount, decimal Written, decimal Step, Message? Fault) ReadExposure(Row row)
    {
        (decimal? Amount, decimal Written, decimal Step) sum = default;
        foreach (var column in _choice.Columns)
        {
            var cell = row[column.Index];
            var parsed = _columns.Amount(cell);
            if (parsed.Error is not null)
                return (null, 0, 0, column.InCell(row, parsed.Error));
            if (parsed.Value is not { } value)
                continue;
            _sums[column] += value;
            if (cell.Format is { IsPercent: true })
                return (null, 0, 0, column.InCell(row, new Message("book.percentage")));

            // Zero is the same in any unit and currency.
            var unit = value == 0 ? new StatedUnit(Unit.Thousands) : _units.Take(row, column, cell);
            var written = unit.Unit?.ToThousands(value) ?? 0;
            var amount = written;
            if (((value == 0 ? null : _units.Convert(row, column, ref amount)) ?? unit.Fault) is { } fault)
                return (null, 0, 0, column.InCell(row, fault));
            sum = (
                (sum.Amount ?? 0) + amount,
                sum.Written + written,
                unit.Unit!.Value.ToThousands(BookTotals.StepOf(value))
            );
        }

        return (sum.Amount, sum.Written, sum.Step, null);
    }

    private void ReadNote(Row row)
    {
        if (_cells.NamesPledge(row) && _cells.ValuesPledge(row))
            _book.FailDetail(_table.File.At(row), new Message("book.strayPledge"));
        _table.Skip(row);
        _lastLoan = null;
        _totals.AddHeading();
        _notes.AddNote(row);
    }

    private void ReadTotal(Row row, bool leads)
    {
        _table.Skip(row);
        _lastLoan = null;
        if (leads)
            _notes.AddNote(row);
        if (++_totalCount > MaxTotals)
            _book.Fail(_table.File.At(row), new Message("book.tooMany", ("limit", BookDraft.MaxBorrowers)));
        var cells = _choice.Columns.ConvertAll(column => row[column.Index]);
        var amounts = cells.ConvertAll(_columns.Amount);
        if (
            !amounts.Exists(amount => amount.Value is not null)
            || amounts.Exists(amount => amount.Error is not null)
            || _units.OfTotal(row, _choice.Columns[0], cells[0]) is not { } unit
        )
        {
            _totals.AddHeading();
            return;
        }

        var total = amounts.Sum(amount => amount.Value ?? 0);
        var step =
            cells[0] is { IsNumber: true, Format: { } format } && format.Decimals > total.Scale
                ? new decimal(1, 0, 0, false, (byte)Math.Min(format.Decimals, 10))
                : BookTotals.StepOf(total);
        _totals.AddTotal(
            _table.File.At(row),
            unit.ToThousands(total),
            unit.ToThousands(step * cells.Count),
            unit.ToThousands(1),
            leads
        );
    }

    private void Check()
    {
        if (_choice.Rivals.Count > 0)
        {
            _book.Ask(
                _table.Position.Describe(new Message("book.whichExposure", ("columns", WithSums(_choice.Rivals))))
            );
        }

        if (_units.Fault(_notes.Units, _notes.BranchUnits) is { } fault)
            _book.Fail(_table.Position, fault);
        if (_book.Errors.Count == 0 && _notes.Dates.Count > 1 && _rows > _book.Exposures.Count)
            _book.Fail(_table.Position, new Message("book.severalDates", ("dates", _notes.Dates.ToList())));
        if (_book.Errors.Count == 0)
            _totals.Check(_book);
        foreach (
            var warning in Warnings()
                .Concat(_borrowers.Warnings())
                .Concat(_units.Warnings())
                .Concat(_columns.Details.Warnings)
                .Concat(Owed is null ? [] : _columns.Details.Unread)
        )
        {
            _book.Warn(warning);
        }
    }

    private List<Message> WithSums(List<ListColumn> columns) =>
        [
            .. columns
                .Take(20)
                .Select(column => new Message(
                    "book.columnSum",
                    ("column", column.ToMessage()),
                    ("sum", _sums[column])
                )),
        ];

    private IEnumerable<Message> Warnings()
    {
        if (_choice is { IsAssumed: true, Columns: [var taken] })
            yield return new("book.exposureAssumed", ("column", taken.ToMessage())) { Code = "exposureAssumed" };
        if (_choice.Columns is [var empty, ..] && _rows > 0 && _book.Exposure is null or 0)
            yield return new("book.nothingOwed", ("column", empty.ToMessage())) { Code = "nothingOwed" };
        if (WithSums(_choice.NotAdded.FindAll(column => _sums[column] != 0)) is [_, ..] others)
            yield return new("book.otherDebt", ("columns", others)) { Code = "otherDebt" };
        if (WithSums(_choice.Hidden) is [_, ..] hidden)
            yield return new("book.hiddenColumns", ("columns", hidden)) { Code = "hiddenColumns" };
        if (_closed.Rows > 0)
        {
            yield return new("book.closedLoans", ("count", _closed.Rows), ("sum", _closed.Sum))
            {
                Code = "closedLoans",
            };
        }
        if (_hidden is (> 0 and var count, var sum))
            yield return new("book.hiddenRows", ("count", count), ("sum", sum)) { Code = "hiddenRows" };

        var headings = _table
            .Columns.Where(column => column != _code && !_columns.Details.IsText(column))
            .Select(column => new Cell(column.Heading));
        var unknown = headings.Where(cell => !cell.IsEmpty && Headings.FieldOf(cell) is null).Select(cell => cell.Text);
        if (!HasAmounts && _table.Named(BookOptions.Exposure) is null && unknown.Take(10).ToList() is [_, ..] names)
            yield return new("book.noExposureColumn", ("columns", names)) { Code = "unknownColumns" };
    }
}
