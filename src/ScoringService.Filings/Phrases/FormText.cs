using System.Text.RegularExpressions;
using ScoringService.Core.Statements;

namespace ScoringService.Filings.Phrases;

/// <summary>Reads from <see cref="Words"/> which form a title, a sheet's name or a form's code speaks of.</summary>
internal static partial class FormText
{
    /// <summary>"Form 1" says nothing, since small firms call their balance that too.</summary>
    public static Form? SizeIn(string words)
    {
        if (Micro().IsMatch(words))
            return Form.Micro;
        if (Small().IsMatch(words))
            return Form.Small;
        return Full().IsMatch(words) ? Form.Full : null;
    }

    public static bool NamesBalance(string words) => Balance().IsMatch(words);

    public static bool NamesIncome(string words) => Income().IsMatch(words);

    /// <summary>
    /// True for a group's forms and false for the firm's own. Null when the words say neither, or both.
    /// </summary>
    public static bool? ConsolidatedIn(string words) => TakeConsolidated(ref words);

    /// <summary>Removes the words that <see cref="ConsolidatedIn"/> goes by.</summary>
    public static bool? TakeConsolidated(ref string words)
    {
        var isOwn = Separate().Take(ref words);
        var isGroup = Consolidated().Take(ref words);
        return isOwn == isGroup ? null : isGroup;
    }

    /// <summary>True for a plan or a forecast, unless the facts stand beside it.</summary>
    public static bool NamesPlan(string words) => Plan().IsMatch(words) && !NamesFact(words);

    public static bool NamesFact(string words) => Fact().IsMatch(words);

    [GeneratedRegex(@"(?<![0-9])[12] ?[-–] ?(мс|mc)\b|\b(s01110|j09012)[0-9]{2}\b")]
    private static partial Regex Micro();

    [GeneratedRegex(@"(?<![0-9])[12] ?[-–] ?[мm]\b|\b(s01100|j09011)[0-9]{2}\b")]
    private static partial Regex Small();

    [GeneratedRegex(@"\b180100[13]\b|\b(s01|j09)00[12][0-9]{2}\b")]
    private static partial Regex Full();

    [GeneratedRegex(
        @"^(1\. ?)?((консолідований|окремий) )?баланс\b|про фінансовий стан|\bф(орма)?\.? ?[№n]? ?1к?\b"
            + @"|\b(s01|j09)001[0-9]{2}\b"
    )]
    private static partial Regex Balance();

    [GeneratedRegex(
        @"фінансові результати$|про фін\w*\.? ?результат|о финансовых результат|про сукупний дохід|про прибутки"
            + @"|\bфін\.? ?рез|\bф(орма)?\.? ?[№n]? ?2к?\b|\b(s01|j09)002[0-9]{2}\b|income statement|\bp&l\b"
    )]
    private static partial Regex Income();

    [GeneratedRegex(
        @"(?<!\p{L})(план(ов\p{L}+)?|фінплан|прогн\p{L}*|бюджет|очік\p{L}*|plan(ned)?|budget"
            + @"|forecast|projected|(?<=20\d\d)[fe])(?!\p{L})"
    )]
    private static partial Regex Plan();

    // Only as a title has them. Prose that mentions a group's statements puts these words in other cases.
    [GeneratedRegex(
        @"\b(консолідован(ий|а|і|о)|консолидированн(ый|ая)|консолідація|консол|конс(?!-)|consolidated)\b"
            + @"|(\bф(орм[аи])?\.? ?(№|no?)?\.? ?|^)[12] ?[-–‑]? ?[кk]\b"
    )]
    private static partial Regex Consolidated();

    [GeneratedRegex(
        @"\b(не ?консолідован(ий|а|і|о)|(non-?|un)consolidated|окрем(ий|а|о)|індивідуальн(ий|а)|separate|stand-?alone"
            + @"|(консолідован\w+|consolidated)( \w+){0,2}\W+(ні|не складається|no|false))\b"
    )]
    private static partial Regex Separate();

    [GeneratedRegex(@"(?<!\p{L})(факт(ичн\p{L}+)?|actuals?)(?!\p{L})")]
    private static partial Regex Fact();
}
