using System.Text.RegularExpressions;
using ScoringService.Core.Text;
using ScoringService.Filings.Lists;

namespace ScoringService.Filings.Books;

// Columns that were not read, though they seem to hold something that the expected loss rests on.
internal sealed partial class LoanColumns
{
    /// <summary>These warnings matter only in a book with exposures.</summary>
    public List<Message> Unread { get; } = [];

    /// <summary>The test is told whether some other column gave the field.</summary>
    private void WarnOfUnread(string key, string field, Func<ListColumn, string, bool, bool> mayBe)
    {
        if (_table.Named(field) is not null)
            return;
        var unread = _free
            .Where(one => !_warnedOf.Contains(one.Column) && !IsTaken(one.Column))
            .Where(one => mayBe(one.Column, one.Words, _taken[field].Count > 0))
            .Select(one => one.Column)
            .ToList();

        // A pledge's kind counts for nothing without its value.
        if (field == LoanFields.CollateralValue && _taken[field] is [] && !_warnedOf.Any(BookColumns.IsOfCollateral))
            unread.AddRange(_taken[LoanFields.CollateralKind]);
        if (unread.Count > 0)
            Unread.Add(WarningOf(key, field, unread));
    }

    /// <summary>An overdue amount counts too, since with no days every loan is taken to be paid on time.</summary>
    private static bool MayBeDays(ListColumn column, string words, bool isRead) =>
        LikeArrears().IsMatch(words)
        && (
            isRead ? SaysDays().IsMatch(words) && !Past().IsMatch(words) : !IsOwed(column) || SaysDays().IsMatch(words)
        );

    private static bool MayBePledge(ListColumn column, string words, bool isRead) =>
        LikePledge().IsMatch(words)
        && !FirmCodes.IsOfOtherParty(words.Replace("pledge", "", StringComparison.Ordinal))
        && !IsOwed(column)
        && (!isRead || (column.Holds(IsAmount, share: 0.5) && !NotOfPledge().IsMatch(words)));

    private static bool MayBeUndrawn(ListColumn column, string words, bool isRead) =>
        !isRead && LikeUndrawn().IsMatch(words) && !IsOwed(column);

    private static bool IsOwed(ListColumn column) => ExposureHeading.Of(column.Heading).Meaning >= Meaning.Principal;

    [GeneratedRegex(
        @"(?<!\bне )\b(простр|просроч|затримк)|dpd|(?<!\b(not|non) )(past ?due|overdue)|arrears|delinq|\blate\b"
    )]
    private static partial Regex LikeArrears();

    [GeneratedRegex(@"\b(дн(і|ів|ях|ей|и)?|days?|термін|строк|тривалість)\b|dpd")]
    private static partial Regex SaysDays();

    [GeneratedRegex(@"\b(застав|забезп|іпотек|залог|обеспеч|collat|pledge|mortgage|security)")]
    private static partial Regex LikePledge();

    [GeneratedRegex(
        @"\b(не ?(вибран|викор|освоєн|выбран|использ)|позабаланс|undrawn|unused|unutili|off balance|headroom)"
            + @"|^(?=.*(ліміт|ліні[яї]|limit)).*\b(залиш|вільн|доступн|available|remaining|free)"
    )]
    private static partial Regex LikeUndrawn();
}
