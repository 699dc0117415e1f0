using ScoringService.Core.Analysis;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>A row of the table of main figures.</summary>
internal sealed record MainFigure(LocalizedText Name, bool IsFlow, Func<KeyFigures, KeyFigure> Pick)
{
    public static IReadOnlyList<MainFigure> All { get; } =
    [
        new(Item.Revenue.Label(), IsFlow: true, figures => figures.Revenue),
        new(new Message("report.ebitda").ToText(), IsFlow: true, figures => figures.Ebitda) { IsEstimate = true },
        new(new Message("report.netProfit").ToText(), IsFlow: true, figures => figures.NetProfit),
        new(Item.TotalAssets.Label(), IsFlow: false, figures => figures.Assets),
        new(Item.Equity.Label(), IsFlow: false, figures => figures.Equity),
        new(new Message("report.debt").ToText(), IsFlow: false, figures => figures.Debt) { IsEstimate = true },
        new(Item.Cash.Label(), IsFlow: false, figures => figures.Cash),
    ];

    /// <summary>It depends on the form and on what else is filed, so two accounts of one year need not agree.</summary>
    public bool IsEstimate { get; private init; }
}
