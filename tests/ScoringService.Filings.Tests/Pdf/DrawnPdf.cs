using ScoringService.Core.Statements;

namespace ScoringService.Filings.Tests.Pdf;

/// <summary>Puts each piece of text in its place, as a report generator does.</summary>
internal sealed partial class DrawnPdf : IDisposable
{
    private const double Leading = 9.5;

    private readonly PdfPen _pen;
    private readonly Look _look;
    private double _y;
    private double[] _edges = [];

    private DrawnPdf(Look look)
    {
        _look = look;
        _pen = new PdfPen(look);
    }

    private NotesColumn Notes => _look.Pick<NotesColumn>("notes");

    public static void AssertReadsBack(Statement firm, Look look) =>
        Assert.Equal(
            PrintedAndReadTests.Describe(firm),
            PrintedAndReadTests.Describe(Assert.Single(Of(firm, look).Statements()))
        );

    public static byte[] Of(Statement firm, Look look) =>
        Of(look, Printout.Balance(firm, look), Printout.Income(firm, look));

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
        return pdf._pen.Build();
    }

    public static byte[] OfText(string text, int pages = 1)
    {
        using var pdf = new DrawnPdf(Look.Plain);
        for (var page = 0; page < pages; page++)
        {
            pdf.NewPage();
            pdf.Paragraph(text);
        }

        return pdf._pen.Build();
    }

    public void Dispose() => _pen.Dispose();

    private void NewPage()
    {
        if (_pen.PageNumber > 0)
            Stamp();
        _pen.NewPage();
        _y = 800;
        if (_look.Has("logo"))
        {
            _pen.Run($"q /Pattern cs /Odd scn 20 815 20 20 re f /Logo scn");
            _pen.Text("Аудит", 45, 820, 14);
            _pen.Run($"Q");
        }

        var isShifted = _look.Has("shifted") && _pen.PageNumber % 2 == 0;
        var width = isShifted ? 80 : 95;
        var left = isShifted ? 15 : 40;
        var code = left + _look.Pick("label width", 230, 150);
        _edges = [left, code, code + 45, code + 90, code + 90 + width, code + 90 + 2 * width];
    }

    private void Stamp()
    {
        if (_look.Has("page numbers"))
            Text($"{_pen.PageNumber}", _look.Pick("corner", 520.0, 300, 420), Math.Max(_y - 12, 20));
        if (!_look.Has("stamp"))
            return;
        _pen.Run($"q 0 0 .8 rg");
        string[] lines = ["ДОКУМЕНТ ПРИЙНЯТО", "Реєстр. № 9001", "12.02.2026", "4512"];
        foreach (var (index, line) in lines.Index())
            _pen.Text(line, _edges[3] + 30, 610 - 11 * index, 9);
        _pen.Run($"Q");
    }

    private void Draw(Printout form)
    {
        if (form.Firm is { } firm)
        {
            // A bar in the name says where it wraps.
            var name = firm.Name!.Contains('|')
                ? [.. firm.Name.Split('|')]
                : Wrapped(firm.Name, _look.Has("wrapped name") ? 50 : 220);
            var rise = (int)_look.Pick<Align>("name level") * (name.Count - 1) * Leading / 2;
            _y -= Math.Max(0, rise - Leading);
            Text("Дата (рік, місяць, число)", 340, _y);
            Text($"{firm.Year + 1}    01    01", 470, _y);
            _y -= 11;
            Text("Підприємство", 40, _y);
            Text("за ЄДРПОУ", 410, _y);
            foreach (var (index, digit) in $"{firm.Edrpou}".Index())
                Text($"{digit}", 470 + index * (_look.Has("boxes") ? 13 : Width("0")), _y);
            foreach (var (index, line) in name.Index())
                Text(line, 112, _y + rise - index * Leading);
            _y -= name.Count * Leading - rise + 4;
            Text("Вид економічної діяльності", 40, _y);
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

    private double Width(string text) => _pen.Width(text);

    private void Text(string text, double x, double y) => _pen.Text(text, x, y);
}
