using ScoringService.Core.Text;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Layouts;

/// <summary>Follows a sheet with a filing on each row through any further titles and headers.</summary>
internal sealed class FilingRows(TableFile table, RowPerFilingLayout first)
{
    private const int MaxTitles = 10;

    private readonly List<Row> _titles = [];
    private RowPerFilingLayout _layout = first;
    private bool _isFirst = true;

    /// <summary>
    /// Adds what the row gives, after the titles that were waiting to see whether a row would follow.
    /// </summary>
    public void Read(Row row, List<FilingRecord> records)
    {
        if (_titles.Count < MaxTitles && RowPerFilingLayout.IsTitle(row))
        {
            _titles.Add(row);
            return;
        }

        foreach (var title in _titles)
        {
            _layout = _layout.After(title);
            records.Add(FilingRecord.Skipped(table.At(title), new Message("skip.title")));
        }

        _titles.Clear();
        var isFirst = _isFirst;
        _isFirst = false;
        if (isFirst && HeaderRows.Qualifies(row))
            _layout = _layout.With(row);
        else if (_layout.IsReplacedBy(row))
            _layout = _layout.Under(row);
        else if (_layout.Read(row) is { } record)
            records.Add(record);
    }

    public IEnumerable<FilingRecord> End() => _titles.Select(_layout.ReadFootnote);
}
