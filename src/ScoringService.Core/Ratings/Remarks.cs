using ScoringService.Core.Models;
using ScoringService.Core.Resolution;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>Picks a firm's most prominent strengths and weaknesses, one for a theme at most.</summary>
internal static class Remarks
{
    private const int MaxRemarks = 3;

    // Past the median by enough that "half of such firms" is plainly true.
    private const double MinProminence = 0.55;

    public static (List<Remark> Weaknesses, List<Remark> Strengths) For(
        Figures figures,
        Eligibility limits,
        Message? unexplainedEquity,
        Language language
    )
    {
        (Theme Theme, Message Text)[] doubts = unexplainedEquity is null ? [] : [(Theme.Trend, unexplainedEquity)];
        var weaknesses = new GraveWeaknesses(figures, limits)
            .All()
            .Concat(doubts)
            .Concat(Ranked(Weaknesses.All, figures))
            .DistinctBy(found => found.Theme)
            .ToList();

        // A theme in which the firm has a weakness is never praised, even when that weakness is not among those shown.
        var strengths = Ranked(Strengths.All.Where(one => unexplainedEquity is null || !one.RestsOnEquity), figures)
            .DistinctBy(found => found.Theme)
            .Where(found => !weaknesses.Exists(weakness => weakness.Theme == found.Theme));

        // Receivables that nobody pays make a fine current ratio.
        if (limits.Cautions.HasFlag(Cautions.SlowCollection))
            strengths = strengths.Where(found => found.Theme != Theme.Liquidity);
        return (Write(weaknesses, language), Write(strengths, language));
    }

    private static IEnumerable<(Theme Theme, Message Text)> Ranked(IEnumerable<Indicator> indicators, Figures figures)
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
