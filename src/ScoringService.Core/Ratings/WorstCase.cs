using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;

namespace ScoringService.Core.Ratings;

/// <summary>
/// The figures that caps and cautions read. Where a total and the other lines disagree, the worse of the two stands,
/// so that a slip cannot lift a limit.
/// </summary>
internal readonly record struct WorstCase(
    double Assets,
    double Equity,
    double Liabilities,
    double Cash,
    double Receivables,
    double Revenue,
    double NetProfit
)
{
    public double NetDebt => Liabilities - Cash;

    public static WorstCase Of(Figures figures)
    {
        var filed = new WorstCase(
            figures[Item.TotalAssets],
            figures[Item.Equity],
            AtLeast(Item.TotalLiabilities, figures),
            AtLeast(Item.Cash, figures),
            AtLeast(Item.Receivables, figures),
            figures[Item.Revenue],
            figures[Item.NetProfit]
        );
        if (figures.Findings.Count == 0 && figures.Discrepancy is null)
            return filed;
        return filed.Balanced(figures) with { NetProfit = double.MinNumber(filed.NetProfit, ProfitByOthers(figures)) };
    }

    /// <summary>
    /// Totals that balance confirm each other, whatever their details add up to: an extract leaves details out.
    /// </summary>
    private WorstCase Balanced(Figures figures)
    {
        var gap = Assets - Equity - Liabilities - Filed(1800, figures);
        if (ControlSum.IsWithinTolerance(gap, Assets) && Math.Abs(gap) <= 0.01 * Assets)
            return this;
        return this with
        {
            Assets = double.MaxNumber(Assets, figures[Item.NonCurrentAssets] + figures[Item.CurrentAssets]),
            Equity = Equity + Math.Min(0, gap),
            Liabilities = Liabilities + Math.Max(0, gap),
        };
    }

    /// <summary>NaN where the sums that lead to net profit hold, or too few of their lines are given.</summary>
    private static double ProfitByOthers(Figures figures)
    {
        bool Fails(string total) =>
            figures.Discrepancy?.Key == total
            || figures.Findings.Any(finding =>
                finding is Finding.FailedSum sum && sum.Total.StartsWith(total, StringComparison.Ordinal)
            );

        var beforeTax = Fails("2350") ? figures[Item.ProfitBeforeTax] : double.NaN;
        if (figures.Form != Form.Full && Fails("2290"))
            beforeTax = double.MinNumber(beforeTax, figures.Read(2280, Basis.End) - figures.Read(2285, Basis.End));
        return beforeTax - Math.Abs(Filed(ControlSum.IncomeTax, figures));
    }

    /// <summary>A sum that fails makes its blank lines unknown, but the lines that were given still count.</summary>
    private static double AtLeast(Item item, Figures figures) =>
        double.IsNaN(figures[item]) ? SumOfFiled(item, figures) : figures[item];

    private static double SumOfFiled(Item item, Figures figures) =>
        item.Lines(figures.Form)!.Terms.Sum(term => Filed(term.Code, figures));

    private static double Filed(int line, Figures figures) =>
        figures.Read(line, Basis.End) is var amount and not double.NaN ? amount : 0;
}
