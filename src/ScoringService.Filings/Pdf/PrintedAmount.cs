using System.Text.RegularExpressions;
using ScoringService.PdfText;

namespace ScoringService.Filings.Pdf;

/// <summary>A cell's amount, or its dash. It reaches as far as its digits do, wherever its brackets stand.</summary>
internal sealed partial record PrintedAmount(string Text, float Left, float Right)
{
    public bool IsBlank => !Text.Any(char.IsAsciiDigit);

    public float Centre => (Left + Right) / 2;

    /// <summary>True for a word that may be an amount or a piece of one.</summary>
    public static bool IsPart(string word) => Part().IsMatch(word);

    public static bool IsZero(string word) => word is "0" or "0,0" or "0.0" or "0,00" or "0.00";

    /// <summary>Joins groups of thousands, signs and brackets.</summary>
    public static List<PrintedAmount> In(IEnumerable<Word> words)
    {
        List<PrintedAmount> amounts = [];
        Word? last = null;
        Word? bracket = null;
        foreach (var word in words)
        {
            if (word.Text == "(")
            {
                bracket = word;
            }
            else if (word.Text == ")")
            {
                if (bracket is not null)
                    amounts.Add(new PrintedAmount("-", bracket.Left, word.Right));
                else if (amounts is [.., var closed] && !closed.IsBlank)
                    amounts[^1] = closed with { Text = closed.Text + ")" };
                bracket = null;
            }
            else if (last is not null && Continues(last, word))
            {
                amounts[^1] = amounts[^1] with { Text = $"{amounts[^1].Text} {word.Text}", Right = word.Right };
            }
            else
            {
                amounts.Add(new PrintedAmount(bracket is null ? word.Text : "(" + word.Text, word.Left, word.Right));
                bracket = null;
            }

            last = word;
        }

        return amounts;
    }

    /// <summary>How far this is from a column's amounts, whether they are set to the right, middle or left.</summary>
    public float DistanceTo(PrintedAmount other) =>
        Math.Min(Math.Abs(Centre - other.Centre), Math.Min(Math.Abs(Right - other.Right), Math.Abs(Left - other.Left)));

    private static bool Continues(Word last, Word word)
    {
        // No font's space is wider than its digits.
        var isClose = last.Phrase == word.Phrase || word.Left - last.Right < 0.65 * word.Size;
        var isSigned = last.Text is "-" or "−" or "–" && char.IsAsciiDigit(word.Text[0]);
        return isClose
            && !IsZero(last.Text)
            && (isSigned || (LeadingGroup().IsMatch(last.Text) && LaterGroup().IsMatch(word.Text)));
    }

    [GeneratedRegex(@"^([()]|[-−–—‑‒_]+|[xXхХ]|н/д|[-−–+]?[0-9][0-9.,'’]*-?)$", RegexOptions.ExplicitCapture)]
    private static partial Regex Part();

    [GeneratedRegex("^[-−–+]?[0-9]{1,3}$")]
    private static partial Regex LeadingGroup();

    [GeneratedRegex("^[0-9]{3}([.,][0-9]*)?-?$", RegexOptions.ExplicitCapture)]
    private static partial Regex LaterGroup();
}
