using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>A row of a form's table, with a cell for each column of amounts.</summary>
internal sealed record PrintedRow(string Label, int? Code, string[] Cells);

/// <summary>The rows of a table, or of as much of it as is on one page.</summary>
internal sealed class TableBody
{
    // How many lines from a page's edge the other part of a row may be, beyond a running header.
    private const int MaxLinesOverleaf = 4;
    private const int MaxLinesInStamp = 4;

    private readonly TableHeading _heading;
    private readonly List<TableLine> _lines;
    private readonly int _lean;

    // What a row that the end of the page cuts in two leaves for the next: its code, or its amounts.
    private readonly Word? _codeLeftOver;
    private readonly string[]? _cellsLeftOver;

    /// <param name="heading">Its columns, as they stand on this page.</param>
    /// <param name="lines">From under the heading to the next heading or the end of the page.</param>
    /// <param name="before">What ended the page before. Its last row is given any amounts that it has here.</param>
    /// <param name="hasCodes">False when no number on these lines is one of the table's codes.</param>
    public TableBody(TableHeading heading, List<TextLine> lines, TableBody? before, bool hasCodes)
    {
        _heading = heading;
        _lines = lines.ConvertAll(line => new TableLine(line, hasCodes ? CodeIn(line) : null));
        var coded = _lines.FindAll(line => line.Code is not null);
        if (
            coded is [{ Number: var first }, ..]
            && before?.Rows is [.., { Code: var last }]
            && (first <= last || first / 1000 != last / 1000)
        )
        {
            before = null;
        }

        // With no code, the lines can be no more than a part of one row.
        if (coded is [])
            _lines = [.. _lines.Take(MaxLinesOverleaf + 1)];
        ReadCells(coded);
        var carried = CarriedCode(before?._codeLeftOver, out var rest);
        _lean = WrappedRows.Join(carried is null ? rest : [carried, .. rest], before?._lean ?? 0);
        LinesUsed = _lines.FindLastIndex(line => line.Code is not null) + 1;
        var leftOver = _lines.Skip(LinesUsed).Take(MaxLinesOverleaf).FirstOrDefault(IsPartOfRow);
        var columns = new AmountColumns(
            heading.Columns.FindAll(column => !column.IsNotes),
            [
                .. coded
                    .Append(carried)
                    .Append(coded is [] ? leftOver : null)
                    .OfType<TableLine>()
                    .Select(line => line.Amounts),
            ]
        );
        _cellsLeftOver = leftOver is null ? null : columns.CellsOf(leftOver.Amounts);
        if (carried is { Amounts: [_, ..] })
            before!.Rows[^1] = before.Rows[^1] with { Cells = columns.CellsOf(carried.Amounts) };
        if (coded.Count == 0)
            return;

        string[] CellsOf(TableLine line) =>
            line == coded[0] && line is { Amounts: [], StartsWithCapital: false } && before?._cellsLeftOver is { } cells
                ? cells
                : columns.CellsOf(line.Amounts);
        Rows =
        [
            .. _lines
                .Take(LinesUsed)
                .Where(line => line.Code is not null || (line.Label != "" && line.HasFigures))
                .Select(line => new PrintedRow(line.Label, line.Number, CellsOf(line))),
        ];
        _codeLeftOver =
            coded[^1].Amounts is [] && Array.TrueForAll(Rows[^1].Cells, cell => cell == "") ? coded[^1].Code : null;
    }

    public List<PrintedRow> Rows { get; } = [];

    /// <summary>The lines after these are signatures, or the title of the next form.</summary>
    public int LinesUsed { get; }

    private static (int Size, int Colour) StyleOf(Word word) => ((int)MathF.Round(word.Size * 4), word.Colour);

    private static bool IsProse(List<Word> phrase) => phrase.Exists(word => !PrintedAmount.IsPart(word.Text));

    /// <summary>An amount with a slip or a footnote's mark in it. It is kept, so that it fails by name.</summary>
    private static bool IsMistyped(List<Word> phrase) =>
        TextLine.KeyOf(phrase) is var key
        && key.Count(char.IsAsciiDigit) > key.Length / 2
        && key.Count(char.IsLetter) < 2;

    private Word? CodeIn(TextLine line) =>
        CodeColumn.Standalone(line).FirstOrDefault(word => CodeColumn.IsAt(word, _heading.Code.Centre));

    private void ReadCells(List<TableLine> coded)
    {
        var codeRight = coded is []
            ? _heading.Code.Right
            : coded.Select(line => line.Code!.Right).Order().ElementAt(coded.Count / 2);
        var stamps = coded is [] ? [] : StampStyles(coded, codeRight);
        foreach (var line in _lines.Where(line => !TableHeading.IsNumbering(line.Text)))
        {
            line.Label = TextLine.TextOf(line.Text.Words.Where(word => word.Right < _heading.Code.Centre - word.Size));
            line.Amounts = AmountsIn(line, codeRight, stamps);
        }

        if (_lines is [.., { Code: null, Label: "", Amounts: [{ Text.Length: <= 3 }] } pageNumber])
            pageNumber.Amounts = [];
    }

