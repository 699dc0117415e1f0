using ScoringService.Core.Models;
using ScoringService.Core.Ratings;

namespace ScoringService.Api.Infrastructure.Rendering;

/// <summary>How pages show a level of risk.</summary>
internal static class RiskLabels
{
    public static Message Of(Risk risk) =>
        risk switch
        {
            Risk.Low => new Message("page.lowRisk"),
            Risk.Medium => new Message("page.mediumRisk"),
            Risk.High => new Message("page.highRisk"),
            _ => new Message("page.unknownRisk"),
        };

    /// <summary>The level of a rated firm, and the status of any other.</summary>
    public static Message Of(Rating rating) =>
        rating.Status switch
        {
            RatingStatus.InBankruptcy => new Message("page.inBankruptcy"),
            RatingStatus.NotRated => new Message("page.notRated"),
            _ => Of(rating.Risk),
        };

    /// <summary>A shape for each level, so that a page reads without colour.</summary>
    public static string Mark(this Risk risk) =>
        risk switch
        {
            Risk.Low => "●",
            Risk.Medium => "◆",
            Risk.High => "▲",
            _ => "○",
        };
}
