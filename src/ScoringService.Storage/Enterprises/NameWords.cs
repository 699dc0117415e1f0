using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Phrases;

namespace ScoringService.Storage.Enterprises;

/// <summary>The words of a search that tell one firm from another.</summary>
internal static partial class NameWords
{
    public const string LatinI = "i";
    public const string UkrainianI = "і";

    private const int MaxWords = 12;

    /// <summary>
    /// Registers spell the legal form out, and people shorten it, so it is left out unless it is all that was typed.
    /// </summary>
    public static List<string> In(string text)
    {
        var folded = Spelling.Fold(text);
        if (Cyrillic().IsMatch(folded))
            folded = folded.Replace(LatinI, UkrainianI, StringComparison.Ordinal);
        List<string>[] choices = [Split(LegalForm().Replace(folded, " ")), Split(folded), [folded]];
        return choices.First(words => words.Count > 0);
    }

    private static List<string> Split(string text) =>
        [.. Word().Matches(text).Select(word => word.Value).Distinct().Take(MaxWords)];

    [GeneratedRegex(@"\p{IsCyrillic}")]
    private static partial Regex Cyrillic();

    // An apostrophe belongs to a word only between its letters. Signs such as % and _ may be part of a name.
    [GeneratedRegex("""[^\s"'«»„“”‘<>(),.\-–—]+(?:'\p{L}+)*""")]
    private static partial Regex Word();

    [GeneratedRegex(
        """
            (?<![\p{L}'])(
              тов | тзов | тдв | стов | пп | мпп | псп | прат | пат | ат | ват | зат | дп | кп | кнп | фг | сфг | ооо
              | (сільськогосподарське\s+)? товариство\s+з\s+(обмеженою|додатковою)\s+відповідальністю
              | ((приватне|публічне|відкрите|закрите)\s+)? акціонерне\s+товариство
              | (приватне|державне|дочірнє|комунальне)\s+підприємство
              | фермерське\s+господарство
            )(?![\p{L}'])
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex LegalForm();
}
