using System.Text.RegularExpressions;
using ScoringService.Filings.Lists;

namespace ScoringService.Filings.Books;

// Headings of several rows, in which a group's heading says whose «Назва» or «Номер» a column is.
internal sealed partial class LoanColumns
{
    /// <summary>
    /// The words that would head the column in a header of one row. Null when it is under no group, or under one that
    /// makes it something else, such as a guarantor's name or last month's class.
    /// </summary>
    private static string? InOneRow(ListColumn column)
    {
        if (column.Levels is not [.. var groups, var last] || groups is [])
            return null;
        var (own, above) = (WordsOf(last), WordsOf(string.Join(' ', groups)));
        var subject = Filler().Replace(WordsOf(groups[^1]), "").Trim();
        if (Past().IsMatch(above))
            return null;
        if (BookColumns.IsOfCollateral(column))
        {
            var ofPledge = IsOfPledge(own) ? own : own + " застави";
            return IsOfPledge(WordsOf(column.Heading)) && PledgeId().IsMatch(ofPledge) ? ofPledge : null;
        }

        if (Group().IsMatch(subject) || subject == "групу")
            return BareName().IsMatch(own) || Group().IsMatch(own) ? "група" : null;
        if (FirmCodes.IsOfOtherParty(above))
            return null;
        if (Current().IsMatch(own))
            return subject;
        if (subject == "" || OfBorrower().IsMatch(subject))
            return own;
        if (OfLoan().IsMatch(subject))
        {
            return BareNumber().IsMatch(own) ? "номер договору"
                : BareName().IsMatch(own) ? null
                : own;
        }

        // These mean the same under any other heading, unless it is one of several dates.
        return Class().IsMatch(own) || (Days().IsMatch(own) && !above.Any(char.IsAsciiDigit)) ? own : null;
    }

    [GeneratedRegex(
        @"\b(дані|інформація|відомості|реквізити|параметри|умови|характеристик[аи]|ідентифікація|загальн[аі]|основн[аі]"
            + @"|про|щодо|по|за|details|data|info|information|general|terms|about)\b ?"
    )]
    private static partial Regex Filler();

    [GeneratedRegex(
        @"^(позичальник|клієнт|боржник|контрагент|підприємств|компані|юридичн\w+ особ|заемщик|клиент"
            + @"|borrower|client|customer|debtor|counterpart|company|firm)\w*$"
    )]
    private static partial Regex OfBorrower();

    [GeneratedRegex(
        @"^(кредитн\w+ )?(догов[іо]р|угод|контракт|операці)\w*$|^кредит(у|и|ом)?$"
            + @"|^(loan |credit )?(contract|agreement|facility)$|^(loan|credit)s?$"
    )]
    private static partial Regex OfLoan();

    [GeneratedRegex(@"^((повн|коротк|скорочен)[ае] |full |short )?(назва|найменування|наименование|name)$")]
    private static partial Regex BareName();

    [GeneratedRegex(@"^(номер( (та|і) дата)?|n|no|id|number|ref)$")]
    private static partial Regex BareNumber();

    [GeneratedRegex(@"^(поточн\w+|на звітну дату|current)$")]
    private static partial Regex Current();
}
