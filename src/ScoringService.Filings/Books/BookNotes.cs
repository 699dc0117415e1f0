using System.Text.RegularExpressions;
using ScoringService.Filings.Lists;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Books;

/// <summary>Collects the units and reporting dates that a loan list gives apart from its amounts.</summary>
internal sealed partial class BookNotes
{
    private const int MaxKept = 10;

    private readonly List<ListColumn> _dateColumns;
    private readonly HashSet<StatedUnit> _units = [];
    private readonly HashSet<string> _dates = [];
    private string? _dateAbove;

    public BookNotes(ListTable table)
    {
        _dateColumns = table.Columns.FindAll(column => ReportingDate().IsMatch(Words.Bare(Words.Of(column.Heading))));
        table.Titles.ForEach(NoticeDate);
    }

    /// <summary>From headings and notes among or under the rows.</summary>
    public IReadOnlyCollection<StatedUnit> Units => _units;

    /// <summary>Those that borrowers' rows are of.</summary>
    public IReadOnlyCollection<string> Dates => _dates;

    /// <summary>True for a row such as «у т.ч. прострочена», under a total.</summary>
    public static bool IsPartOfTotal(Row row) => PartOfTotal().IsMatch(Words.Of(row.Label));

    /// <summary>True for a row with one text, which names a branch and not a firm.</summary>
    public static bool IsBranch(Row row) =>
        row.Texts.Count() == 1 && Words.Of(row.Label) is var label && Branch().IsMatch(label) && !Firm().IsMatch(label);

    public void AddNote(Row row)
    {
        NoticeDate(row);
        if (_units.Count < MaxKept && BookUnits.In(row.Label) is { } unit)
            _units.Add(unit);
    }

    public void AddFirm(Row row)
    {
        var date = _dateColumns is [var column, ..] ? row.Shown(column.Index).Text : _dateAbove;
        if (date is [_, ..] && _dates.Count < MaxKept)
            _dates.Add(date);
    }

    private void NoticeDate(Row row)
    {
        if (row.Cells.Select(cell => Day().Match(Words.Of(cell.Text))).FirstOrDefault(day => day.Success) is { } found)
            _dateAbove = found.Value;
    }

    [GeneratedRegex(
        @"^((звітн\w+|report(ing)?|snapshot|as of) (дата|період|місяць|date|period|month)|дата (звіту|зрізу)|станом на|на дату|as of|період|місяць|period|month)$"
    )]
    private static partial Regex ReportingDate();

    [GeneratedRegex(
        $@"[0-9]{{2}}\.[0-9]{{2}}\.[0-9]{{2,4}}|[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}|\b{PeriodText.MonthName} 20[0-9]{{2}}"
    )]
    private static partial Regex Day();

    [GeneratedRegex(@"^\W*([ув] т\. ?ч|[ув] тому числі|з них|of which|including)")]
    private static partial Regex PartOfTotal();

    [GeneratedRegex("філі[яї]|відділенн|управлінн|дирекці|област|регіон|головний|branch|region|office")]
    private static partial Regex Branch();

    [GeneratedRegex(@"\b(тов|пп|прат|пат|ат|дп|фг|llc|ltd)\b|[«""]")]
    private static partial Regex Firm();
}
