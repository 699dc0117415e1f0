using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>
/// Cuts a page whose tables stand side by side: two forms, the two sides of a balance, or two pages on one sheet.
/// </summary>
internal static class SideBySidePage
{
    private const int MaxCuts = 4;

    /// <summary>The page's parts in the order of reading. Most pages are one part.</summary>
    public static List<List<TextLine>> PartsOf(List<TextLine> lines, int cuts = 0)
    {
        if (cuts == MaxCuts || Gutter.In(lines) is not { } gutter)
            return [lines];

        if (EndOfUpperTables(lines, gutter) is { } end)
        {
            return
            [
                .. PartsOf(lines.FindAll(line => line.Y <= end), cuts + 1),
                .. PartsOf(lines.FindAll(line => line.Y > end), cuts + 1),
            ];
        }

        var (left, right) = (Side(lines, gutter, isRight: false), Side(lines, gutter, isRight: true));

        // What stands over both tables, such as the firm and its code, is read whole and first.
        var top = TopOfTables(left, right, gutter);
        bool IsShared(TextLine line) => line.Y < top - line.Size / 2;
        return
        [
            [.. lines.Where(IsShared), .. left.Where(line => !IsShared(line))],
            .. PartsOf(right.FindAll(line => !IsShared(line)), cuts + 1),
        ];
    }

    private static List<TextLine> Side(List<TextLine> lines, Gutter gutter, bool isRight)
    {
        var phrases = lines.SelectMany(line => line.Phrases()).Where(phrase => (phrase[0].Left > gutter.X) == isRight);
        return TextLine.AllOf([.. phrases.SelectMany(phrase => phrase)], lines[0].Page);
    }

    /// <summary>A page starts afresh where another form's title runs across it.</summary>
    private static float? EndOfUpperTables(List<TextLine> lines, Gutter gutter)
    {
        // "Баланс" is also the label of lines 1300 and 1900.
        bool IsTitle(TextLine line) =>
            FormCaption.IsTitle(line) && !line.Words.Exists(word => CodeColumn.CodeOf(word) is 1300 or 1900);
        foreach (var title in lines.Where(line => gutter.IsCrossedBy(line) && IsTitle(line)))
        {
            // One alone may be a number in the caption.
            if (gutter.AllCodes.FindAll(code => code.Y < title.Y) is { Count: > 1 } above)
                return Math.Min(above.Max(code => code.Y + 1.5f * code.Size), title.Y - 1);
        }

        return null;
    }

    /// <summary>The top of the page where each side is a page of its own.</summary>
    private static float TopOfTables(List<TextLine> left, List<TextLine> right, Gutter gutter)
    {
        var (leftTop, rightTop) = (HeadingTop(left, gutter.LeftCodes), HeadingTop(right, gutter.RightCodes));
        var caption = right.FindAll(line => line.Y < rightTop);
        if (caption.Exists(PrintedName.IsLabelled))
            return float.MinValue;

        // A title that is centred over both may start on either side.
        var hasTwoTitles = left.Exists(line => line.Y < leftTop && FormCaption.IsTitle(line));
        if (hasTwoTitles && caption.Find(FormCaption.IsTitle) is { } title)
            rightTop = title.Y;
        return Math.Min(leftTop, rightTop);
    }

    /// <summary>The top of the page for prose, and for a table that goes on with no heading.</summary>
    private static float HeadingTop(List<TextLine> side, List<Word> codes)
    {
        // The first of them may be a number in the caption.
        var limit = codes.Take(2).LastOrDefault()?.Y;
        for (var index = 0; index < side.Count && side[index].Y < limit; index++)
        {
            if (TableHeading.At(side, index) is var (_, first, _))
                return side[first].Y;
        }

        return float.MinValue;
    }
}
