using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>The upright strip between a form's table and whatever is printed beside it.</summary>
/// <param name="X">Its right edge.</param>
/// <param name="LeftCodes">Of the table to its left, from the top. Empty for a page of prose.</param>
/// <param name="RightCodes">Likewise to its right.</param>
internal sealed record Gutter(float X, List<Word> LeftCodes, List<Word> RightCodes)
{
    private const int MinCodes = 3;
    private const int MaxCandidates = 1000;
    private const int MinWordsInProse = 8;

    // In sizes of the type.
    private const float DeepestIndent = 5;

    /// <summary>Of every table on the page.</summary>
    public List<Word> AllCodes { get; private init; } = [];

    /// <summary>The first from the left. Null for a page that is not divided.</summary>
    public static Gutter? In(List<TextLine> lines)
    {
        var candidates = CodeColumn.Candidates(lines).Take(MaxCandidates).ToList();
        var phrases = candidates is [] ? [] : lines.SelectMany(line => line.Phrases()).ToList();
        var columns = CodeColumns(candidates, phrases);
        if (columns.Count == 0)
            return null;
        var labels = phrases.FindAll(phrase => phrase.Sum(word => word.Text.Count(char.IsLetter)) > 2);
        var gutter = columns
            .Skip(1)
            .Select(codes => BetweenTables(columns[0], codes, phrases, labels))
            .FirstOrDefault(found => found is not null)
            ?? BesideProse(columns[0], phrases, labels);
        return gutter is null ? null : gutter with { AllCodes = [.. columns.SelectMany(codes => codes)] };
    }

    public bool IsCrossedBy(TextLine line) => line.Phrases().Exists(phrase => phrase[0].IsDark && Crosses(phrase, X));

    private static bool Crosses(List<Word> phrase, float x) => phrase[0].Left < x && phrase[^1].Right > x;

    /// <summary>Tables that stand one above the other have their labels left of both columns of codes.</summary>
    private static Gutter? BetweenTables(
        List<Word> left,
        List<Word> right,
        List<List<Word>> phrases,
        List<List<Word>> labels
    )
    {
        labels = labels.FindAll(label => label[0].Left > left[0].Right);
        if (LabelsStart(right, labels) is not { } start)
            return null;
        var x = labels
            .Select(label => label[0].Left)
            .Where(edge => edge <= start && edge > start - DeepestIndent * right[0].Size)
            .Distinct()
            .Select(edge => edge - 0.5f)
            .MinBy(place => (phrases.Count(phrase => Crosses(phrase, place)), -place));
        return new Gutter(x, left, right);
    }

    /// <summary>Two pages on one sheet, one of them an auditor's text. Nothing crosses between them.</summary>
    private static Gutter? BesideProse(List<Word> codes, List<List<Word>> phrases, List<List<Word>> labels)
    {
        if (LabelsStart(codes, labels) is not { } start)
            return null;
        var prose = labels.FindAll(phrase => phrase.Count >= MinWordsInProse);
        Gutter? found = null;
        var reach = float.MinValue;
        foreach (var phrase in phrases.OrderBy(phrase => phrase[0].Left))
        {
            var edge = phrase[0].Left;
            var isClear = edge - reach > codes[0].Size;
            if (isClear && edge <= start && prose.Exists(text => text[0].Left < edge))
                found = new Gutter(edge - 0.5f, [], codes);
            if (
                isClear
                && reach > codes[0].Right
                && prose.Exists(text =>
                    text[0].Left - edge is >= 0 and var indent && indent < DeepestIndent * text[0].Size
                )
            )
            {
                return found ?? new Gutter(edge - 0.5f, codes, []);
            }
            reach = Math.Max(reach, phrase[^1].Right);
        }

        return found;
    }

    /// <summary>Where the words next to these codes usually start. Null unless most of the codes have some.</summary>
    private static float? LabelsStart(List<Word> codes, List<List<Word>> labels)
    {
        var starts = codes
            .Select(code =>
                labels.Where(label => label[0].Left < code.Left && Math.Abs(label[0].Y - code.Y) < code.Size)
            )
            .Select(level => level.Max(label => (float?)label[0].Left))
            .OfType<float>()
            .Order()
            .ToList();
        return starts.Count * 2 > codes.Count ? starts[starts.Count / 2] : null;
    }

    /// <summary>From the left. Codes rise down a page, as amounts that look like them do not.</summary>
    private static List<List<Word>> CodeColumns(List<Word> candidates, List<List<Word>> phrases)
    {
        List<List<Word>> stacks = [];
        foreach (var word in candidates)
        {
            if (stacks.Find(stack => CodeColumn.IsAt(word, stack[0].Centre)) is { } stack)
                stack.Add(word);
            else
                stacks.Add([word]);
        }

        bool IsHeaded(Word code) =>
            phrases.Exists(phrase =>
                phrase[0].Y < code.Y && Crosses(phrase, code.Centre) && TableHeading.IsOverCodes(TextLine.KeyOf(phrase))
            );
        static int Rises(List<Word> stack) =>
            stack.Zip(stack.Skip(1)).Count(pair => CodeColumn.CodeOf(pair.Second) > CodeColumn.CodeOf(pair.First));
        return
        [
            .. stacks
                .Where(stack =>
                    Rises(stack) >= 0.8 * (stack.Count - 1) && (stack.Count >= MinCodes || IsHeaded(stack[0]))
                )
                .OrderBy(stack => stack[0].Centre),
        ];
    }
}
