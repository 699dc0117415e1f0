using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>A row of a form's table, with a cell for each column of amounts.</summary>
internal sealed record PrintedRow(string Label, int? Code, string[] Cells);

/// <summary>The rows of a table, or of as much of it as is on one page.</summary>
internal sealed class TableBody
{
    // In sizes of the type: how far a wrapped label can set a row's amounts from its code.
    private const float TallestRow = 4;

    private readonly TableHeading _heading;
    private readonly List<Entry> _entries;

    /// <param name="heading">Its columns, as they stand on this page.</param>
    /// <param name="lines">From under the heading to the next heading or the end of the page.</param>
    public TableBody(TableHeading heading, List<TextLine> lines)
    {
        _heading = heading;
        _entries = lines.ConvertAll(line => new Entry(line, CodeIn(line)));
        var coded = _entries.FindAll(entry => entry.Code is not null);
        if (coded.Count == 0)
            return;

        LinesUsed = _entries.IndexOf(coded[^1]) + 1;
        var codeRight = coded.Select(entry => entry.Code!.Right).Order().ElementAt(coded.Count / 2);
        var stamps = StampStyles(coded, codeRight);
        foreach (var entry in _entries.Where(entry => !TableHeading.IsNumbering(entry.Line)))
        {
            entry.Label = TextLine.TextOf(entry.Line.Words.Where(word => word.Right < heading.Code.Centre - word.Size));
            entry.Amounts = AmountsIn(entry, codeRight, stamps);
        }

        if (_entries[^1] is { Code: null, Label: "", Amounts: [{ Text.Length: <= 3 }] } pageNumber)
            pageNumber.Amounts = [];
        JoinWrappedRows();

        var columns = new AmountColumns(
            heading.Columns.FindAll(column => !column.IsNotes),
            coded.ConvertAll(entry => entry.Amounts)
        );
        Rows =
        [
            .. _entries
                .Take(LinesUsed)
                .Where(entry => entry.Code is not null || (entry.Label != "" && entry.HasFigures))
                .Select(entry => new PrintedRow(entry.Label, entry.Number, columns.CellsOf(entry.Amounts))),
        ];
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

    /// <summary>The type of words that lie over the amounts and that no code is set in.</summary>
    private HashSet<(int, int)> StampStyles(List<Entry> coded, float codeRight) =>
        [
            .. _entries
                .SelectMany(entry => entry.Line.Phrases())
                .Where(phrase => phrase[^1].Right > codeRight && IsProse(phrase) && !IsMistyped(phrase))
                .Where(phrase => phrase[0].Y > coded[0].Line.Y - TallestRow * phrase[0].Size)
                .Where(phrase => phrase[0].Y < coded[^1].Line.Y + phrase[0].Size || phrase[0].Colour != 0)
                .Select(phrase => StyleOf(phrase[0]))
                .Except(coded.Select(entry => StyleOf(entry.Code!))),
        ];

    private List<PrintedAmount> AmountsIn(Entry entry, float codeRight, HashSet<(int, int)> stamps)
    {
        var words = entry
            .Line.Phrases()
            .Select(phrase => phrase.Contains(entry.Code!) ? phrase.FindAll(word => word.Left > codeRight) : phrase)
            .Where(phrase => phrase.Count > 0 && phrase[0].Left > codeRight && !stamps.Contains(StyleOf(phrase[0])))
            .Where(phrase => !IsProse(phrase) || (entry.Code is not null && IsMistyped(phrase)))
            .SelectMany(phrase => phrase)
            .OrderBy(word => word.Left);
        var amounts = PrintedAmount.In(words);

        // A note's number that stands clear of its heading shows by being one too many.
        var wanted = _heading.Columns.Count(column => !column.IsNotes);
        amounts.RemoveAll(amount => IsNote(amount, margin: 0));
        if (amounts.Count > wanted)
            amounts.RemoveAll(amount => IsNote(amount, margin: 2 * entry.Line.Size));
        return amounts;
    }

    private bool IsNote(PrintedAmount amount, float margin) =>
        _heading.Columns.Exists(column =>
            amount.Right > column.Left - margin && amount.Centre < column.Right + margin && column.IsNotes
        );

    /// <summary>
    /// Gives amounts that are level with no code to the code above or below that has none. Where both have none, they
    /// go the way that the table's other amounts went, or else to the nearer.
    /// </summary>
    private void JoinWrappedRows()
    {
        var lean = 0;
        foreach (var onlyIfSure in (bool[])[true, false])
        {
            foreach (var (index, loose) in _entries.Index().Where(at => at.Item is { Code: null, Amounts: [_, ..] }))
            {
                var above = Owner(loose, _entries.Take(index).LastOrDefault(entry => entry.Code is not null));
                var below = Owner(loose, _entries.Skip(index).FirstOrDefault(entry => entry.Code is not null));
                if (above is not null && below is not null && onlyIfSure)
                    continue;
                if (Choose(loose, above, below, lean) is not { } owner)
                    continue;
                lean += owner == above ? -1 : 1;
                owner.Amounts = [.. owner.Amounts.Concat(loose.Amounts).OrderBy(amount => amount.Left)];
                loose.Amounts = [];
            }
        }
    }

    private static Entry? Choose(Entry loose, Entry? above, Entry? below, int lean)
    {
        if (above is null || below is null)
            return above ?? below;
        var isAbove = lean == 0 ? loose.Line.Y - above.Line.Y < below.Line.Y - loose.Line.Y : lean < 0;
        return isAbove ? above : below;
    }

    /// <summary>The coded line, if the two can be parts of one row. A capital letter starts another row.</summary>
    private static Entry? Owner(Entry loose, Entry? coded)
    {
        if (coded is null)
            return null;
        var distance = Math.Abs(coded.Line.Y - loose.Line.Y) / coded.Line.Size;
        var lower = coded.Line.Y > loose.Line.Y ? coded : loose;
        var startsRow = distance > 0.8 && lower.Label is [var first, ..] && char.IsUpper(first);
        var isTaken = coded.Amounts.Count > 0 && (distance > 0.8 || coded.Amounts.Count > 1 || loose.Amounts.Count > 1);
        return distance < TallestRow && !startsRow && !isTaken ? coded : null;
    }

    private sealed class Entry(TextLine line, Word? code)
    {
        public TextLine Line => line;

        public Word? Code => code;

        public int? Number => code is null ? null : CodeColumn.CodeOf(code);

        public string Label { get; set; } = "";

        public List<PrintedAmount> Amounts { get; set; } = [];

        public bool HasFigures => Amounts.Exists(amount => !amount.IsBlank);
    }
}
