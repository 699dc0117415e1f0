using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Reads a book from each sheet that has its header.</summary>
internal sealed partial class BookTable(TableFile table, Unit givenUnit, BookDraft book)
{
    private readonly List<string> _unreadSheets = [];
    private string? _sheet;

    private BookColumns _columns = null!;
    private StatedUnit? _titleUnit;
    private decimal _sum;
    private decimal _sumAtLastTotal;
    private int _rows;

    public void Read(CancellationToken cancellation)
    {
        var rows = RecordTables.Walk(table, row => BookColumns.In(row) is not null, cancellation);
        foreach (var (row, header) in rows.TakeWhile(_ => !book.IsHopeless))
        {
            if (row.Sheet != _sheet)
                StartSheet(row.Sheet!);

            if (header is null)
                ReadTitle(row);
            else if (ReferenceEquals(row, header.Row))
                ReadHeader(row);
            else
                ReadRow(row, header);
        }

        if (_columns is null && !book.IsHopeless)
            throw new InputException(new Message("book.noHeader", ("file", table.Name)));
        if (_unreadSheets.Count > 0)
            book.Warn(new Message("book.unreadSheets", ("sheets", _unreadSheets)) { Code = "unreadSheets" });
    }

    private void StartSheet(string sheet)
    {
        _sheet = sheet;

        _titleUnit = null;
        _sum = 0;
        _sumAtLastTotal = 0;
        _unreadSheets.Add(sheet);
    }

    private void ReadTitle(Row row)
    {
        if (row.Number > RecordTables.MaxTitleRows)
            return;
        var units = row.Cells.Select(cell => UnitText.In(Words.Of(cell.Text)));
        _titleUnit = units.LastOrDefault(unit => unit is not null) ?? _titleUnit;
    }

    private void ReadHeader(Row row)
    {
        var columns = BookColumns.In(row)!;
        _columns = columns;
        _unreadSheets.Remove(row.Sheet!);
        var unknown = row
            .Cells.Where((cell, column) => column != columns.Code && !cell.IsEmpty && Headings.FieldOf(cell) is null)
            .Select(cell => cell.Text)
            .Take(10)
            .ToList();
        if (columns.Exposure < 0 && unknown.Count > 0)
            book.Warn(new Message("book.noExposureColumn", ("columns", unknown)) { Code = "unknownColumns" });
    }

    private void ReadRow(Row row, TableHeader header)
    {
        var exposure = table.Amount(row[_columns.Exposure], rows =>
            rows.Where(other => other.Sheet == _sheet).Select(other => other[_columns.Exposure])
        );
        var unit = exposure.Value is null ? null : UnitOf(row);
        if (IsTotal(row))
        {
            CheckTotal(row, exposure);
        }
        else if ((header.Misalignment(row) ?? unit?.Fault) is { } fault)
        {
            book.Fail(table.At(row), fault);
        }
        else
        {
            book.Add(table.At(row), row[_columns.Code], exposure, unit?.Unit ?? givenUnit);
            _sum += exposure.Value ?? 0;
            _rows++;
        }
    }

    private StatedUnit? UnitOf(Row row)
    {
        if (row[_columns.Unit] is { IsBlank: false, Text: var text })
            return UnitText.In(Words.Of(text)) ?? StatedUnit.NotUnderstood(text);

        // Under a heading in hryvnias, a loan in another currency is given as its equivalent.
        if (_columns.HeadingUnit is { } stated)
            return stated;
        var currency = row[_columns.Currency];
        if (currency.IsBlank || currency.Code == "980" || UnitText.In(Words.Of(currency.Text))?.Unit is not null)
            return _titleUnit;
        return new StatedUnit(null, new Message("book.foreignCurrency", ("currency", currency.Text)));
    }

    private bool IsTotal(Row row) =>
        !row[_columns.Code].Text.Any(char.IsAsciiDigit) && row.Cells.Any(cell => Total().IsMatch(Words.Of(cell.Text)));

    /// <summary>A total is no borrower. One that does not add up shows that rows are lost or misread.</summary>
    private void CheckTotal(Row row, ParsedAmount total)
    {
        if (total.Value is not { } stated || book.Errors.Count > 0)
            return;

        // Each row may have been rounded to the digits that the total shows.
        var slack = _rows * 0.5m / (decimal)Math.Pow(10, stated.Scale);
        var isSubtotal = Math.Abs(stated - (_sum - _sumAtLastTotal)) <= slack;
        if (!isSubtotal && Math.Abs(stated - _sum) > slack)
            book.Fail(table.At(row), new Message("book.wrongTotal", ("total", stated), ("sum", _sum)));
        _sumAtLastTotal = _sum;
    }

    [GeneratedRegex(@"^(разом|[ув]сього|підсумок|загалом|итого|(grand |sub)?total)\b")]
    private static partial Regex Total();
}
