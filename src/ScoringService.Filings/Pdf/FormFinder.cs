using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>Finds the forms among a PDF's pages, and follows each one's table from page to page.</summary>
internal sealed class FormFinder
{
    private const int MaxLinesKept = 200;

    private readonly List<TextLine> _sinceTable = [];

    // The table that the next page may carry on.
    private TableHeading? _open;
    private bool _hasRows;

    // The rows that ended the page before, until this page has rows of its own, and the last rows on this one.
    private TableBody? _overleaf;
    private TableBody? _last;

    public FormFinder(List<PageText> pages)
    {
        foreach (var (index, page) in pages.Index())
        {
            var parts = SideBySidePage.PartsOf(TextLine.AllOf(page.Words, index + 1));
            HasTablesSideBySide |= parts.Count > 1;
            parts.ForEach(Read);
        }
    }

    public List<PrintedForm> Forms { get; } = [];

    public bool HasTablesSideBySide { get; private set; }

    private void Read(List<TextLine> lines)
    {
        if (_sinceTable.Count > MaxLinesKept)
            _sinceTable.RemoveRange(0, _sinceTable.Count - MaxLinesKept);

        (_overleaf, _last) = (_last, null);
        TableHeading? heading = null;
        var start = 0;
        for (var index = 0; index < lines.Count; index++)
        {
            if (TableHeading.At(lines, index) is not var (next, first, end))
                continue;
            ReadPart(heading, lines[start..Math.Max(start, first)]);
            HasTablesSideBySide |= next.HasNeighbour;
            heading = next;
            start = end;
            index = end - 1;
        }

        ReadPart(heading, lines[start..]);
    }

    /// <summary>Reads the lines under a heading or, with none, those at the top of a page.</summary>
    private void ReadPart(TableHeading? heading, List<TextLine> lines)
    {
        if (heading is not null)
        {
            _open = heading;
            _hasRows = false;
        }

        var used = 0;
        if (_open is not null && lines.Count > 0)
        {
            var centre = CodesIn(lines, _open, isHeaded: heading is not null);
            var placed = (centre, heading) switch
            {
                (null, _) => _open,
                ({ } codes, null) => _open.Over(codes, lines),

                // Under its own heading a column stays where it is, wherever the codes stand in theirs.
                ({ } codes, _) => heading with { Code = heading.Code.Moved(codes - heading.Code.Centre) },
            };

            // Lines with no codes may still hold the amounts of a row that a page's end cut in two.
            var body = new TableBody(placed, lines, _overleaf, hasCodes: centre is not null);
            _open = centre is null ? heading : placed;
            if (body.Rows.Count > 0)
            {
                Add(placed, body.Rows, lines[0].Page);
                _overleaf = null;
            }

            if (_open is not null)
                _last = body;
            used = body.LinesUsed;
        }

        _sinceTable.AddRange(lines.Skip(used));
    }

    private float? CodesIn(List<TextLine> lines, TableHeading heading, bool isHeaded)
    {
        if (!isHeaded && _hasRows)
            return CodeColumn.After(Forms[^1].Codes.Last(), heading.Code.Centre, lines);

        // A heading may end one half of a sheet, and its first row start the other.
        var mayHaveMoved = !isHeaded && HasTablesSideBySide;
        return CodeColumn.Under(heading.Code, lines)
            ?? (mayHaveMoved ? CodeColumn.LeftOf(float.MaxValue, lines)?.Centre : null);
    }

    private void Add(TableHeading heading, List<PrintedRow> rows, int page)
    {
        var first = rows.First(row => row.Code is not null).Code!.Value;
        var form = Forms.LastOrDefault();
        var caption = FormCaption.Of(_sinceTable);
        if (form is null || !form.IsCarriedOnBy(first, caption))
        {
            form = new PrintedForm(form is null ? caption : caption.After(form.Caption), page, first / 1000)
            {
                Ordinal = 1 + Forms.Count(other => other.Page == page && other.Number == first / 1000),
            };
            Forms.Add(form);
        }

        form.Tables.Add((heading, rows));
        form.LastPage = page;
        _sinceTable.Clear();
        _hasRows = true;
    }
}
