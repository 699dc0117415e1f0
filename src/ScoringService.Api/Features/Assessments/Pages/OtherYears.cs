using ScoringService.Core.Statements;
using ScoringService.Filings.Drafts;

namespace ScoringService.Api.Features.Assessments.Pages;

/// <summary>The firm's other periods in its files, which are assessed beside the one on the form.</summary>
internal static class OtherYears
{
    /// <summary>None when the offers leave it open which firm's they are.</summary>
    public static List<Offer> Of(Draft draft)
    {
        var held = draft.Identity;
        var files = draft.Readings.SelectMany(FilesOf).ToHashSet();
        List<Offer> offers =
        [
            .. from listed in draft.Offers
            let other = listed.Offer.Identity
            where listed.Offer.Reading.HasBalance && (other.Precedes(held) || held.Precedes(other))
            where (held.Edrpou is not null && other.Edrpou == held.Edrpou) || Shares(files, listed.Offer, held)
            select listed.Offer,
        ];
        if (offers.Exists(one => offers.Exists(other => one.Identity.IsOfOtherFirm(other.Identity))))
            return [];
        return [.. offers.DistinctBy(offer => (offer.Statement.Year, offer.Statement.Months))];
    }

    /// <summary>What the user has said of the firm and of its balances holds for its other years too.</summary>
    public static Statement Beside(this Offer offer, Statement onForm) =>
        offer.Statement with
        {
            Kved = offer.Statement.Kved ?? onForm.Kved,
            Averaged = onForm.Averaged,
        };

    /// <summary>Without a code, a statement is the firm's if it bears its name, or came in the same file.</summary>
    private static bool Shares(HashSet<string> files, Offer offer, FilingIdentity held) =>
        (held.NameKey is not null && offer.Identity.NameKey == held.NameKey) || files.Overlaps(FilesOf(offer.Reading));

    private static string[] FilesOf(FormReading reading) => reading.Files.Split('\n');
}
