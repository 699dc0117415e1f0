using System.Globalization;
using ScoringService.Core.Statements;

namespace ScoringService.Storage.Portfolios;

/// <summary>The little that a portfolio needs of each firm, so that a whole country's fit in memory.</summary>
/// <param name="Edrpou">Its code.</param>
/// <param name="Before">Its group in the year before, by its figures alone.</param>
/// <param name="Now">Its group in the portfolio's year.</param>
/// <param name="HasFiledSince">Whether it has a statement for the portfolio's year or a later one.</param>
/// <param name="Assets">In thousands of hryvnias. Zero when they are unknown.</param>
/// <param name="Kopecks">Its exposure.</param>
internal readonly record struct PortfolioEntry(
    Edrpou Edrpou,
    GradeGroup Before,
    GradeGroup Now,
    bool HasFiledSince,
    double Assets,
    long? Kopecks
)
{
    private const int MildFall = (int)WatchCode.NoRecentFiling + 1;
    private const int NotWatched = MildFall + 1;

    public WatchCode? Watch =>
        Now switch
        {
            GradeGroup.InBankruptcy => WatchCode.InBankruptcy,
            GradeGroup.E => WatchCode.GradeE,
            GradeGroup.D => WatchCode.GradeD,
            <= GradeGroup.C when Now > Before => WatchCode.Fell,
            GradeGroup.NotRated when Before <= GradeGroup.E => WatchCode.NoLongerRated,
            GradeGroup.NoFiling when !HasFiledSince => WatchCode.NoRecentFiling,
            _ => null,
        };

    /// <summary>The worst come first. A fall from A to B leaves the risk low, so it comes after silence.</summary>
    public int Rank =>
        Watch switch
        {
            null => NotWatched,
            WatchCode.Fell when Now == GradeGroup.B => MildFall,
            var code => (int)code,
        };

    /// <summary>Rises along a list: by rank, and then from the largest exposure and the largest firm.</summary>
    public (int Rank, long Exposure, long Assets) Order =>
        (Rank, long.MaxValue - (Kopecks ?? 0), long.MaxValue - (long)Math.Max(Assets, 0));

    /// <summary>That order as text, for a cursor that holds its place when the list changes.</summary>
    public string Key =>
        string.Create(CultureInfo.InvariantCulture, $"{Rank}-{Order.Exposure:x16}-{Order.Assets:x16}-{Edrpou}");
}
