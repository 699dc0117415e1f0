using System.Text.RegularExpressions;
using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>Sorts the words of a table's heading into its columns, whatever their sizes and baselines.</summary>
internal static partial class HeadingCells
{
    /// <param name="code">The heading of the line codes.</param>
    /// <param name="lines">All that the heading takes up.</param>
    public static List<HeadedColumn> RightOf(Word code, List<TextLine> lines)
    {
        var right = lines
            .SelectMany(line => line.Phrases())
            .Where(phrase => phrase[0].Left > code.Left - code.Size)
            .Select(phrase => phrase.FindAll(word => word.Left > code.Right))
            .ToList();

        // Beside headings in words, a date in another type is a stamp's.
        var isWorded = right.Exists(phrase => IsUsual(phrase) && !IsDate(phrase));
        var phrases = right
            .Select(phrase =>
                IsUsual(phrase) && !(isWorded && IsDate(phrase)) ? phrase : phrase.FindAll(word => IsLike(word, code))
            )
            .Where(phrase => phrase.Count > 0 && !EndsCodeHeading(phrase, code))
            .OrderBy(phrase => phrase[0].Left);
        List<List<List<Word>>> columns = [];
        foreach (var phrase in phrases)
        {
            if (columns is [.., var last] && (phrase[0].Left < RightOf(last) || CarriesOn(last, phrase)))
                last.Add(phrase);
            else
                columns.Add([phrase]);
        }

        return columns.ConvertAll(column => new HeadedColumn(TextOf(column), column[0][0].Left, RightOf(column)));
    }

    private static float RightOf(List<List<Word>> column) => column.Max(phrase => phrase[^1].Right);

    /// <summary>A stamp has a colour or a size of its own.</summary>
    private static bool IsLike(Word word, Word code) =>
        word.Colour == code.Colour && word.Size / code.Size is > 0.7f and < 1.35f;

    /// <summary>The words that forms print over their amounts are no stamp's, in any type.</summary>
    private static bool IsUsual(List<Word> phrase) => UsualWords().IsMatch(TextLine.KeyOf(phrase));

    private static bool IsDate(List<Word> phrase) =>
        phrase is [{ Text: { Length: > 4 } text }] && TableHeading.IsYearOrDate(text);

    private static bool EndsCodeHeading(List<Word> phrase, Word code) =>
        phrase[0].Left - code.Right < code.Size && TableHeading.IsOverCodes(TextLine.KeyOf(phrase));

    /// <summary>True for words that follow others after a space, in another size or on another baseline.</summary>
    private static bool CarriesOn(List<List<Word>> column, List<Word> phrase) =>
        phrase[0] is var next
        && !char.IsUpper(next.Text[0])
        && TextLine.KeyOf(next.Text) is not ("на" or "за")
        && column.Exists(other =>
            other[^1] is var last
            && AreOnOneLine(last, next)
            && next.Left - last.Right < 0.7 * Math.Max(last.Size, next.Size)
            && (char.IsLetter(next.Text[0]) || !TableHeading.IsYearOrDate(last.Text))
        );

    private static bool AreOnOneLine(Word one, Word other) =>
        Math.Abs(one.Y - other.Y) < 0.6 * Math.Max(one.Size, other.Size);

    private static string TextOf(List<List<Word>> column)
    {
        List<List<Word>> lines = [];
        foreach (var phrase in column.OrderBy(phrase => phrase[0].Y))
        {
            bool IsBeside(Word word) => word.Right <= phrase[0].Left + 1 || word.Left >= phrase[^1].Right - 1;
            if (lines is [.., var last] && AreOnOneLine(last[0], phrase[0]) && last.TrueForAll(IsBeside))
                last.AddRange(phrase);
            else
                lines.Add([.. phrase]);
        }

        var text = string.Join(' ', lines.Select(line => TextLine.TextOf(line.OrderBy(word => word.Left))));
        return BrokenWord().Replace(text, "");
    }

    [GeneratedRegex(
        @"^(на|за|станом|початок|кінець|(звітн|аналогічн|попередн|минул)(ий|ій|ь?ого)|періоду?|року|рік|р\."
            + @"|приміт[а-я]{2}|([0-9]{2}(\.[0-9]{2}\.|[а-я]{3,7}[ая]))?20[0-9]{2})+$",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex UsualWords();

    [GeneratedRegex(@"(?<=\p{L})- (?=\p{Ll})")]
    private static partial Regex BrokenWord();
}
