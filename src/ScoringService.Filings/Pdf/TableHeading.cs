using System.Text.RegularExpressions;
using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>The words over a column, and how far they reach.</summary>
internal sealed record HeadedColumn(string Text, float Left, float Right)
{
    public float Centre => (Left + Right) / 2;

    /// <summary>True for the column that refers to the notes, whose numbers are no amounts.</summary>
    public bool IsNotes => TextLine.KeyOf(Text) is var key && (key.Contains("прим") || key.Contains("пояснен"));

    public HeadedColumn Moved(float by) => this with { Left = Left + by, Right = Right + by };
}

/// <summary>The headings of a form's table.</summary>
/// <param name="Code">The column of line codes.</param>
/// <param name="Columns">Those to its right.</param>
internal sealed partial record TableHeading(HeadedColumn Code, List<HeadedColumn> Columns)
{
    private const int MaxLinesAround = 4;

    /// <summary>
    /// The heading whose "Код рядка" is on this line, with the lines that it takes up. Null when there is none.
    /// </summary>
    public static (TableHeading Heading, int First, int End)? At(List<TextLine> lines, int index)
    {
        if ((CodeWordOf(lines[index]) ?? UnheadedCode(lines, index)) is not { } code)
            return null;

        var first = index;
        bool IsNear(int other) =>
            other >= 0
            && other < lines.Count
            && (
                Math.Abs(other - index) <= MaxLinesAround
                || Math.Abs(lines[other].Y - code.Y) < MaxLinesAround * code.Size
            );
        while (IsNear(first - 1) && IsTopOf(lines[first - 1], lines[first], code))
            first--;
        var end = index + 1;
        while (IsNear(end) && IsFootOf(lines[end], lines[end - 1], code))
            end++;

        var columns = HeadingCells.RightOf(code, lines[first..end]);
        return columns.Exists(column => !column.IsNotes)
            ? (new TableHeading(new HeadedColumn(code.Text, code.Left, code.Right), columns), first, end)
            : null;
    }

    /// <summary>True when another table's heading stands among its columns.</summary>
    public bool HasNeighbour => Columns.Exists(column => IsOverCodes(TextLine.KeyOf(column.Text)));

    public static bool IsOverCodes(string key) => CodeHeading().IsMatch(key);

    public static bool IsYearOrDate(string word) => Year().IsMatch(word);

    /// <summary>True for the row that numbers the columns: 1, 2, 3, 4.</summary>
    public static bool IsNumbering(TextLine line) => NumberingOf(line) is not null;

    /// <summary>Where these columns are on a later page, which may have other margins and no heading.</summary>
    public TableHeading Over(float codeCentre, IEnumerable<TextLine> lines)
    {
        var shift = codeCentre - Code.Centre;
        var numbers = lines.Select(NumberingOf).FirstOrDefault(row => row is not null) ?? [];
        var code = numbers.MinBy(number => Math.Abs(number.Centre - codeCentre));
        numbers = numbers.FindAll(number => number.Left > code!.Right);
        var columns = Columns.Select(
            (column, index) =>
                column.Moved(numbers.Count == Columns.Count ? numbers[index].Centre - column.Centre : shift)
        );
        return new TableHeading(Code.Moved(shift), [.. columns]);
    }

    private static List<Word>? NumberingOf(TextLine line)
    {
        // Text recognition takes a lone 3 for the letter.
        var digits = line.Words.FindAll(word => word.Text is [(>= '1' and <= '9') or 'З']);
        var counts = digits.Index().All(at => at.Item.Text.Replace('З', '3')[0] == '1' + at.Index);
        var hasCode = line.Words.Exists(word => CodeColumn.CodeOf(word) is not null);
        return digits.Count >= 4 && counts && !hasCode ? digits : null;
    }

    private static Word? CodeWordOf(TextLine line)
    {
        if (line.Key.Contains("дкуд") || !(line.Key.Contains("код") || line.Key.Contains("ряд")))
            return null;
        foreach (var phrase in line.Phrases())
        {
            // In a tight table the next heading may be no more than a space away.
            var own = phrase.TakeWhile(word => !StartsAmounts().IsMatch(TextLine.KeyOf(word.Text))).ToList();
            if (CodeHeading().IsMatch(TextLine.KeyOf(own)))
                return own[0] with { Right = own[^1].Right };
        }

        return null;
    }

    /// <summary>The words over the codes may be missing, or set on their side.</summary>
    private static Word? UnheadedCode(List<TextLine> lines, int index)
    {
        if (!FirstAmounts().IsMatch(lines[index].Key))
            return null;
        var below = lines.Skip(index + 1).Take(3 * MaxLinesAround).ToList();
        var opening = lines[index].Phrases().Find(phrase => FirstAmounts().IsMatch(TextLine.KeyOf(phrase)));
        if (opening is null || below.Take(MaxLinesAround).Any(line => CodeWordOf(line) is not null))
            return null;
        return CodeColumn.LeftOf(opening[0].Left, below) is { } code
            ? opening[0] with
            {
                Left = code.Left,
                Right = code.Right,
            }
            : null;
    }

    private static bool IsTopOf(TextLine line, TextLine below, Word code) =>
        below.Y - line.Y < 1.7 * LargestSize(code, line, below)
        && !IsBody(line, code)
        && !NoHeading().IsMatch(line.Key)
        && line.Words.Where(word => word.Left < code.Right).ToList() is var left
        && LabelHeading().IsMatch(TextLine.KeyOf(left));

    private static bool IsFootOf(TextLine line, TextLine above, Word code) =>
        line.Y - above.Y < 1.9 * LargestSize(code, line, above) && !IsBody(line, code) && !HasOnlyAmounts(line, code);

    /// <summary>No more than half as large again as the code's heading, since a stamp's type may be any size.</summary>
    private static float LargestSize(Word code, TextLine one, TextLine other) =>
        Math.Clamp(Math.Max(one.Size, other.Size), code.Size, 1.5f * code.Size);

    private static bool IsBody(TextLine line, Word code) =>
        IsNumbering(line)
        || line.Words.Exists(word => CodeColumn.CodeOf(word) is not null && CodeColumn.IsAt(word, code.Centre));

    /// <summary>The first row's amounts may stand higher than its code. A year or a date ends a heading.</summary>
    private static bool HasOnlyAmounts(TextLine line, Word code) =>
        line.Words.FindAll(word => word.Left > code.Right) is [_, ..] right
        && right.TrueForAll(word => PrintedAmount.IsPart(word.Text))
        && !right.TrueForAll(word => IsYearOrDate(word.Text));

    [GeneratedRegex(@"^(код(ряд(ка|\.|-)?|статті)?|рядка|рядок)$", RegexOptions.ExplicitCapture)]
    private static partial Regex CodeHeading();

    [GeneratedRegex("напочаток|зазвітний")]
    private static partial Regex FirstAmounts();

    [GeneratedRegex("^(на|за|прим.*)$", RegexOptions.ExplicitCapture)]
    private static partial Regex StartsAmounts();

    [GeneratedRegex(
        @"^(активи?|пасиви?|стаття|назва|статті|найменування|показника?|прим[а-яі.-]*|номер|код)*$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex LabelHeading();

    [GeneratedRegex("дкуд|форма|єдрпоу|^180100|^[^н]*(грн|гривень)[.)]*$", RegexOptions.ExplicitCapture)]
    private static partial Regex NoHeading();

    [GeneratedRegex(@"^([0-9]{2}\.[0-9]{2}\.)?20[0-9]{2}$", RegexOptions.ExplicitCapture)]
    private static partial Regex Year();
}
