using ScoringService.Core.Ratings;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Analysis;

/// <summary>A group of active firms, and the spread of each ratio among them.</summary>
internal sealed class Industry(IndustryGroup group, IReadOnlyDictionary<string, Spread> spreads)
{
    public const int MinFirms = 30;

    public IndustryGroup Group => group;

    /// <summary>Null when the firms are too few. The group's count of firms is set here.</summary>
    public static Industry? Of(IndustryGroup group, IEnumerable<Figures> firms)
    {
        var trading = firms.Where(firm => firm[Item.Revenue] > 0 && CanRank(firm)).ToList();
        if (trading.Count < MinFirms)
            return null;

        Dictionary<string, Spread> spreads = [];
        foreach (var ratio in ClassicRatio.All)
        {
            if (Spread.Of(trading.Select(ratio.RankedValue)) is { } spread)
                spreads[ratio.Id] = spread;
        }

        return new Industry(group with { Firms = trading.Count }, spreads);
    }

    /// <summary>A shell with no debts would top the table, and a bank's ratios are not a trader's.</summary>
    public static bool CanRank(Figures figures) =>
        figures[Item.TotalAssets] > 0
        && !figures.IsImplausible
        && Eligibility.Of(figures).Obstacle is null or NotRatedCode.Incomplete;

    public static FirmSize SizeOf(Figures figures) => (FirmSize)Standings.SizeBand(figures);

    public Spread? SpreadOf(ClassicRatio ratio) => spreads.GetValueOrDefault(ratio.Id);
}
