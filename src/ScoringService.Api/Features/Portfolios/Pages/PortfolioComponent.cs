namespace ScoringService.Api.Features.Portfolios.Pages;

/// <summary>A section of the Portfolio screen or of the board's report, and how they write numbers.</summary>
public abstract class PortfolioComponent : WorkspaceComponent
{
    private protected string Whole(double number) => Language.Fixed(number, 0);

    private protected string Money(decimal thousands) => Language.Money((double)thousands);

    /// <summary>An amount that is not nothing never shows as zero.</summary>
    private protected string Millions(double thousands) =>
        thousands is > 0 and < 50 ? "<" + Language.Fixed(0.1, 1) : Language.Fixed(thousands / 1000, 1);

    /// <summary>For one firm or loan. A small amount keeps its hryvnias.</summary>
    private protected string Thousands(double? thousands) =>
        thousands switch
        {
            null => Dash,
            > 0 and < 0.005 => "<" + Language.Fixed(0.01, 2),
            > -10 and < 10 => Language.Plain(thousands.Value, 2),
            _ => Whole(thousands.Value),
        };

    /// <summary>A share that is neither nothing nor all never shows as such.</summary>
    private protected string Percent(double share) =>
        share switch
        {
            > 0 and < 0.0005 => $"<{Language.Fixed(0.1, 1)}%",
            >= 0.9995 and < 1 => $">{Language.Fixed(99.9, 1)}%",
            _ => $"{Language.Fixed(share * 100, 1)}%",
        };
}
