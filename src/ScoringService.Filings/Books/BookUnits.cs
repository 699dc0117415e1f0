using System.Text.RegularExpressions;
using ScoringService.Core.Books;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Where the unit of a book's amounts came from.</summary>
internal enum UnitSource
{
    Column,
    Heading,
    Title,
    Cells,
    Request,
    Default,
}

/// <summary>Finds the unit of each amount of a loan list, and the currency of each loan.</summary>
internal sealed partial class BookUnits
{
    /// <summary>For a list that calls a loan foreign, and does not say in what.</summary>
    private const string UnnamedCurrency = "FX";

    private const int MaxCurrencies = 1000;

    private readonly Dictionary<string, string> _isoCodes = [];
    private readonly bool _isTitledInHryvnias;
    private readonly BookColumns _columns;
    private readonly BookOptions _options;
    private readonly StatedUnit? _title;
    private readonly HashSet<(Unit Unit, UnitSource Source)> _used = [];

    public BookUnits(ListTable table, BookColumns columns, BookOptions options)
    {
        _columns = columns;
        _options = options;
        var cells = table.Titles.SelectMany(row => row.Cells).Select(cell => cell.Text).ToList();
        var stated = cells.Select(In).OfType<StatedUnit>().Distinct().ToList();
        _isTitledInHryvnias = cells
            .Append(table.Sheet ?? "")
            .Any(text => In(text) is not null && SaysHryvnia().IsMatch(text));
        _title = stated switch
        {
            [] => In(table.Sheet ?? ""),
            [var only] => only,
            _ => stated.Find(unit => unit.Unit is not null && unit.Unit == options.Unit) ?? TwoUnits,
        };
    }

    /// <summary>Null when the rows differ.</summary>
    public Unit? Unit => _used.Select(used => used.Unit).Distinct().ToList() is [var only] ? only : null;

    public UnitSource? Source => _used.Count == 0 ? null : _used.Min(used => used.Source);

    private static StatedUnit TwoUnits => new(null, new Message("book.twoUnits"));

    /// <summary>The unit that a title, a note or a total's label gives. An exchange rate gives none.</summary>
    public static StatedUnit? In(string text)
    {
        var words = Words.Of(text);
        NoUnit().Take(ref words);
        return UnitText.In(words);
    }

    /// <summary>For an exposure that is read. Its unit is remembered, to be told in the answer.</summary>
    public StatedUnit Take(Row row, ListColumn column, Cell cell)
    {
        var (unit, source) = Of(row, column, cell);
        if (unit.Unit is { } known)
            _used.Add((known, source));
        return unit;
    }

    /// <summary>Turns an exposure in its loan's currency into hryvnias, or returns why it cannot.</summary>
    public Message? Convert(Row row, ListColumn column, ref decimal amount)
    {
        var heading = _columns[column];
        if (heading.NamesHryvnia || (_options.AreEquivalents == true && !heading.IsInLoanCurrency))
            return null;
        if (ForeignCurrency(row, column) is not { } text)
            return null;
        if (_options.Rates.Convert(Iso(text), ref amount) is not null)
            return new Message("book.foreignCurrency", ("currency", text));

        // A list «у тис. грн» that has a dollar loan most often gives its equivalent.
        var isInDoubt = _options.AreEquivalents is null && !heading.IsInLoanCurrency && SaysHryvnias(row, column);
        return isInDoubt ? new Message("book.equivalentOrNot", ("currency", text)) : null;
    }

    /// <summary>The ISO letters of the currency that a row's loan is in, whatever its amounts are given in.</summary>
    public string CurrencyOf(Row row, ListColumn? owed) =>
        ForeignCurrency(row, owed) is { } text ? Iso(text) : BookLoan.Hryvnia;

    public string Iso(string text)
    {
        if (_isoCodes.TryGetValue(text, out var known))
            return known;
        var iso = Currencies.IsoOf(text) ?? UnnamedCurrency;
        if (_isoCodes.Count < MaxCurrencies)
            _isoCodes[text] = iso;
        return iso;
    }

    /// <summary>A limit or a pledge that has no unit of its own, or from the title, is in the exposure's.</summary>
    public StatedUnit OfDetail(Row row, ListColumn column, ListColumn? owed)
    {
        var (unit, source) = Of(row, column, row[column.Index]);
        if (source < UnitSource.Request || _options.OverridesUnit || owed is null)
            return unit;
        var (ofExposure, from) = Of(row, owed, row[owed.Index]);
        return from >= UnitSource.Request && Unit is { } used ? new StatedUnit(used) : ofExposure;
    }

