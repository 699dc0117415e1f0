using Microsoft.AspNetCore.Components;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages;

/// <summary>A section of the Portfolio screen.</summary>
public abstract class PortfolioComponent : WorkspaceComponent
{
    [Parameter, EditorRequired]
    public PortfolioScreen View { get; set; } = null!;

    private protected PortfolioView Portfolio => View.Portfolio;

    private protected Tally Everyone => Portfolio.Count(BorrowerFilter.Everyone);

    private protected string LinkTo(BorrowerFilter filter, int? page = null) =>
        Context.PathBase + View.PathTo(filter, page);

    private protected string Whole(double number) => Language.Fixed(number, 0);

    /// <summary>An amount that is not nothing never shows as zero.</summary>
    private protected string Millions(double thousands) =>
        thousands is > 0 and < 50 ? "<" + Language.Fixed(0.1, 1) : Language.Fixed(thousands / 1000, 1);

    private protected string NameOf(GradeGroup group) => group <= GradeGroup.E ? group.ToString() : Language.Say(group);

    /// <summary>Of the exposure where there is any, and otherwise of the firms.</summary>
    private protected double ShareOf(int firms, decimal? exposure) =>
        Everyone.Exposure is { } whole and > 0
            ? (double)((exposure ?? 0) / whole)
            : firms / Math.Max(1.0, Everyone.Firms);

    /// <summary>A share that is neither nothing nor all never shows as such.</summary>
    private protected string Percent(double share) =>
        share switch
        {
            > 0 and < 0.0005 => $"<{Language.Fixed(0.1, 1)}%",
            >= 0.9995 and < 1 => $">{Language.Fixed(99.9, 1)}%",
            _ => $"{Language.Fixed(share * 100, 1)}%",
        };
}
