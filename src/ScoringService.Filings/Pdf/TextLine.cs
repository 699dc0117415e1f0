using System.Text;
using ScoringService.Core.Text;
using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>The words that stand level with each other on a page, from left to right.</summary>
internal sealed class TextLine(int page, List<Word> words)
{
    private const int MaxLines = 400;
    private const int MaxWordsInLine = 200;
    private const string LatinLookalikes = "aceiïopxykmthb";
    private const string TheirCyrillic = "асеіїорхукмтнв";

    public int Page => page;

    public List<Word> Words => words;

    public float Y { get; } = words[0].Y;

    public float Size { get; } = words.Select(word => word.Size).Order().ElementAt(words.Count / 2);

    /// <summary>The line's <see cref="KeyOf(string)"/>.</summary>
    public string Key => field ??= KeyOf(words);

    /// <summary>The lines of a page, from the top. A page far denser than any form, such as a map, has none.</summary>
    public static List<TextLine> AllOf(IReadOnlyList<Word> words, int page)
    {
        // Going by the nearest line of words of a like size keeps a stamp from pulling two lines into one.
        List<List<Word>> lines = [];
        var sizes = words.CountBy(word => MathF.Round(word.Size)).ToDictionary();
        foreach (var word in words.OrderByDescending(word => sizes[MathF.Round(word.Size)]))
        {
            var nearest = lines.MinBy(line => Math.Abs(line[0].Y - word.Y));
            if (nearest is not null && IsLevel(nearest[0], word))
                nearest.Add(word);
            else
                lines.Add([word]);
            if (lines.Count > MaxLines || nearest?.Count > MaxWordsInLine)
                return [];
        }

        return [.. lines.OrderBy(line => line[0].Y).Select(line => new TextLine(page, Mended(line)))];
    }

    /// <summary>Joins lines that overlap, as a blank's words and those filled in between them may.</summary>
    public static List<TextLine> Merged(IEnumerable<TextLine> lines)
    {
        List<TextLine> merged = [];
        foreach (var line in lines)
        {
            if (
                merged is [.., var last]
                && last.Page == line.Page
                && Math.Abs(line.Y - last.Y) < 0.6 * Math.Max(last.Size, line.Size)
            )
            {
                merged[^1] = new TextLine(line.Page, [.. last.Words.Concat(line.Words).OrderBy(word => word.Left)]);
            }
            else
            {
                merged.Add(line);
            }
        }

        return merged;
    }

    /// <summary>For matching: lower case, no spaces, and Cyrillic for the Latin letters that stand in for it.</summary>
    public static string KeyOf(string text) =>
        string.Concat(
            Spelling
                .Fold(text)
                .Where(letter => letter is not (' ' or '_'))
                .Select(letter => LatinLookalikes.IndexOf(letter) is >= 0 and var at ? TheirCyrillic[at] : letter)
        );

    public static string KeyOf(IEnumerable<Word> words) => KeyOf(string.Concat(words.Select(word => word.Text)));

    public static string TextOf(IEnumerable<Word> words)
    {
        var text = new StringBuilder();
        Word? last = null;
        foreach (var word in words)
        {
            if (last is not null && !Touch(last, word))
                text.Append(' ');
            text.Append(word.Text);
            last = word;
        }

        return text.ToString();
    }

    /// <summary>The runs of words with no more than a space between them, from left to right.</summary>
    public List<List<Word>> Phrases()
    {
        List<List<Word>> phrases = [];
        foreach (var word in words)
        {
            if (phrases.FindLast(phrase => AreNeighbours(phrase[^1], word)) is { } phrase)
                phrase.Add(word);
            else
                phrases.Add([word]);
        }

        return phrases;
    }

    public static bool AreNeighbours(Word left, Word right) =>
        left.Phrase == right.Phrase || (AreAlike(left, right) && Gap(left, right) is > -0.1f and < 0.36f);

    private static bool IsLevel(Word one, Word other) =>
        Math.Abs(one.Y - other.Y) <= 0.35 * Math.Min(one.Size, other.Size);

    private static bool AreAlike(Word one, Word other) =>
        one.Colour == other.Colour && Math.Abs(one.Size - other.Size) < 0.1 * one.Size;

    private static float Gap(Word left, Word right) => (right.Left - left.Right) / left.Size;

    /// <summary>A word's letters may differ in size, but a small digit is a footnote's mark.</summary>
    private static bool Touch(Word left, Word right) =>
        Math.Abs(Gap(left, right)) < 0.1
        && (
            AreAlike(left, right)
            || (left.Colour == right.Colour && char.IsLetter(left.Text[^1]) && char.IsLetter(right.Text[0]))
        );

    /// <summary>Joins words that were drawn in pieces, and codes that have a box for each digit.</summary>
    private static List<Word> Mended(List<Word> line)
    {
        List<Word> whole = [];
        foreach (var word in line.OrderBy(word => word.Left))
        {
            if (whole is [.., var last] && Touch(last, word) && !IsBracket(last) && !IsBracket(word))
                whole[^1] = Joined([last, word]);
            else
                whole.Add(word);
        }

        for (var first = 0; first < whole.Count; first++)
        {
            var boxes = BoxesFrom(whole, first);
            if (boxes < 4)
                continue;
            whole[first] = Joined(whole.GetRange(first, boxes));
            whole.RemoveRange(first + 1, boxes - 1);
        }

        return whole;
    }

    private static bool IsBracket(Word word) => word.Text is "(" or ")";

    private static int BoxesFrom(List<Word> line, int first)
    {
        float Pitch(int at) => line[at].Centre - line[at - 1].Centre;
        bool IsNextBox(int at) => Pitch(at) < 3 * line[at].Size && Math.Abs(Pitch(at) / Pitch(first + 1) - 1) < 0.3;
        var end = first;
        while (end < line.Count && line[end].Text is [>= '0' and <= '9' or '.'] && (end == first || IsNextBox(end)))
            end++;
        return end - first;
    }

    private static Word Joined(List<Word> pieces) =>
        pieces[0] with
        {
            Text = string.Concat(pieces.Select(piece => piece.Text)),
            Right = pieces[^1].Right,
        };
}
