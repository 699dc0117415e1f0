using ScoringService.Core.Text;
using ScoringService.Storage.Tables;

namespace ScoringService.Storage.Portfolios;

/// <summary>Finds what would make a portfolio's totals mislead.</summary>
internal static class PortfolioCautions
{
    public static IEnumerable<Message> About(List<PortfolioEntry> firms, int year, int staleRatings)
    {
        var notRecorded = firms.Count(firm => firm.Now == GradeGroup.NotRecorded);
        if (notRecorded > 0)
            yield return new Message("portfolio.notRecorded", ("count", notRecorded)) { Code = "notRecorded" };
        if (staleRatings > 0)
            yield return new Message("portfolio.staleRatings", ("count", staleRatings)) { Code = "stale" };

        var notYet = firms.Count(firm => firm.Now == GradeGroup.NoFiling && firm.Before != GradeGroup.NoFiling);
        if (2 * notYet > firms.Count)
        {
            yield return new Message("portfolio.fewFilings", ("year", year), ("before", year - 1))
            {
                Code = "fewFilings",
            };
        }

        var blank = firms.Count(firm => firm.Kopecks is null);
        if (blank > 0 && blank < firms.Count)
            yield return new Message("portfolio.blankExposures", ("count", blank)) { Code = "blankExposures" };

        // A loan is among the borrower's liabilities, so few borrowers owe the bank more than they own.
        var comparable = firms.FindAll(firm => firm is { Kopecks: > 0, Assets: > 0 });
        if (2 * comparable.Count(firm => (double?)Kopecks.ToThousands(firm.Kopecks) > firm.Assets) > comparable.Count)
            yield return new Message("portfolio.exposureAboveAssets") { Code = "implausible" };
    }
}
