using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>Finds the forms among a PDF's pages, and follows each one's table from page to page.</summary>
internal sealed class FormFinder
{
    private const int MaxLinesKept = 200;

    private readonly List<PrintedForm> _forms = [];
    private readonly List<TextLine> _sinceTable = [];

    // The table that the next page may carry on.
    private TableHeading? _open;
    private bool _hasRows;

    public static List<PrintedForm> In(List<PageText> pages)
    {
        var finder = new FormFinder();
        foreach (var (index, page) in pages.Index())
            finder.Read(TextLine.AllOf(page, index + 1));
        return finder._forms;
    }

    private void Read(List<TextLine> lines)
    {
        if (_sinceTable.Count > MaxLinesKept)
            _sinceTable.RemoveRange(0, _sinceTable.Count - MaxLinesKept);

        TableHeading? heading = null;
        var start = 0;
        for (var index = 0; index < lines.Count; index++)
        {
            if (TableHeading.At(lines, index) is not var (next, first, end))
                continue;
            ReadPart(heading, lines[start..Math.Max(start, first)]);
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

        if (_open is not null && CodesIn(lines, _open, isHeaded: heading is not null) is { } centre)
        {
            // Under its own heading a column stays where it is, wherever the codes stand in theirs.
            _open = heading is null
                ? _open.Over(centre, lines)
                : heading with
                {
                    Code = heading.Code.Moved(centre - heading.Code.Centre),
                };
            var body = new TableBody(_open, lines);
            if (body.Rows.Count > 0)
                Add(_open, body.Rows, lines[0].Page);
            used = body.LinesUsed;
        }
        else if (heading is null && lines.Count > 0)
        {
            _open = null;
        }

        _sinceTable.AddRange(lines.Skip(used));
    }

    private float? CodesIn(List<TextLine> lines, TableHeading heading, bool isHeaded)
    {
        if (isHeaded || !_hasRows)
            return CodeColumn.Under(heading.Code, lines);
        return CodeColumn.After(_forms[^1].Codes.Last(), heading.Code.Centre, lines);
    }

    private void Add(TableHeading heading, List<PrintedRow> rows, int page)
    {
        var first = rows.First(row => row.Code is not null).Code!.Value;
        var form = _forms.LastOrDefault();
        var caption = FormCaption.Of(_sinceTable);
        if (form is null || !form.IsCarriedOnBy(first, caption))
        {
            form = new PrintedForm(form is null ? caption : caption.After(form.Caption), page, first / 1000);
            _forms.Add(form);
        }

        form.Tables.Add((heading, rows));
        _sinceTable.Clear();
        _hasRows = true;
    }
}