    /// <summary>Sets the code from the page before a line above the amounts that may be its own.</summary>
    /// <param name="code">Null when that page's last row is whole.</param>
    /// <param name="rest">The lines that follow it.</param>
    private TableLine? CarriedCode(Word? code, out List<TableLine> rest)
    {
        var top = _lines.TakeWhile(line => line.Code is null).Take(MaxLinesOverleaf);
        var tail = code is null ? null : top.FirstOrDefault(line => !line.StartsWithCapital && IsPartOfRow(line));
        rest = tail is null ? _lines : _lines[_lines.IndexOf(tail)..];
        return tail is null ? null : new TableLine(tail.Text, code) { Y = tail.Y - tail.Text.Size };
    }

    /// <summary>True for amounts with no code that are not a page's number, or a date or code in a caption.</summary>
    private bool IsPartOfRow(TableLine line)
    {
        var isInTable = _lines.Exists(other => other != line && Math.Abs(other.Y - line.Y) < 2 * line.Text.Size);
        var mayBePageNumber = line.Amounts is [{ Text.Length: <= 3 }] && (line.Label == "" || !isInTable);
        return line.IsLoose
            && !mayBePageNumber
            && line.Amounts.Count <= _heading.Columns.Count(column => !column.IsNotes)
            && !line.Amounts.TrueForAll(amount => TableHeading.IsYearOrDate(amount.Text))
            && !line.Text.Phrases().Exists(phrase => phrase[^1].Right > _heading.Code.Right && IsProse(phrase));
    }

    /// <summary>The type of words that lie over the amounts and that no code is set in.</summary>
    private HashSet<(int, int)> StampStyles(List<TableLine> coded, float codeRight)
    {
        var phrases = _lines
            .SelectMany(line => line.Text.Phrases())
            .Where(phrase => phrase[^1].Right > codeRight)
            .ToList();

        // Amounts that were typed into fields have a type of their own, and so has a remark typed among them.
        var ofAmounts = coded
            .SelectMany(line =>
                line.Text.Words.Where(word => word.Left > codeRight && PrintedAmount.IsPart(word.Text))
                    .Select(StyleOf)
                    .Distinct()
            )
            .CountBy(style => style)
            .Where(style => style.Value > Math.Max(MaxLinesInStamp, coded.Count / 3));
        return
        [
            .. phrases
                .Where(phrase => IsProse(phrase) && !IsMistyped(phrase))
                .Where(phrase => phrase[0].Y > coded[0].Y - WrappedRows.TallestRow * phrase[0].Size)
                .Where(phrase => phrase[0].Y < coded[^1].Y + phrase[0].Size || phrase[0].Colour != 0)
                .Select(phrase => StyleOf(phrase[0]))
                .Except(coded.Select(line => StyleOf(line.Code!)))
                .Except(ofAmounts.Select(style => style.Key)),
        ];
    }

    private List<PrintedAmount> AmountsIn(TableLine line, float codeRight, HashSet<(int, int)> stamps)
    {
        var words = line
            .Text.Phrases()
            .Select(phrase => phrase.Contains(line.Code!) ? phrase.FindAll(word => word.Left > codeRight) : phrase)
            .Where(phrase => phrase.Count > 0 && phrase[0].Left > codeRight && !stamps.Contains(StyleOf(phrase[0])))
            .Where(phrase => !IsProse(phrase) || (line.Code is not null && IsMistyped(phrase)))
            .SelectMany(phrase => phrase)
            .OrderBy(word => word.Left)
            .ToList();
        var wanted = _heading.Columns.Count(column => !column.IsNotes);
        List<PrintedAmount> Read(IEnumerable<Word> pieces)
        {
            // A note's number that stands clear of its heading shows by being one too many.
            var amounts = PrintedAmount.In(pieces);
            amounts.RemoveAll(amount => IsNote(amount, margin: 0));
            if (amounts.Count > wanted)
                amounts.RemoveAll(amount => IsNote(amount, margin: 2 * line.Text.Size));
            return amounts;
        }

        // So do the zeros that a spreadsheet prints in the cells for an amount's brackets.
        var all = Read(words);
        return all.Count > wanted ? Read(words.Where(word => !PrintedAmount.IsZero(word.Text))) : all;
    }

    private bool IsNote(PrintedAmount amount, float margin) =>
        _heading.Columns.Exists(column =>
            amount.Right > column.Left - margin && amount.Centre < column.Right + margin && column.IsNotes
        );
}
