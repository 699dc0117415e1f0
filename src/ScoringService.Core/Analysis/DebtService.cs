using ScoringService.Core.Lending;
using ScoringService.Core.Resolution;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>
/// How well earnings carry the debt. Amounts are thousands of hryvnias, and flows are yearly. A figure is absent when
/// it is unknown or has no meaning, and `text` says why.
/// </summary>
public sealed record DebtService
{
    /// <summary>Operating profit before depreciation, without financial and other gains.</summary>
    public decimal? Ebitda { get; init; }

    /// <summary>Loans, notes issued and other borrowings, without trade credit.</summary>
    public decimal? Debt { get; init; }

    /// <summary>Debt less cash and current financial investments. It is negative when they exceed the debt.</summary>
    public decimal? NetDebt { get; init; }

    /// <summary>A year's interest.</summary>
    public decimal? Interest { get; init; }

    /// <summary>
    /// The debt to be repaid within a year. Short-term loans count only as far as they exceed the working capital.
    /// </summary>
    public decimal? Principal { get; init; }

    /// <summary>That principal, and the coming year's interest on the debt as it is repaid.</summary>
    public decimal? Payments { get; init; }

    /// <summary>EBITDA less income tax and uncollected sales.</summary>
    public decimal? CashAvailable { get; init; }

    /// <summary>Net debt over EBITDA. Absent unless both are positive.</summary>
    public double? NetDebtToEbitda { get; init; }

    /// <summary>EBITDA over interest. Absent unless both are positive.</summary>
    public double? InterestCover { get; init; }

    /// <summary>Cash available over payments. Absent unless both are positive.</summary>
    public double? DebtServiceCover { get; init; }

    /// <summary>The figures in words.</summary>
    public string? Text { get; init; }

    /// <summary>What counts as debt, and what stood in for figures that the statement does not give.</summary>
    public IReadOnlyList<string>? Assumptions { get; init; }

    /// <summary>With no language, it has no prose.</summary>
    internal static DebtService Of(Figures figures, Language? prose) => Of(DebtFigures.Of(figures), prose);

    internal static DebtService Of(DebtFigures debt, Language? prose)
    {
        var plan = new RepaymentPlan(debt.Facilities, debt.WorkingCapital);
        var due = plan.In(1);
        var payments = double.IsNaN(debt.Debt + debt.Interest) ? double.NaN : (double)due.Total;
        var available = double.IsNaN(debt.Ebitda)
            ? double.NaN
            : (double)Projection.Years(debt, plan, new Forecast(), count: 1)[0].CashAvailable;
        var service = new DebtService
        {
            Ebitda = Amount(debt.Ebitda),
            Debt = Amount(debt.Debt),
            NetDebt = Amount(debt.NetDebt),
            Interest = Amount(debt.Interest),
            Principal = double.IsNaN(debt.Debt) ? null : Amount((double)due.Principal),
            Payments = Amount(payments),
            CashAvailable = Amount(available),
            NetDebtToEbitda = Ratio(debt.NetDebt, debt.Ebitda),
            InterestCover = Ratio(debt.Ebitda, debt.Interest),
            DebtServiceCover = Ratio(available, payments),
        };
        if (prose is not { } language)
            return service;
        return service with
        {
            Text = Message.Join(DebtServiceText.Write(service, language), debt.HiddenDebt).In(language),
            Assumptions = [.. debt.Assumptions.Select(assumption => assumption.In(language))],
        };
    }

    /// <summary>To the hryvnia.</summary>
    private static decimal? Amount(double value) => double.IsNaN(value) ? null : Math.Round((decimal)value, 3);

    private static double? Ratio(double over, double under) =>
        Amount(over) > 0 && Amount(under) > 0 ? over / under : null;
}
