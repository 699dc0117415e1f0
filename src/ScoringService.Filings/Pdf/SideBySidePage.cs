using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>
/// Cuts a page whose tables stand side by side: two forms, the two sides of a balance, or two pages on one sheet.
/// </summary>
internal static class SideBySidePage
{
    private const int MinCodes = 3;
    private const int MaxCandidates = 1000;
    private const int MaxParts = 4;

    // In sizes of the type.
    private const float DeepestIndent = 5;

    /// <summary>The page's parts in the order of reading. Most pages are one part.</summary>
    public static List<List<TextLine>> PartsOf(List<TextLine> lines)
    {
        List<List<TextLine>> parts = [];
        while (parts.Count < MaxParts - 1 && Gutter(lines) is { } gutter)
        {
            List<TextLine> Side(bool isRight) =>
                TextLine.AllOf(
                    [.. lines.SelectMany(line => line.Phrases()).Where(phrase => phrase[0].Left > gutter == isRight).SelectMany(phrase => phrase)],
                    lines[0].Page
                );
            var (left, right) = (Side(isRight: false), Side(isRight: true));

            // What stands over both tables, such as the firm and its code, is read whole and first.
            var top = Math.Min(TopOf(left, _ => false), TopOf(right, FormCaption.IsStartedBy));
            bool IsShared(TextLine line) => line.Y < top - line.Size / 2;
            parts.Add([.. lines.Where(IsShared), .. left.Where(line => !IsShared(line))]);
            lines = right.FindAll(line => !IsShared(line));
        }

        return [.. parts, lines];
    }

    private static float TopOf(List<TextLine> side, Func<TextLine, bool> startsCaption)
    {
        var codes = CodeColumns(side).FirstOrDefault();
        foreach (var (index, line) in side.Index())
        {
            if (TableHeading.At(side, index) is var (_, first, _))
                return side[first].Y;
            if (startsCaption(line))
                return line.Y;

            // A table that goes on from the page before has no caption.
            if (codes is not null && line.Words.Contains(codes[0]))
                return float.MinValue;
        }

        return float.MinValue;
    }

    /// <summary>Where the second table's labels start, if they stand clear to the right of the first's codes.</summary>
    private static float? Gutter(List<TextLine> lines)
    {
        var columns = CodeColumns(lines);
        if (columns.Count < 2)
            return null;
        var phrases = lines.SelectMany(line => line.Phrases()).ToList();
        var prose = phrases.FindAll(phrase => phrase[0].Left > columns[0][0].Right && TextLine.KeyOf(phrase).Count(char.IsLetter) > 2);
        foreach (var codes in columns.Skip(1))
        {
            var size = codes[0].Size;
            var starts = codes
                .Select(code => prose.Where(phrase => phrase[0].Left < code.Left && Math.Abs(phrase[0].Y - code.Y) < size))
                .Select(labels => labels.Max(phrase => (float?)phrase[0].Left))
                .OfType<float>()
                .Order()
                .ToList();
            if (starts.Count * 2 <= codes.Count)
                continue;
            var usual = starts[starts.Count / 2];
            return prose
                .Select(phrase => phrase[0].Left - 0.5f)
                .Where(place => place < usual && place > usual - DeepestIndent * size)
                .Append(usual - 0.5f)
                .Distinct()
                .MinBy(place => (phrases.Count(phrase => phrase[0].Left < place && phrase[^1].Right > place), -place));
        }

        return null;
    }

    /// <summary>From the left. Codes rise down a page, as amounts that look like them do not.</summary>
    private static List<List<Word>> CodeColumns(List<TextLine> lines)
    {
        List<List<Word>> stacks = [];
        foreach (var word in CodeColumn.Candidates(lines).Take(MaxCandidates))
        {
            if (stacks.Find(stack => CodeColumn.IsAt(word, stack[0].Centre)) is { } stack)
                stack.Add(word);
            else
                stacks.Add([word]);
        }

        static int Rises(List<Word> stack) =>
            stack.Zip(stack.Skip(1)).Count(pair => CodeColumn.CodeOf(pair.Second) > CodeColumn.CodeOf(pair.First));
        return
        [
            .. stacks
                .Where(stack => stack.Count >= MinCodes && Rises(stack) >= 0.8 * (stack.Count - 1))
                .OrderBy(stack => stack[0].Centre),
        ];
    }
}
