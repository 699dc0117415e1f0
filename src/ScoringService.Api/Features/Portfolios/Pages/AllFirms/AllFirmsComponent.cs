using Microsoft.AspNetCore.Components;
using ScoringService.Storage.Portfolios;

namespace ScoringService.Api.Features.Portfolios.Pages.AllFirms;

/// <summary>A section of the view of all stored firms.</summary>
public abstract class AllFirmsComponent : PortfolioComponent
{
    [Parameter, EditorRequired]
    public AllFirmsView View { get; set; } = null!;

    private protected PortfolioView Portfolio => View.Portfolio;

    private protected Tally Everyone => Portfolio.Count(BorrowerFilter.Everyone);

    private protected string LinkTo(BorrowerFilter filter, int? page = null) =>
        Context.PathBase + View.PathTo(filter, page);

    private protected string NameOf(GradeGroup group) => group <= GradeGroup.E ? group.ToString() : Language.Say(group);

    private protected double ShareOf(int firms) => firms / Math.Max(1.0, Everyone.Firms);
}
