using System.Text;

namespace ScoringService.PdfText;

/// <summary>
/// Joins letters into words in the order in which they were drawn, so that a stamp's letters never mix with those
/// under it. Distances are in sizes of the type.
/// </summary>
internal static class Words
{
    private const double WidestGapInWord = 0.15;
    private const double WidestSpace = 0.4;
    private const double WidestRecognisedSpace = 0.6;
    private const double DeepestOverlap = 0.3;
    private const int MaxWordLength = 100;

    private static readonly Encoding Windows1251 = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;

    public static List<Word> Of(List<Glyph> glyphs, bool isRecognised)
    {
        // Recognised words are fitted to the picture one by one, and their spaces fall short of the next.
        var widestAfterSpace = isRecognised ? WidestRecognisedSpace : WidestGapInWord;
        List<Word> words = [];
        var phrase = 0;
        for (var i = 0; i < glyphs.Count; i++)
        {
            var glyph = glyphs[i];
            var gap = i == 0 ? double.PositiveInfinity : Gap(glyphs[i - 1], glyph);
            var followsSpace = i > 0 && glyphs[i - 1].IsSpace;
            if (gap > (followsSpace ? widestAfterSpace : WidestSpace) || (followsSpace && glyph.IsSpace))
                phrase++;
            if (glyph.IsSpace)
                continue;

            if (gap <= WidestGapInWord && !followsSpace && CanJoin(words[^1].Text, glyph.Text))
                words[^1] = words[^1] with { Text = words[^1].Text + glyph.Text, Right = glyph.Right };
            else
                words.Add(new Word(glyph.Text, glyph.Left, glyph.Right, glyph.Y, glyph.Size, glyph.Colour, phrase));
        }

        return IsMislabelledCyrillic(words) ? words.ConvertAll(AsCyrillic) : words;
    }

    /// <summary>Infinite when the second letter does not carry on from the first.</summary>
    private static double Gap(Glyph first, Glyph second)
    {
        var gap = (second.Left - first.Right) / first.Size;
        var isLevel = Math.Abs(second.Y - first.Y) < first.Size * 0.2;
        var isAlike = first.Colour == second.Colour && Math.Abs(second.Size - first.Size) < first.Size * 0.2;
        return isLevel && isAlike && gap > -DeepestOverlap ? gap : double.PositiveInfinity;
    }

    private static bool CanJoin(string word, string letter) =>
        word is not ("(" or ")") && letter is not ("(" or ")") && word.Length < MaxWordLength;

    /// <summary>Older writers put windows-1251 bytes in a font that claims to be Western.</summary>
    private static bool IsMislabelledCyrillic(List<Word> words)
    {
        var letters = words.SelectMany(word => word.Text).Where(char.IsLetter).ToList();
        return letters.Count(letter => letter is >= 'À' and <= 'ÿ') > letters.Count / 2;
    }

    private static Word AsCyrillic(Word word) =>
        word.Text.All(letter => letter <= 'ÿ')
            ? word with
            {
                Text = Windows1251.GetString(Encoding.Latin1.GetBytes(word.Text)),
            }
            : word;
}
