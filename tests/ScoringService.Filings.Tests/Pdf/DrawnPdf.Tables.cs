namespace ScoringService.Filings.Tests.Pdf;

// The headings and rows of a form's tables.
internal sealed partial class DrawnPdf
{
    private void Draw(PrintoutTable table)
    {
        if (_y < 140)
            NewPage();
        Head(table, LaterPages.Headed);
        foreach (var row in table.Rows)
            Draw(row, table);
        _y -= 12;
    }

    private void Draw(PrintoutRow row, PrintoutTable table)
    {
        void TurnPage()
        {
            NewPage();
            Head(table, _look.Pick<LaterPages>("later pages"));
        }

        var label = Wrapped(row.Label, _edges[1] - _edges[0]);
        if (_y - label.Count * Leading < 50)
            TurnPage();
        var codeLevel = _look.Pick<Align>("code level");
        var amountLevel = _look.Has("amounts apart") ? _look.Pick<Align>("amount level") : codeLevel;
        var isCut = _look.Has("cut rows") && _y < 560 && label is [_, [var second, ..]] && char.IsLower(second);
        var isOnBand = _look.Has("dark bands") && row.Code.EndsWith("95", StringComparison.Ordinal);
        foreach (var (index, line) in label.Index())
        {
            if (isCut && index > 0)
                TurnPage();
            _pen.Run($"q");
            if (isOnBand)
                Band(index == 0 || isCut ? label.Count - index : 0);
            Text(line, _edges[0] + 2, _y);

            // What is set in the middle of an even number of lines goes half a line under the upper one.
            double? Level(Align align) =>
                (int)align * (label.Count - 1) is var halves && halves / 2 == index
                    ? _y - halves % 2 * Leading / 2
                    : null;
            if (Level(codeLevel) is { } codeY)
                CodeAndNote(row.Code, row.Note, codeY);
            if (Level(amountLevel) is { } amountY)
                Amounts(row, amountY, isOnBand);
            _pen.Run($"Q");
            _y -= Leading;
        }

        _y -= 2;
    }

    /// <summary>Darkens so many lines, and takes white for what follows.</summary>
    private void Band(int lines)
    {
        var (height, top) = (lines * Leading, _y + 7.5);
        FormattableString box = $"10 {top - height} 580 {height} re";
        _pen.Run(
            _look.Pick("band", "fill", "thick line", "gradient", "pattern") switch
            {
                "fill" => (FormattableString)$".1 .1 .3 rg {box} f",
                "thick line" => $"{height} w 10 {top - height / 2} m 590 {top - height / 2} l S",
                "gradient" => $"q {box} W n /Band sh Q",
                _ => $"/Pattern cs /Logo scn {box} f",
            }
        );
        _pen.Run($"1 g");
    }

    private void Amounts(PrintoutRow row, double y, bool isOnBand)
    {
        var isTyped =
            _look.Fields != Fields.None && !isOnBand && (row.Code[0] == '2' || !_look.Has("only income in fields"));
        foreach (var (column, amount) in row.Amounts.Index())
        {
            var (left, right) = (_edges[3 + column], _edges[4 + column]);
            if (_look.Hiding != Hiding.None && !isOnBand && !(_look.Has("far brackets") && amount.StartsWith('(')))
                _pen.Hide(_look.Hiding, left + 4, y);
            if (isTyped)
            {
                _pen.Field(_look.Fields, amount, left, right, y);
                continue;
            }

            var hasZeros = row.Code == "1420" && _look.Has("zeros for brackets") && !amount.StartsWith('(');
            if (hasZeros)
            {
                Cell("0", left, right, Align.Start, y);
                Cell("0", left, right, Align.End, y);
            }

            Amount(amount, left, hasZeros ? right - 9 : right, y);
            if (_look.Has("highlight"))
                _pen.Run($"q /Faint gs 1 1 0 rg {left} {y - 2} {right - left} 10 re f Q");
            if (_look.Has("frames"))
                _pen.Run($"{left} {y - 2} {right - left} 10 re {left + 0.5} {y - 1.5} {right - left - 1} 9 re f*");
        }
    }

    /// <summary>In two sizes, every other word is scaled and raised.</summary>
    private void Heading(string text, double left, double right)
    {
        if (!_look.Has("two sizes"))
        {
            // A narrow cell cuts off the last letters of its longest line.
            var cut = _look.Has("clipped headings")
                ? (right - left - Wrapped(text, right - left).Max(Width)) / 2 + 8
                : 0;
            _pen.Run($"q {left} 0 {right - left - cut} 842 re W n");
            Cell(text, left, right, Align.Middle, _y);
            _pen.Run($"Q");
            return;
        }

        var (x, y) = (left + 4, _y);
        foreach (var (index, word) in text.Split(' ').Index())
        {
            var size = PdfPen.Size * (index % 2 == 0 ? 1 : _look.Pick("scale", 0.6, 0.8, 1.2));
            if (x + _pen.Width(word, size) > right - 6)
                (x, y) = (left + 4, y - Leading - 1);
            _pen.Text(word, x, y + index % 2 * _look.Pick("rise", 0.0, 2, -1.5), size);
            x += _pen.Width(word + " ", size);
        }
    }

    private void Head(PrintoutTable table, LaterPages kind)
    {
        if (kind == LaterPages.Headed)
        {
            Cell(table.Headings[0], _edges[0], _edges[1], Align.Middle, _y - Leading);
            CodeAndNote("Код рядка", "Примітки", _y - Leading / 2);
            Heading(table.Headings[1], _edges[3], _edges[4]);
            Heading(table.Headings[2], _edges[4], _edges[5]);
            _y -= (_look.Has("two sizes") ? 6 : 4) * Leading + 2;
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
        // Hidden digits, and what covers them, take the left of the cell.
        if (_look.Has("text to the left") && _look.Hiding == Hiding.None && amount is not [>= '0' and <= '9', ..])
            align = Align.Start;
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
}
