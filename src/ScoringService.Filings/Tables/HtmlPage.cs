using System.Globalization;
using AngleSharp.Html.Parser.Tokens;
using ScoringService.Core.Text;
using ScoringService.Filings.Input;

namespace ScoringService.Filings.Tables;

/// <summary>Follows a page's tags, and hands its text to the table that is open.</summary>
internal sealed class HtmlPage
{
    private readonly MarkupBudget _budget = new();
    private readonly Stack<HtmlTable> _tables = [];
    private readonly HtmlText _text = new();
    private readonly List<Row> _rows = [];
    private bool _hasTable;
    private bool _hasFrames;
    private bool _isInBody;

    public void Write(string text) => _text.Write(text);

    public void Open(HtmlTagToken tag)
    {
        switch (tag.Name)
        {
            case "table":
                EndText();
                _tables.Push(new HtmlTable(_budget));
                MarkupBudget.CheckDepth(_tables.Count);
                _hasTable = true;
                break;
            case "td" or "th" when _tables.TryPeek(out var table):
                EndText();
                var exact = tag.GetAttribute("x:num") is [_, ..] number ? number : tag.GetAttribute("sdval");
                table.OpenCell(Span(tag, "colspan"), Span(tag, "rowspan"), exact);
                break;
            case "tr" when _tables.TryPeek(out var table):
                EndText();
                table.OpenRow(HtmlText.IsHiddenRow(tag));
                break;
            case "thead" or "tbody" or "tfoot" when _tables.TryPeek(out var table):
                EndText();
                table.CloseGroup();
                break;
            case "body":
                EndText();
                _isInBody = true;
                break;
            case "meta":
                _text.IsFromExcel |= tag.GetAttribute("content").StartsWith("Excel.Sheet", StringComparison.Ordinal);
                break;
            case "frameset":
                _hasFrames = true;
                break;
            default:
                EndLineAt(tag.Name);
                _text.Open(tag);
                break;
        }
    }

    public void Close(string tag)
    {
        switch (tag)
        {
            case "table" when _tables.Count > 0:
                CloseTable();
                break;
            case "td" or "th" when _tables.TryPeek(out var table):
                EndText();
                table.CloseCell();
                break;
            case "tr" when _tables.TryPeek(out var table):
                EndText();
                table.CloseRow();
                break;
            case "body" or "html":
                _isInBody = false;

                // A page may be pasted whole into another's cell, which must go on.
                if (_tables.Count == 1 && !_tables.Peek().IsInCell)
                    CloseTable();
                break;
            default:
                _text.Close(tag);
                EndLineAt(tag);
                break;
        }
    }

    public List<Row> Finish()
    {
        if (_tables.Count > 0 || _isInBody)
            throw new InputException(new Message("html.cutShort"));
        if (!_hasTable)
            throw new InputException(_hasFrames ? new Message("html.frames") : new Message("html.noTable"));
        EndText();
        return [.. _rows.Select((row, index) => row with { Number = index + 1 }).Where(row => row.Cells.Length > 0)];
    }

    /// <summary>As browsers read it: the leading digits, or else 1.</summary>
    private static int Span(HtmlTagToken tag, string attribute)
    {
        var digits = string.Concat(tag.GetAttribute(attribute).Trim().TakeWhile(char.IsAsciiDigit).Take(9));
        return digits.Length == 0 ? 1 : int.Parse(digits, CultureInfo.InvariantCulture);
    }

    private void CloseTable()
    {
        EndText();
        var rows = _tables.Pop().Finish();
        if (_tables.TryPeek(out var outer))
            outer.AddNested(rows);
        else
            _rows.AddRange(rows);
    }

    private void EndLineAt(string tag)
    {
        if (!HtmlText.BreaksLine(tag) || _text.IsHiding)
            return;
        if (_tables.TryPeek(out var table) && table.IsInCell)
            _text.BreakLine();
        else
            EndText();
    }

    private void EndText()
    {
        if (_text.Take() is not [_, ..] text)
            return;
        if (_tables.TryPeek(out var table))
        {
            table.AddText(text);
            return;
        }

        _budget.SpendRow();
        _rows.Add(new Row(null, _rows.Count + 1, [new Cell(text)]));
    }
}