    /// <summary>A total that says nothing of its unit is in that of the rows.</summary>
    public Unit? OfTotal(Row row, ListColumn column, Cell cell)
    {
        var (unit, source) = Of(row, column, cell);
        var labelled = _options.OverridesUnit ? null : In(row.Label)?.Unit;
        return labelled ?? (source >= UnitSource.Request && _used.Count > 0 ? Unit : unit.Unit);
    }

    /// <summary>What is at odds with the units used: a note's unit, or cells of which only some show theirs.</summary>
    public Message? Fault(IEnumerable<StatedUnit> notes, IEnumerable<Unit> ofBranches)
    {
        if (_options.OverridesUnit || _used.Count == 0)
            return null;
        var isGuessed = _used.Any(used => used.Source == UnitSource.Default);
        if (isGuessed && Unit is null)
            return new Message("book.someCellsWithUnit");

        if (Source == UnitSource.Heading && ofBranches.Any(unit => unit != Unit))
            return new Message("book.branchUnit");

        // A heading, a column or a cell is nearer to the amounts than a note under them.
        return Source is UnitSource.Title or >= UnitSource.Request
            ? notes
                .Where(note => note.Unit != Unit || note.Fault is not null)
                .Select(note => note.Fault ?? TwoUnits.Fault)
                .FirstOrDefault()
            : null;
    }

    public IEnumerable<Message> Warnings()
    {
        if (Source == UnitSource.Heading && _title?.Unit is { } other && Unit != other)
            yield return new Message("book.titleIgnored") { Code = "unitInDoubt" };
    }

    private (StatedUnit Unit, UnitSource Source) Of(Row row, ListColumn column, Cell cell)
    {
        var heading = _columns[column];
        var (stated, source) = Stated(row, heading);
        var format = CellFormat.Split(cell).Format;
        if (_options is { OverridesUnit: true, Unit: { } chosen })
        {
            var foreign = new[] { format?.Unit, heading.Unit }.FirstOrDefault(unit => unit is { Fault: not null });
            return (foreign ?? new(chosen), UnitSource.Request);
        }

        if (stated is { Fault: not null })
            return (stated, source);
        if (format?.Settle(stated?.Unit, _options.Unit) is { } shown && shown != stated)
            return (shown, UnitSource.Cells);
        if (stated is not null)
            return (stated, source);
        if (_options.Unit is { } asked)
            return (new(asked), UnitSource.Request);

        // «Гривневий еквівалент», with no word of thousands anywhere.
        return heading is { IsEquivalent: true } && format is not { Scale: > 0 } && Hryvnias().IsMatch(column.Heading)
            ? (new(Values.Unit.Hryvnias), UnitSource.Heading)
            : (new(Values.Unit.Thousands), UnitSource.Default);
    }

    private (StatedUnit? Unit, UnitSource Source) Stated(Row row, ExposureHeading heading)
    {
        foreach (var column in _columns.Units)
        {
            if (row.Shown(column.Index) is { IsBlank: false, Text: var text })
                return (UnitText.In(Words.Of(text)) ?? StatedUnit.NotUnderstood(text), UnitSource.Column);
        }

        return heading.Unit is null ? (_title, UnitSource.Title) : (heading.Unit, UnitSource.Heading);
    }

    private bool SaysHryvnias(Row row, ListColumn column) =>
        _isTitledInHryvnias
        || CellFormat.Split(row[column.Index]).Format is { Unit.Unit: Values.Unit.Hryvnias }
        || _columns.Units.Exists(other => SaysHryvnia().IsMatch(row.Shown(other.Index).Text));

    /// <summary>As the row writes it. Null for a loan in hryvnias.</summary>
    private string? ForeignCurrency(Row row, ListColumn? amounts)
    {
        foreach (var column in _columns.Currencies)
        {
            if (row.Shown(column.Index) is { IsBlank: false, Text: var text } && Iso(text) != BookLoan.Hryvnia)
                return text;
        }

        foreach (var column in _columns.Blank)
        {
            var text = row[column.Index].Text;
            var couldBeAmount =
                text is [.., >= '0' and <= '9'] && _columns[column].Meaning is not (Meaning.Unknown or Meaning.Detail);
            if (column != amounts && !couldBeAmount && Currencies.IsForeign(text))
                return text;
        }

        return null;
    }

    [GeneratedRegex(@"\b(курс\w*|rates?)\b[^()]*|\b[ув] гривні\b|гривнев\w+")]
    private static partial Regex NoUnit();

    [GeneratedRegex("грн|грив|hryvn|uah|₴", RegexOptions.IgnoreCase)]
    private static partial Regex SaysHryvnia();

    [GeneratedRegex("грив|hryvn|uah", RegexOptions.IgnoreCase)]
    private static partial Regex Hryvnias();
}
