using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Ratings;

/// <summary>Retained earnings that neither the period's profit nor a move within equity accounts for.</summary>
internal static class UnexplainedEquity
{
    private const double MinShareOfAssets = 0.1;

    // Thousands of hryvnias.
    private const double MinAmount = 100;

    /// <summary>Null when there are none to speak of, or a figure is unknown.</summary>
    public static Message? In(Figures figures)
    {
        if (figures.OpensInJanuary)
            figures = figures.AsFiled;

        // After a scenario, a trailing year has no profit of the months since January to set against their equity.
        if (!figures.HasOpening || figures.IsImplausible || figures.OpensInJanuary)
            return null;

        double Rise(Item item) => figures[item] - figures.Read(item, Basis.Start);

        var profit = figures[Item.NetProfit] * figures.Rated.Months / 12;
        var rise = Rise(Item.RetainedEarnings);
        var unexplained = Math.Min(rise, Rise(Item.Equity)) - Math.Max(0, profit);
        return unexplained >= Math.Max(MinAmount, MinShareOfAssets * figures[Item.TotalAssets])
            ? new Message("weakness.unexplainedEquity", ("rise", rise), ("profit", profit))
            : null;
    }
}
