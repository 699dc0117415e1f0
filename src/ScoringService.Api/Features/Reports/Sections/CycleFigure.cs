using ScoringService.Core.Analysis;

namespace ScoringService.Api.Features.Reports.Sections;

/// <summary>A row of the table of working capital and cash flow.</summary>
internal sealed record CycleFigure(Message Name, bool IsAmount, Func<CashCycle, KeyFigure> Pick)
{
    public static IReadOnlyList<CycleFigure> All { get; } =
    [
        new(new Message("cycle.receivableDays"), IsAmount: false, cycle => cycle.ReceivableDays),
        new(new Message("cycle.inventoryDays"), IsAmount: false, cycle => cycle.InventoryDays),
        new(new Message("cycle.payableDays"), IsAmount: false, cycle => cycle.PayableDays),
        new(new Message("cycle.cashFlow"), IsAmount: true, cycle => cycle.TrailingCashFlow ?? cycle.OperatingCashFlow),
    ];

    public Series In(Dossier dossier) => new(dossier, isFlow: true, analysis => Series.Pair(Pick(analysis.CashCycle!)));
}
