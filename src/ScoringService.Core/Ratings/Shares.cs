using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>A proportion in words: a percentage, or a multiple once that reads better.</summary>
internal static class Shares
{
    public const double MultipleFrom = 2;

    /// <summary>A smaller share would be written as 0%.</summary>
    public const double Least = 0.001;

    public static Message OfAssets(double share) =>
        new Message(
            share < MultipleFrom ? "share.ofAssets" : "share.timesAssets",
            ("share", share),
            ("times", Times(share))
        );

    public static Message OfRevenue(double share) =>
        new Message(
            share < MultipleFrom ? "share.ofRevenue" : "share.timesRevenue",
            ("share", share),
            ("times", Times(share))
        );

    public static Message Times(double multiple) =>
        new Message("share.times", ("count", Math.Round(multiple, multiple < 10 ? 1 : 0)));
}
