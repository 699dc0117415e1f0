using System.Text.RegularExpressions;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;
using ScoringService.Filings.Values;

namespace ScoringService.Filings.Books;

/// <summary>Collects the units, reporting dates and states that a loan list gives apart from its amounts.</summary>
internal sealed partial class BookNotes
{
    private const int MaxKept = 10;

    private readonly List<ListColumn> _dateColumns;
    private readonly HashSet<StatedUnit> _units = [];
    private readonly HashSet<string> _dates = [];
    private readonly HashSet<Unit> _branchUnits = [];
    private string? _dateAbove;
    private Unit? _unitAbove;
    private bool _isUnderClosedHeading;

    public BookNotes(ListTable table)
    {
        _dateColumns = table.Columns.FindAll(column => ReportingDate().IsMatch(Words.Bare(Words.Of(column.Heading))));
        table.Titles.ForEach(NoticeDate);
    }

    /// <summary>From headings and notes among or under the rows.</summary>
    public IReadOnlyCollection<StatedUnit> Units => _units;

    /// <summary>From the headings that have borrowers under them.</summary>
    public IReadOnlyCollection<Unit> BranchUnits => _branchUnits;

    /// <summary>Those that borrowers' rows are of.</summary>
    public IReadOnlyCollection<string> Dates => _dates;

    /// <summary>What its column of reporting dates gives, if it has one and all its rows agree.</summary>
    public string? ColumnDate => _dateColumns.Count > 0 && _dates.Count == 1 ? _dates.Single() : null;

    /// <summary>True for a row such as «у т.ч. прострочена» or «Кількість позичальників», under a total.</summary>
    public static bool IsRemark(Row row) => Remark().IsMatch(Words.Of(row.Label));

    /// <summary>True for a row with one text, which names a branch and not a firm.</summary>
    public static bool IsBranch(Row row) =>
        row.Texts.Count() == 1 && Words.Of(row.Label) is var label && Branch().IsMatch(label) && !Firm().IsMatch(label);

    /// <summary>True for a loan that its own row, or the heading above it, calls written off, repaid or sold.</summary>
    public bool IsClosed(Row row) =>
        _isUnderClosedHeading || row.Cells.Any(cell => !cell.IsNumber && Closed().IsMatch(cell.Text));

    public void AddNote(Row row)
    {
        NoticeDate(row);
        _isUnderClosedHeading = Closed().IsMatch(row.Label);
        if (_units.Count == MaxKept || BookUnits.In(row.Label) is not { } unit)
            return;
        _units.Add(unit);

        // «Кредити в грн» names a currency, where «Львів, грн» names a unit.
        if (unit.Unit != Unit.Hryvnias || UnitText.Ending(Words.Of(row.Label)) is not null)
            _unitAbove = unit.Unit;
    }

    public void AddFirm(Row row)
    {
        var date = _dateColumns is [var column, ..] ? row.Shown(column.Index).Text : _dateAbove;
        if (date is [_, ..] && _dates.Count < MaxKept)
            _dates.Add(date);
        if (_unitAbove is { } unit)
            _branchUnits.Add(unit);
    }

    private void NoticeDate(Row row)
    {
        if (row.Cells.Select(cell => Day().Match(Words.Of(cell.Text))).FirstOrDefault(day => day.Success) is { } found)
            _dateAbove = found.Value;
    }

    [GeneratedRegex(
        @"^((звітн\w+|report(ing)?|snapshot|as of) (дата|період|місяць|date|period|month)"
            + "|дата (звіту|зрізу)|станом на|на дату|as of|період|місяць|period|month)$"
    )]
    private static partial Regex ReportingDate();

    [GeneratedRegex(
        $@"[0-9]{{2}}\.[0-9]{{2}}\.[0-9]{{2,4}}|[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}|\b{PeriodText.MonthName} 20[0-9]{{2}}"
    )]
    private static partial Regex Day();

    [GeneratedRegex(
        @"^\W*([ув] т\. ?ч|[ув] тому числі|з них|кількість|курс\b|середн(ій|я) |частка|довідково"
            + @"|of which|including|number of|count\b|(exchange|fx) rate|average )"
    )]
    private static partial Regex Remark();

    [GeneratedRegex(
        @"^(кредит )?((списан|погашен|закрит|закрыт|продан)(ий|ый|[оаі]|ые)?|written[ -]off|repaid|closed|sold)"
            + @"( (кредит|договор|loan|за|на|у|в)\w*\b.*)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Closed();

    [GeneratedRegex(
        @"філі[яї]|відділенн|управлінн|дирекці|департамент|област|регіон|головний|\b(ру|гу|од|твб?в|тввб)\b"
            + "|branch|region|office"
    )]
    private static partial Regex Branch();

    [GeneratedRegex(@"\b(тов|пп|прат|пат|ат|дп|фг|llc|ltd)\b|[«""]")]
    private static partial Regex Firm();
}
