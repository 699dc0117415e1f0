using System.Buffers;
using System.Text.RegularExpressions;
using ScoringService.Core.Text;

namespace ScoringService.Filings.Phrases;

/// <summary>Brings titles, headings and labels to the one spelling that the other readers of phrases expect.</summary>
internal static partial class Words
{
    private const string Latin = "abcehikmoptxyï";
    private const string Cyrillic = "авсенікмортхуї";
    private const int Longest = 1000;

    private static readonly SearchValues<char> LatinLetters = SearchValues.Create(Latin);

    /// <summary>
    /// Lower case with single spaces, and no Latin look-alikes inside Ukrainian words, which even the state's forms
    /// have. Empty for a text too long to be a title.
    /// </summary>
    public static string Of(string text)
    {
        if (text.Length > Longest)
            return "";
        var folded = Invisible().Replace(Spelling.Fold(text), "");
        var spaced = string.Join(' ', folded.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        var mayBeMixed = spaced.ContainsAny(LatinLetters) && spaced.ContainsAnyInRange('а', 'ґ');
        return mayBeMixed ? Word().Replace(spaced, word => InOneScript(word.Value)) : spaced;
    }

    /// <summary>The letters and digits, with a space for whatever stood between them.</summary>
    public static string Bare(string words) =>
        Punctuation().Replace(words.Replace("'", "", StringComparison.Ordinal), " ").Trim();

    /// <summary>Removes every match from the text, and says whether there was one.</summary>
    public static bool Take(this Regex phrase, ref string text)
    {
        if (!phrase.IsMatch(text))
            return false;
        text = phrase.Replace(text, " ");
        return true;
    }

    private static string InOneScript(string word) =>
        word.Any(letter => letter is >= 'а' and <= 'ґ') ? string.Concat(word.Select(AsCyrillic)) : word;

    private static char AsCyrillic(char letter) =>
        Latin.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? Cyrillic[index] : letter;

    [GeneratedRegex(@"[\u00AD\u200B\uFEFF]")]
    private static partial Regex Invisible();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"[^\p{L}0-9]+")]
    private static partial Regex Punctuation();
}
