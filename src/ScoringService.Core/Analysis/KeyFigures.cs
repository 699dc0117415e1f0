using ScoringService.Core.Lending;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Analysis;

/// <summary>The figures that a credit officer asks for first.</summary>
/// <param name="Revenue">Net revenue.</param>
/// <param name="Ebitda">Operating earnings before interest, tax and depreciation, as `debtService` has them.</param>
/// <param name="NetProfit">Net profit, or a loss as a negative amount.</param>
/// <param name="Assets">Total assets.</param>
/// <param name="Equity">Equity.</param>
/// <param name="Debt">Borrowings, as `debtService` has them.</param>
/// <param name="Cash">Cash and current investments.</param>
public sealed record KeyFigures(
    KeyFigure Revenue,
    KeyFigure Ebitda,
    KeyFigure NetProfit,
    KeyFigure Assets,
    KeyFigure Equity,
    KeyFigure Debt,
    KeyFigure Cash
)
{
    internal static KeyFigures Of(TwoYears years)
    {
        KeyFigure Balance(Func<Figures, double> read) => KeyFigure.Of(read(years.Now), read(years.Before));
        KeyFigure Flow(Func<Figures, double> read) => Balance(figures => years.ForPeriod(read(figures)));

        return new KeyFigures(
            Flow(figures => figures[Item.Revenue]),
            Flow(figures => DebtFigures.Of(figures).Ebitda),
            Flow(figures => figures[Item.NetProfit]),
            Balance(figures => figures[Item.TotalAssets]),
            Balance(figures => figures[Item.Equity]),
            Balance(figures => Borrowings.Of(figures).Total),
            Balance(figures => figures[Item.Cash])
        );
    }
}

/// <summary>An amount, and what it was a year before.</summary>
/// <param name="Value">At the period's end, or for the period.</param>
/// <param name="Previous">In the opening balance, or for the same period a year before.</param>
/// <param name="Change">A fraction of the previous amount. Absent if that is zero, or either is negative.</param>
public sealed record KeyFigure(double? Value, double? Previous, double? Change)
{
    internal static KeyFigure Of(double value, double previous)
    {
        double? change = previous > 0 && value >= 0 ? value / previous - 1 : null;
        return new KeyFigure(Balances.Amount(value), Balances.Amount(previous), change);
    }
}
