using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>Picks a firm's most prominent strengths and weaknesses, one for a theme at most.</summary>
internal static class Remarks
{
    private const int MaxRemarks = 3;

    // Past the median by enough that "half of such firms" is plainly true.
    private const double MinProminence = 0.55;

    public static (List<Remark> Weaknesses, List<Remark> Strengths) For(Figures figures, Language language)
    {
        var weaknesses = Graves(figures)
            .Concat(Ranked(Weaknesses.All, figures))
            .DistinctBy(found => found.Theme)
            .ToList();

        // A theme in which the firm has a weakness is never praised, even when that weakness is not among those shown.
        var strengths = Ranked(Strengths.All, figures)
            .DistinctBy(found => found.Theme)
            .Where(found => !weaknesses.Exists(weakness => weakness.Theme == found.Theme));
        return (Write(weaknesses, language), Write(strengths, language));
    }

    /// <summary>These come first, whatever other firms look like.</summary>
    private static IEnumerable<(Theme Theme, Message Text)> Graves(Figures figures)
    {
        var assets = figures[Item.TotalAssets];
        var liabilities = figures[Item.TotalLiabilities];
        if (figures[Item.Equity] < 0)
        {
            var isFarGone = assets > 0 && liabilities / assets >= Shares.MultipleFrom;
            var equity = figures[Item.Equity];
            yield return (
                Theme.Debt,
                isFarGone
                    ? new Message(
                        "weakness.farInsolvent",
                        ("amount", liabilities),
                        ("times", Shares.Times(liabilities / assets)),
                        ("equity", equity)
                    )
                    : new Message("weakness.insolvent", ("equity", equity), ("assets", assets))
            );
        }

        if (figures[Item.Revenue] <= 0)
        {
            var owed = double.IsNaN(liabilities) ? figures[Item.CurrentLiabilities] : liabilities;
            yield return (Theme.Activity, new Message("weakness.noRevenue", ("amount", owed)));
        }
    }

    private static IEnumerable<(Theme Theme, Message Text)> Ranked(IReadOnlyList<Indicator> indicators, Figures figures)
    {
        List<(Indicator Indicator, Observation Seen, double Prominence)> found = [];
        foreach (var indicator in indicators)
        {
            var prominence = indicator.Prominence(figures, out var seen);
            if (prominence >= MinProminence)
                found.Add((indicator, seen, prominence));
        }

        return found
            .OrderByDescending(entry => entry.Prominence)
            .Select(entry => (entry.Indicator.Theme, entry.Indicator.Describe(entry.Seen)));
    }

    private static List<Remark> Write(IEnumerable<(Theme Theme, Message Text)> found, Language language) =>
        [.. found.Take(MaxRemarks).Select(entry => new Remark(entry.Theme, entry.Text.In(language)))];
}
