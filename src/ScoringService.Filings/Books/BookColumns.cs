using System.Text.RegularExpressions;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Sorts a loan list's columns, other than its codes, by what they hold.</summary>
internal sealed partial class BookColumns
{
    private readonly ListTable _table;
    private readonly Dictionary<ListColumn, ExposureHeading> _headings = [];
    private readonly bool _hasLoanCurrency;

    public BookColumns(ListTable table, ListColumn code)
    {
        _table = table;
        Details = new LoanColumns(table, code);
        var others = table.Columns.FindAll(column => column != code && !Details.IsText(column));
        foreach (var column in table.Columns)
            _headings[column] = ReadHeading(column);
        _hasLoanCurrency = _headings.Values.Any(heading => heading.IsInLoanCurrency);

        Units = table.Named(BookOptions.UnitColumn)
            ?? others.FindAll(column => Headings.FieldOf(new Cell(column.Heading)) == Field.Unit);
        var named = table.Named(BookOptions.Currency);
        others.RemoveAll(column => Units.Contains(column) || (IsOfCollateral(column) && HoldsCurrencies(column)));
        Currencies = named ?? others.FindAll(column => !Details.IsTaken(column) && HoldsCurrencies(column));
        Blank = named is null
            ? others.FindAll(column => column.Sample.Count == 0 && !IsOfCollateral(column) && !Details.IsTaken(column))
            : [];
        Amounts = others.FindAll(column => !Currencies.Contains(column) && HoldsAmounts(column));
    }

    public LoanColumns Details { get; }

    public List<ListColumn> Units { get; }

    public List<ListColumn> Currencies { get; }

    /// <summary>Those with no value yet. One may turn out to name the currency of foreign loans alone.</summary>
    public List<ListColumn> Blank { get; }

    public List<ListColumn> Amounts { get; }

    public ExposureHeading this[ListColumn column] => _headings[column];

    public static bool IsOfCollateral(ListColumn column) => Collateral().IsMatch(column.Heading);

    /// <summary>One decimal mark holds for all the amounts of the sheet.</summary>
    public ParsedAmount Amount(Cell cell) =>
        _table.File.Amount(CellFormat.Split(cell), rows =>
            rows.Where(row => row.Sheet == _table.Sheet)
                .SelectMany(row => Amounts.Select(column => CellFormat.Split(row[column.Index])))
        );

    /// <summary>True when it is in hryvnias, and nothing hints that the list's other amounts may not be.</summary>
    public bool IsPlainHryvnias(ListColumn column) =>
        this[column] is { NamesHryvnia: true, IsEquivalent: false } && !_hasLoanCurrency;

    public static bool IsAmount(Cell cell) =>
        cell.Format is not { IsPercent: true }
        && (cell.Text[0] == '#' || AmountText.Parse(CellFormat.Split(cell).Text, DecimalMark.Point).Error is null);

    /// <summary>A bare «Еквівалент» is of the amount to its left.</summary>
    private ExposureHeading ReadHeading(ListColumn column)
    {
        var heading = ExposureHeading.Of(column.Heading);
        if (heading is not { IsClear: true, NamesHryvnia: true, Meaning: Meaning.Unknown or Meaning.Amount })
            return heading;
        var left = _table.Columns.Take(column.Index).Reverse().Take(3).FirstOrDefault(HoldsAmounts);
        return left is not null && !this[left].NamesHryvnia && (heading.IsEquivalent || this[left].IsInLoanCurrency)
            ? heading with
            {
                Meaning = this[left].Meaning,
                IsClear = this[left].IsClear,
            }
            : heading with
            {
                Meaning = heading.IsEquivalent ? Meaning.Amount : heading.Meaning,
            };
    }

    /// <summary>A column that is plainly headed as what is owed counts whatever it holds, so that its faults are told.</summary>
    private bool HoldsAmounts(ListColumn column) =>
        this[column] switch
        {
            { Meaning: Meaning.Detail } => false,
            { Meaning: >= Meaning.Amount, IsClear: true } => true,
            { Meaning: Meaning.Unknown } when column.Heading == "" && column.Index == 0 => false,
            _ => column.Holds(IsAmount, share: 0.5)
                && !HoldsCurrencies(column)
                && !ListColumn.AreCodes(column.Sample, fewest: 3),
        };

    /// <summary>Amounts may be 840 or 980 by chance, and a column headed «Валюта» may hold codes unknown here.</summary>
    private bool HoldsCurrencies(ListColumn column)
    {
        var heading = this[column];
        if (
            heading is { IsEquivalent: false, IsInLoanCurrency: false, Meaning: < Meaning.Amount }
            && Currency().IsMatch(column.Heading)
        )
        {
            return column.Holds(cell => !IsAmount(cell) || cell.Text.Length <= 3, share: 1);
        }
        var isOfMoney = heading.Meaning is not (Meaning.Detail or Meaning.Unknown) && column.Holds(IsAmount, share: 1);
        return !isOfMoney && column.Holds(cell => Phrases.Currencies.IsCode(cell.Text), share: 0.6);
    }

    [GeneratedRegex(@"(?<!\p{L})(валют[аи]|вал|currency|ccy)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex Currency();

    [GeneratedRegex("застав|забезпеч|іпотек|залог|collateral|pledge", RegexOptions.IgnoreCase)]
    private static partial Regex Collateral();
}
