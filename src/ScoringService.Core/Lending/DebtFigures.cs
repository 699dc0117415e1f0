using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Lending;

/// <summary>What a firm earns in a year and owes its lenders, in thousands of hryvnias. NaN is unknown.</summary>
internal sealed record DebtFigures
{
    /// <summary>The yearly rate at which interest is estimated where the form does not show it.</summary>
    public const double AssumedRate = 0.2;

    /// <summary>Finance costs above this share of the debt are not all interest on that debt.</summary>
    public const double MaxRate = 0.4;

    private const double TriflingCostShare = 0.01;

    public required double Ebitda { get; init; }

    public required double Depreciation { get; init; }

    public required double Debt { get; init; }

    public required double Cash { get; init; }

    /// <summary>The statement's year of finance costs. What is to be paid comes from the facilities.</summary>
    public required double Interest { get; init; }

    public required decimal IncomeTax { get; init; }

    /// <summary>The year's sales that only swelled receivables which were large already.</summary>
    public required decimal Uncollected { get; init; }

    /// <summary>Stock and trade receivables less trade credit: what revolving debt can fund.</summary>
    public required decimal WorkingCapital { get; init; }

    /// <summary>The debt, on the terms that it is taken to have.</summary>
    public required IReadOnlyList<Facility> Facilities { get; init; }

    /// <summary>Set when finance costs suggest debt on other lines.</summary>
    public Message? HiddenDebt { get; init; }

    /// <summary>What the figures are made of, and what stood in for those that the statement lacks.</summary>
    public required IReadOnlyList<Message> Assumptions { get; init; }

    public double NetDebt => LineSum.Add(Debt, -Cash);

    public bool IsComplete => !double.IsNaN(Ebitda + NetDebt + Interest);

    public static DebtFigures Of(Figures figures)
    {
        var borrowings = Borrowings.Of(figures);
        List<Message> assumptions = [borrowings.Source];
        var (interest, ebit) = Earnings.InterestAndEbit(figures, borrowings, assumptions);
        var (operating, source) =
            double.IsNaN(interest) && Earnings.HasOnlySalesProfit(figures)
                ? (figures[Item.ProfitFromSales], new Message("debtService.salesAsOperating"))
                : Earnings.FromOperations(figures, ebit);
        if (!double.IsNaN(operating))
            assumptions.Add(source);
        var depreciation = Earnings.Depreciation(figures, assumptions);
        var rate = borrowings.Total > 0 && interest > 0 ? RateOf(figures, borrowings.Total, interest) : 0;
        if (borrowings.ShortTerm > 0)
            assumptions.Add(new Message("debtService.renewed"));
        if (borrowings.LongTerm > 0)
        {
            var key = borrowings.CurrentPortion > 0 ? "debtService.assumedLaterTerm" : "debtService.assumedTerm";
            assumptions.Add(new Message(key, ("years", Borrowings.AssumedMonths / 12)));
        }

        if (figures.IsTrailing)
            assumptions.Add(new Message("debtService.trailing"));
        else if (figures.Statement.Months != 12)
            assumptions.Add(new Message("debtService.annualised", ("months", figures.Statement.Months)));
        return new DebtFigures
        {
            Ebitda = LineSum.Add(operating, depreciation),
            Depreciation = depreciation,
            Debt = borrowings.Total,
            Cash = Math.Max(0, figures[Item.Cash]),
            Interest = interest,
            IncomeTax = Money.Of(Earnings.IncomeTax(figures)),
            Uncollected = UncollectedOf(figures),
            WorkingCapital = WorkingCapitalOf(figures),
            Facilities = borrowings.AsFacilities((decimal)(100 * rate)),
            HiddenDebt = HiddenDebtOf(figures, borrowings.Total, interest),
            Assumptions = assumptions,
        };
    }

    public static decimal WorkingCapitalOf(Figures figures)
    {
        var (funded, credit) = TradeBalances(figures);
        return Math.Max(0, funded - credit);
    }

    /// <summary>
    /// The two sides of working capital. A name stands for its lines, and an unknown line for nothing.
    /// </summary>
    public static (decimal Funded, decimal Credit) TradeBalances(Figures figures)
    {
        decimal Read(Item item, params int[] lines) =>
            figures.IsNamed(item)
                ? Money.Of(figures[item])
                : lines.Sum(line => Money.IfKnown(figures.Read(line, Basis.End)) ?? 0);

        var stock = Read(Item.Inventories, 1100) + Read(Item.BiologicalAssets, 1110);
        return (stock + Read(Item.Receivables, 1125, 1130), Read(Item.Payables, 1615, 1635));
    }

    public static bool HasSlowReceivables(Figures figures) => figures[Item.Receivables] > figures[Item.Revenue] / 2;

    /// <summary>An interim may close at the season's peak of debt, on which a year's interest would look cheap.</summary>
    private static double RateOf(Figures figures, double debt, double interest)
    {
        var onClosing = Math.Min(MaxRate, interest / debt);
        if (!figures.Statement.IsInterim || !figures.AsFiled.HasOpening)
            return onClosing;

        // Both ends of a trailing year fall in one season, so together they weigh as much as 1 January.
        var yearAgo = figures.IsTrailing && !figures.OpensInJanuary ? Borrowings.Of(figures, Basis.Start).Total : debt;
        var inSeason = double.IsNaN(yearAgo) ? debt : (debt + yearAgo) / 2;
        var average = (inSeason + Borrowings.Of(figures.AsFiled, Basis.Start).Total) / 2;
        var most = figures.AssumedFor(Item.Ebit) == Assumed.PreTaxAsEbit ? AssumedRate : MaxRate;
        return double.MaxNumber(onClosing, Math.Min(most, interest / average));
    }

    private static decimal UncollectedOf(Figures figures)
    {
        var growth = figures[Item.Receivables] - figures.Read(Item.Receivables, Basis.Start);
        return HasSlowReceivables(figures) && growth > 0 ? Money.Of(growth) : 0;
    }

    private static Message? HiddenDebtOf(Figures figures, double debt, double interest)
    {
        if (!(interest > MaxRate * debt && interest > TriflingCostShare * figures[Item.Revenue]))
            return null;
        var larger = double.MaxNumber(debt, Borrowings.Of(figures, Basis.Start).Total);
        return interest > MaxRate * larger
            ? new Message("debtService.hiddenDebt", ("interest", interest), ("debt", larger))
            : null;
    }
}
