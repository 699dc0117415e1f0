using ScoringService.Core.Books;
using ScoringService.Core.Lending;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Reads a loan's details and pledges from its row, and tells the book of each faulty cell.</summary>
internal sealed class LoanCells(
    ListTable table,
    BookColumns columns,
    BookUnits units,
    BookOptions options,
    BookDraft book
)
{
    private readonly LoanColumns _details = columns.Details;
    private readonly PledgeKinds _kinds = new(options.Kinds);

    private readonly Dictionary<ListColumn, string?> _headedKinds = columns
        .Details[LoanFields.CollateralValue]
        .ToDictionary(column => column, column => PledgeKinds.Guess(column.Heading));

    public string? LoanOf(Row row) => LoanValues.Text(Shown(row, LoanFields.Loan));

    /// <summary>True when the row says what a pledge is. A bare value may be an unlabelled total.</summary>
    public bool NamesPledge(Row row) =>
        !Own(row, LoanFields.CollateralId).IsBlank
        || (!Own(row, LoanFields.CollateralKind).IsBlank && !Own(row, LoanFields.CollateralValue).IsBlank);

    public bool ValuesPledge(Row row) => columns.Amount(Own(row, LoanFields.CollateralValue)).Value > 0;

    /// <summary>Its other amounts follow <paramref name="owed"/>, the exposure's column, where they state no unit.</summary>
    public LoanEntry Read(Row row, Edrpou firm, string? loan, decimal? exposure, ListColumn? owed)
    {
        var currency = units.CurrencyOf(row, owed);
        var (days, isRestructured, regulatoryClass) = (0, false, (int?)null);
        foreach (var column in _details[LoanFields.DaysPastDue])
        {
            Check(row, column, LoanValues.ReadDays(row.Shown(column.Index), out var ofColumn));
            days = Math.Max(days, ofColumn);
        }

        foreach (var column in _details[LoanFields.Restructured])
        {
            Check(row, column, LoanValues.ReadRestructured(row.Shown(column.Index), out var ofColumn));
            isRestructured |= ofColumn;
        }

        foreach (var column in _details[LoanFields.RegulatoryClass])
            Check(row, column, LoanValues.ReadClass(row.Shown(column.Index), out regulatoryClass));

        var name = LoanValues.Text(Shown(row, LoanFields.Name));
        var terms = new BookLoan(firm, exposure)
        {
            // Under a borrower's own row, the same column may list its contracts.
            Name = name is null || BorrowerRows.NamesContract(name) ? null : name,
            Loan = loan,
            Undrawn = Undrawn(row, currency, owed),
            Currency = currency,
            DaysPastDue = days,
            Restructured = isRestructured,
            Group = LoanValues.Group(Shown(row, LoanFields.Group)),
            RegulatoryClass = regulatoryClass,
        };
        return new LoanEntry(table.File.At(row), terms, Pledges(row, currency, owed));
    }

    /// <summary>A loan that is over its limit shows less than nothing undrawn.</summary>
    private decimal Undrawn(Row row, string currency, ListColumn? owed)
    {
        if (_details[LoanFields.Undrawn] is not [var column])
            return 0;
        var isInHryvnias = !columns[column].IsInLoanCurrency && owed is not null && columns.IsPlainHryvnias(owed);
        var cell = row[column.Index];
        return columns.Amount(cell).Value < 0
            ? 0
            : Amount(row, column, cell, isInHryvnias ? BookLoan.Hryvnia : currency, owed) ?? 0;
    }

    private List<PledgeEntry>? Pledges(Row row, string loanCurrency, ListColumn? owed)
    {
        List<PledgeEntry>? pledges = null;
        var values = _details[LoanFields.CollateralValue];
        var id = values.Count == 1 ? LoanValues.Text(Shown(row, LoanFields.CollateralId)) : null;
        var stated = values.Count == 1 ? LoanValues.Text(Shown(row, LoanFields.CollateralKind)) : null;
        var ownCurrency = Shown(row, LoanFields.CollateralCurrency);
        foreach (var column in values)
        {
            var currency =
                !ownCurrency.IsBlank ? units.Iso(ownCurrency.Text)
                : columns[column].IsInLoanCurrency ? loanCurrency
                : BookLoan.Hryvnia;
            var value = Amount(row, column, row[column.Index], currency, owed);
            var kind = stated is null ? _headedKinds[column] : _kinds.Of(stated);
            if (value > 0 || (id is not null and not "0" && value is null))
                (pledges ??= []).Add(new PledgeEntry(table.File.At(row), id is "0" ? null : id, kind, value, currency));
        }

        return pledges;
    }

    /// <summary>In thousands of hryvnias. Null when it is blank or faulty.</summary>
    private decimal? Amount(Row row, ListColumn column, Cell cell, string currency, ListColumn? owed)
    {
        var parsed = columns.Amount(cell);
        if (parsed is { Error: null, Value: null or 0 })
            return parsed.Value;

        var unit = units.OfDetail(row, column, owed);
        var amount = unit.Unit is { } known ? known.ToThousands(parsed.Value ?? 0) : 0;
        var isConverted =
            !columns[column].NamesHryvnia && (options.AreEquivalents != true || columns[column].IsInLoanCurrency);
        var fault = parsed.Error
            ?? (cell.Format is { IsPercent: true } ? new Message("book.percentage") : null)
            ?? (unit.Unit is null ? unit.Fault : null)
            ?? (isConverted ? options.Rates.Convert(currency, ref amount) : null)
            ?? BookDraft.FaultInAmount(amount);
        Check(row, column, fault);
        return fault is null ? Money.Round(amount) : null;
    }

    private void Check(Row row, ListColumn column, Message? fault)
    {
        if (fault is not null)
            book.FailDetail(table.File.At(row), column.InCell(row, fault));
    }

    private Cell Shown(Row row, string field) =>
        _details[field] is [var column, ..] ? row.Shown(column.Index) : Cell.Empty;

    private Cell Own(Row row, string field) => _details[field] is [var column, ..] ? row[column.Index] : Cell.Empty;
}
