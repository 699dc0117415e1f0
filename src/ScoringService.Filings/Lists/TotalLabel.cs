using System.Text.RegularExpressions;
using ScoringService.Filings.Phrases;
using ScoringService.Filings.Tables;

namespace ScoringService.Filings.Lists;

/// <summary>Recognises the label of a total: «Разом по філії», «Київ, усього», or Excel's "Kyiv Total".</summary>
internal static partial class TotalLabel
{
    public const string Word =
        @"(разом|[ув]сього|підсум(ок|ки)|загалом|итого?|всего|(sub ?)?totals?|результат|result|загальн(а сума|ий \w+))";

    // Each label has a word this long. Most cells are codes and amounts, which need not be read as words.
    private const int MinLetters = 3;

    public static bool IsIn(Cell cell) =>
        !cell.IsNumber
        && cell.Text.Count(char.IsLetter) >= MinLetters
        && Label().IsMatch(Words.Bare(Words.Of(cell.Text)));

    [GeneratedRegex($@"^(grand |проміжний |общий )?{Word}\b|^(?!(тов|пп|прат|пат|ат|фг|llc) ).* {Word}$|^(сума|sum)$")]
    private static partial Regex Label();
}
