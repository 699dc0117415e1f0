using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>How long money stays in working capital, and how much cash the business brings in.</summary>
public sealed record CashCycle
{
    private const double DaysInYear = 365;

    // A firm that books its costs as overheads would seem to hold its stock, and owe its suppliers, for years.
    private const double MinCostOfSalesShare = 0.1;

    // Of a year's revenue.
    private const double NotableReceivables = 0.25;

    /// <summary>Closing trade receivables, in days of revenue.</summary>
    public required KeyFigure ReceivableDays { get; init; }

    /// <summary>Closing inventories, in days of the cost of sales.</summary>
    public required KeyFigure InventoryDays { get; init; }

    /// <summary>Closing trade payables, in days of the cost of sales.</summary>
    public required KeyFigure PayableDays { get; init; }

    /// <summary>
    /// An estimate from the two balances: net profit and depreciation, less the growth of working capital other than
    /// cash and debt. It is the period's own, after interest and tax.
    /// </summary>
    public required KeyFigure OperatingCashFlow { get; init; }

    /// <summary>How they were worked out, and why any is absent.</summary>
    public string? Text { get; init; }

    /// <summary>The cash flow of a trailing year, which needs the balance of twelve months before.</summary>
    internal KeyFigure? TrailingCashFlow { get; private init; }

    internal static CashCycle Of(TwoYears years, TwoYears period, Language language)
    {
        // Last year's first months do not belong with the balance at that year's end.
        KeyFigure Days(Func<Figures, double> share) =>
            KeyFigure.Of(InDays(share(years.Now)), years.IsFullYear ? InDays(share(years.Before)) : double.NaN);

        var now = years.Now;
        var cashFlow = period.ForPeriod(Earned(period.WithOpening)) - Growth(period.WithOpening);
        if (!period.WithOpening.HasOpening || now.IsImplausible)
            cashFlow = double.NaN;
        return new CashCycle
        {
            ReceivableDays = Days(figures => Share(TradeReceivables(figures), figures[Item.Revenue])),
            InventoryDays = Days(figures => Share(figures[Item.Inventories], CostOfSales(figures))),
            PayableDays = Days(figures => Share(TradePayables(figures), CostOfSales(figures))),
            OperatingCashFlow = KeyFigure.Of(cashFlow, Earned(period.Before) - Growth(period.Before)),
            TrailingCashFlow = now.IsTrailing
                ? KeyFigure.Of(
                    now.OpensInJanuary || now.IsImplausible ? double.NaN : Earned(now) - Growth(now),
                    Earned(years.Before) - Growth(years.Before)
                )
                : null,
            Text = Describe(period.WithOpening, cashFlow).In(language),
        };
    }

    private static double InDays(double share) => Math.Round(share * DaysInYear, 1);

    private static double Share(double stock, double flow) => flow > 0 && stock >= 0 ? stock / flow : double.NaN;

    /// <summary>The micro form has one line for all receivables.</summary>
    private static double TradeReceivables(Figures figures) =>
        figures.IsNamed(Item.Receivables) || figures.Form == Form.Micro
            ? figures[Item.Receivables]
            : figures.Sum(1120, 1125);

    private static double TradePayables(Figures figures) =>
        figures.IsNamed(Item.Payables) ? figures[Item.Payables] : figures.Sum(1605, 1615);

    private static double CostOfSales(Figures figures)
    {
        var cost = figures.Read(2050, Basis.End);
        if (double.IsNaN(cost))
            cost = figures[Item.Revenue] - figures[Item.GrossProfit];
        return cost < MinCostOfSalesShare * Math.Min(figures[Item.TotalCosts], figures[Item.Revenue])
            ? double.NaN
            : cost;
    }

    private static double Earned(Figures figures)
    {
        var depreciation = figures[Item.Depreciation];
        return depreciation > figures[Item.TotalCosts] + 1 ? double.NaN : figures[Item.NetProfit] + depreciation;
    }

    private static double Growth(Figures figures) =>
        Tied(figures, Basis.End) - Tied(figures, Basis.Start) - (BuildsOnAdvances(figures) ? Rise(figures, 1130) : 0);

    private static double Rise(Figures figures, int line) =>
        figures.Read(line, Basis.End) - figures.Read(line, Basis.Start);

    /// <summary>Advances too large for the firm's trade, beside construction that grew as much, are investment.</summary>
    private static bool BuildsOnAdvances(Figures figures)
    {
        var advances = Math.Max(figures.Read(1130, Basis.End), figures.Read(1130, Basis.Start));
        return advances > double.MaxNumber(figures[Item.Revenue], figures[Item.TotalCosts])
            && Rise(figures, 1005) >= Math.Abs(Rise(figures, 1130));
    }

    /// <summary>Working capital without cash, loans, and the dividends that are owed.</summary>
    private static double Tied(Figures figures, Basis date)
    {
        var financing = figures.Read(1600, date) + figures.Read(1610, date) + figures.Read(1640, date);
        return figures.Read(Item.WorkingCapital, date) - figures.Read(Item.Cash, date) + financing;
    }

    /// <summary>Few days beside large debts of other kinds would look like prompt collection.</summary>
    private static Message? OtherReceivables(Figures figures)
    {
        var others = figures[Item.Receivables] - TradeReceivables(figures);
        return Share(others, figures[Item.Revenue]) >= NotableReceivables
            ? new Message("cycle.otherReceivables", ("amount", others))
            : null;
    }

    private static Message Describe(Figures figures, double cashFlow)
    {
        var days = new Message(figures.Form == Form.Micro ? "cycle.microDays" : "cycle.days");
        var lacksCost = figures[Item.Revenue] > 0 && !(CostOfSales(figures) > 0);
        var flow = (double.IsNaN(cashFlow), figures.HasOpening) switch
        {
            (false, _) => new Message("cycle.estimate"),
            (_, false) => new Message("cycle.needsBalances"),
            _ => new Message("cycle.needsLines"),
        };
        return Message.Join(
            days,
            OtherReceivables(figures),
            lacksCost ? new Message("cycle.noCostOfSales") : null,
            flow,
            !double.IsNaN(cashFlow) && BuildsOnAdvances(figures) ? new Message("cycle.capitalAdvances") : null
        );
    }
}
