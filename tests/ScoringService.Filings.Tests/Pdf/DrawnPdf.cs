using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Writer;

namespace ScoringService.Filings.Tests.Pdf;

/// <summary>Puts each piece of text in its place, as a report generator does, with PdfPig's builder.</summary>
internal sealed class DrawnPdf : IDisposable
{
    private const double Size = 8;
    private const double Leading = 9.5;

    private static readonly byte[] FontFile = File.ReadAllBytes(
        Environment.GetEnvironmentVariable("SCORING_TEST_FONT") ?? "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
    );

    private readonly PdfDocumentBuilder _document = new();
    private readonly PdfDocumentBuilder.AddedFont _font;
    private readonly Look _look;
    private PdfPageBuilder _page = null!;
    private double _y;
    private double[] _edges = [];

    private DrawnPdf(Look look)
    {
        _look = look;
        _font = _document.AddTrueTypeFont(FontFile);
    }

    private NotesColumn Notes => _look.Pick<NotesColumn>("notes");

    public static byte[] Of(Look look, params Printout[] forms)
    {
        using var pdf = new DrawnPdf(look);
        pdf.NewPage();
        if (look.Has("auditor"))
        {
            pdf.Paragraph(Printout.Prose);
            pdf.NewPage();
        }

        foreach (var (index, form) in forms.Index())
        {
            if (index > 0 && (form.Firm is not null || pdf._y < 200))
                pdf.NewPage();
            pdf.Draw(form);
        }

        pdf.Paragraph("Керівник ____________ 12.02.2026");
        pdf.Stamp();
        return pdf._document.Build();
    }

    public static byte[] OfText(string text, int pages = 1)
    {
        using var pdf = new DrawnPdf(Look.Plain);
        for (var page = 0; page < pages; page++)
        {
            pdf.NewPage();
            pdf.Paragraph(text);
        }

        return pdf._document.Build();
    }

    public void Dispose() => _document.Dispose();

    private void NewPage()
    {
        if (_page is not null)
            Stamp();
        _page = _document.AddPage(PageSize.A4);
        if (_look.Has("rotated"))
            _page.SetRotation(new PageRotationDegrees(_look.Pick("turn", 90, 180, 270)));
        _y = 800;

        var isShifted = _look.Has("shifted") && _page.PageNumber % 2 == 0;
        var width = isShifted ? 80 : 95;
        var left = isShifted ? 15 : 40;
        var code = left + _look.Pick("label width", 230, 150);
        _edges = [left, code, code + 45, code + 90, code + 90 + width, code + 90 + 2 * width];
    }

    private void Stamp()
    {
        if (_look.Has("page numbers"))
            Text($"{_page.PageNumber}", _look.Pick("corner", 520.0, 300, 420), Math.Max(_y - 12, 20));
        if (!_look.Has("stamp"))
            return;
        _page.SetTextAndFillColor(0, 0, 200);
        string[] lines = ["ДОКУМЕНТ ПРИЙНЯТО", "Реєстр. № 9001", "12.02.2026", "4512"];
        foreach (var (index, line) in lines.Index())
            _page.AddText(line, 9, new PdfPoint(_edges[3] + 30, 610 - 11 * index), _font);
        _page.ResetColor();
    }

    private void Draw(Printout form)
    {
        if (form.Firm is { } firm)
        {
            Text("Дата (рік, місяць, число)", 340, _y);
            Text($"{firm.Year + 1}    01    01", 470, _y);
            _y -= 13;
            Text("Підприємство", 40, _y);
            Text("за ЄДРПОУ", 410, _y);
            foreach (var (index, digit) in $"{firm.Edrpou}".Index())
                Text($"{digit}", 470 + index * (_look.Has("boxes") ? 13 : Width("0")), _y);
            Cell(firm.Name!, 110, _look.Has("wrapped name") ? 160 : 400, Align.Start, _y);
            _y -= 33;
            Text("за КВЕД", 410, _y);
            Text($"{firm.Kved}", 470, _y);
            _y -= 13;
        }

        foreach (var remark in form.Remarks)
            Paragraph(remark);
        foreach (var line in form.Title)
        {
            Cell(line, 40, 560, Align.Middle, _y);
            _y -= 13;
        }

        foreach (var table in form.Tables)
            Draw(table);
    }

