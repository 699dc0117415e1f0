using ScoringService.Core.Models;
using ScoringService.Core.Text;

namespace ScoringService.Web.Rendering;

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
