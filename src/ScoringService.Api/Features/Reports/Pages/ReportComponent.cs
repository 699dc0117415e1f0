using Microsoft.AspNetCore.Components;
using ScoringService.Core.Models;

namespace ScoringService.Api.Features.Reports.Pages;

/// <summary>A component within a report.</summary>
public abstract class ReportComponent : Component
{
    [CascadingParameter]
    private protected Report Report { get; set; } = null!;

    private protected Language Language => Report.Language;

    /// <summary>Margins and returns are percentages: with one decimal, or more rather than a false zero.</summary>
    private protected string RatioText(Measure ratio, double value)
    {
        if (double.IsNaN(value))
            return Dash;
        if (!ratio.IsReturn)
            return Language.Number(value);
        var decimals = Math.Max(1, Wording.Decimals(value) - 2);
        return Language.Fixed(value * 100, decimals) + "%";
    }
}