    private void Draw(PrintoutTable table)
    {
        if (_y < 140)
            NewPage();
        Head(table, LaterPages.Headed);
        foreach (var row in table.Rows)
        {
            var lines = Wrapped(row.Label, _edges[1] - _edges[0]).Count;
            if (_y - lines * Leading < 50)
            {
                NewPage();
                Head(table, _look.Pick<LaterPages>("later pages"));
            }

            double Level(Align align) => _y - (int)align * (lines - 1) * Leading / 2;
            var codeLevel = _look.Pick<Align>("code level");
            var amountLevel = _look.Has("amounts apart") ? _look.Pick<Align>("amount level") : codeLevel;
            Cell(row.Label, _edges[0], _edges[1], Align.Start, _y);
            CodeAndNote(row.Code, row.Note, Level(codeLevel));
            foreach (var (column, amount) in row.Amounts.Index())
                Amount(amount, _edges[3 + column], _edges[4 + column], Level(amountLevel));
            _y -= lines * Leading + 2;
        }

        _y -= 12;
    }

    private void Head(PrintoutTable table, LaterPages kind)
    {
        if (kind == LaterPages.Headed)
        {
            Cell(table.Headings[0], _edges[0], _edges[1], Align.Middle, _y - Leading);
            CodeAndNote("Код рядка", "Примітки", _y - Leading / 2);
            Cell(table.Headings[1], _edges[3], _edges[4], Align.Middle, _y);
            Cell(table.Headings[2], _edges[4], _edges[5], Align.Middle, _y);
            _y -= 4 * Leading + 2;
        }

        if (kind == LaterPages.Bare)
            return;
        var first = Notes == NotesColumn.None ? 3 : 4;
        Cell("1", _edges[0], _edges[1], Align.Middle, _y);
        CodeAndNote(Notes == NotesColumn.BeforeCode ? "3" : "2", Notes == NotesColumn.BeforeCode ? "2" : "3", _y);
        Cell($"{first}", _edges[3], _edges[4], Align.Middle, _y);
        Cell($"{first + 1}", _edges[4], _edges[5], Align.Middle, _y);
        _y -= Leading + 2;
    }

    private void CodeAndNote(string code, string note, double y)
    {
        var (codeAt, noteAt) = Notes == NotesColumn.AfterCode ? (1, 2) : (2, 1);
        Cell(code, _edges[codeAt], _edges[codeAt + 1], Align.Middle, y);
        if (Notes != NotesColumn.None)
            Cell(note, _edges[noteAt], _edges[noteAt + 1], Align.Middle, y);
    }

    private void Amount(string amount, double left, double right, double y)
    {
        var align = amount is "-"
            ? _look.Pick("dashes", Align.Middle, Align.End)
            : _look.Pick("amounts", Align.End, Align.Middle);
        if (amount is ['(', .. var inner, ')'] && _look.Has("far brackets"))
        {
            Cell("(", left, right, Align.Start, y);
            Cell(")", left, right, Align.End, y);
            Cell(inner.Trim(), left, right - 6, align, y);
        }
        else
        {
            Cell(amount, left, right, align, y);
        }
    }

    private void Paragraph(string text)
    {
        Cell(text, 40, 560, Align.Start, _y);
        _y -= Wrapped(text, 520).Count * Leading + 4;
    }

    private void Cell(string text, double left, double right, Align align, double y)
    {
        foreach (var (index, line) in Wrapped(text, right - left).Index())
            Text(line, left + 2 + (int)align * (right - left - 4 - Width(line)) / 2, y - index * Leading);
    }

    private List<string> Wrapped(string text, double width)
    {
        List<string> lines = [];
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines is [.., var last] && Width($"{last} {word}") < width - 4)
                lines[^1] = $"{last} {word}";
            else
                lines.Add(word);
        }

        return lines;
    }

    private double Width(string text) => _page.MeasureText(text, Size, PdfPoint.Origin, _font)[^1].EndBaseLine.X;

    private void Text(string text, double x, double y)
    {
        _page.AddText(text, Size, new PdfPoint(x, y), _font);
        if (_look.Has("drawn twice"))
            _page.AddText(text, Size, new PdfPoint(x + 0.3, y + 0.1), _font);
    }
}
