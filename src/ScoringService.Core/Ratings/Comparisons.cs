using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>
/// Follows a fact about a firm with how similar firms stand, in the fact's own unit. A comparison that would say
/// nothing is left out.
/// </summary>
internal static class Comparisons
{
    /// <summary>For a high value that is written as <see cref="Shares"/> writes it.</summary>
    public static Message Above(this Message fact, Observation seen)
    {
        var typical = seen.Peers!.Median;
        if (typical < Shares.Least || seen.Value - typical < 0.01)
            return fact;
        if (seen.Value < Shares.MultipleFrom)
            return fact.With("similar.under", seen, typical);
        return fact.With("similar.underMultiple", seen, Math.Max(0.01, Math.Round(typical, typical < 1 ? 2 : 1)));
    }

    /// <summary>For a low value that is written as a percentage.</summary>
    public static Message Below(this Message fact, Observation seen) =>
        seen.Peers!.Median - seen.Value < 0.001 ? fact : fact.With("similar.atLeast", seen, seen.Peers.Median);

    public static Message AboveNone(this Message fact, Observation seen) =>
        seen.Peers!.Median == 0 ? fact.With("similar.haveNone", seen) : fact.Above(seen);

    public static Message BelowProfit(this Message fact, Observation seen) =>
        seen.Peers!.Median > 0 ? fact.With("similar.makeProfit", seen) : fact;

    private static Message With(this Message fact, string key, Observation seen, double? typical = null) =>
        Message.Join(fact, new Message(key, ("group", seen.Peers!.Label), ("typical", typical)));
}
