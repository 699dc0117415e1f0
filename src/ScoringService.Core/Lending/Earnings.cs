using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Lending;

/// <summary>Reads a year's interest and the parts of its EBITDA, with stand-ins where the form has no line.</summary>
internal static class Earnings
{
    private const double RoundingRoom = 1;

    /// <summary>EBIT without the gains that operations did not earn, and how it was found, in words.</summary>
    public static (double Profit, Message Source) FromOperations(Figures figures, double ebit)
    {
        double Known(int line) => figures.Read(line, Basis.End) is var amount && double.IsNaN(amount) ? 0 : amount;

        if (figures.Form != Form.Full)
        {
            var line = figures.Form == Form.Micro ? 2160 : 2240;
            return (LineSum.Add(ebit, -Known(line)), new Message("debtService.simplifiedEbitda", ("line", line)));
        }

        // Beside names, a blank line says nothing.
        var isFiled = !figures.HasNames(Item.Ebit) || figures.Rated.Income!.HasAny([2190, 2195], countZeros: true);
        var operating = LineSum.Add(figures.Read(2190, Basis.End), -figures.Read(2195, Basis.End));
        return isFiled && !double.IsNaN(operating)
            ? (operating, new Message("debtService.fullEbitda"))
            : (LineSum.Add(ebit, -Known(2200) - Known(2220) - Known(2240)), new Message("debtService.ebitAsOperating"));
    }

    /// <summary>Where interest is unknown, profit before tax is after it, and a named profit from sales is nearer.</summary>
    public static bool HasOnlySalesProfit(Figures figures) =>
        figures.IsNamed(Item.ProfitFromSales) && !figures.IsNamed(Item.Ebit) && !figures.HasLines(Item.Ebit);

    /// <summary>Filers give the tax with either sign, so the profits around it tell a charge from a credit.</summary>
    public static double IncomeTax(Figures figures)
    {
        var other = figures.Read(figures.Form == Form.Full ? 2305 : 2310, Basis.End);
        var implied = figures[Item.ProfitBeforeTax] + (double.IsNaN(other) ? 0 : other) - figures[Item.NetProfit];
        var filed = Math.Abs(figures.Read(ControlSum.IncomeTax, Basis.End));
        if (double.IsNaN(filed) || (filed == 0 && figures.HasNames(Item.NetProfit)))
            return double.MaxNumber(0, implied);
        return implied < 0 ? 0 : filed;
    }

    /// <summary>Adding back more than all the costs would give a firm more EBITDA than it has income.</summary>
    public static Message? WhyNotDepreciation(Figures figures)
    {
        if (!(figures[Item.Depreciation] > figures[Item.TotalCosts] + RoundingRoom))
            return null;
        var isWear = figures.AssumedFor(Item.Depreciation) == Assumed.WearAsDepreciation;
        if (!isWear)
            return new Message("debtService.pastCosts");
        return new Message(figures.Form == Form.Full ? "debtService.revalued" : "debtService.revaluedSimplified");
    }

    /// <summary>Only the full form has a line for depreciation.</summary>
    public static Message AskForDepreciation(Figures figures) =>
        new Message(figures.Form == Form.Full ? "debtService.noDepreciation" : "debtService.noWear");

    public static (double Interest, double Ebit) InterestAndEbit(
        Figures figures,
        Borrowings borrowings,
        List<Message> assumptions
    )
    {
        var beforeTax = figures[Item.ProfitBeforeTax];
        if (figures.AssumedFor(Item.Ebit) != Assumed.PreTaxAsEbit)
        {
            var filed = figures.IsNamed(Item.Ebit) ? figures[Item.Ebit] - beforeTax : figures.Read(2250, Basis.End);
            return (Math.Max(0, filed), figures[Item.Ebit]);
        }

        // A micro firm's line holds all its overheads, so it proves no interest on what may be an owner's free loan.
        var (bearing, line) = figures.Form == Form.Micro ? (borrowings.ShortTerm, 2165) : (borrowings.Total, 2270);
        var expenses = figures.Read(line, Basis.End);
        if (bearing == 0)
            return (0, beforeTax);
        if (double.IsNaN(bearing) || double.IsNaN(expenses))
        {
            if (!HasOnlySalesProfit(figures))
                assumptions.Add(new Message("assumption.preTaxAsEbit"));
            return (double.NaN, beforeTax);
        }

        var key = figures.Form == Form.Micro ? "debtService.microInterest" : "debtService.smallInterest";
        assumptions.Add(new Message(key, ("rate", DebtFigures.AssumedRate)));
        var interest = Math.Min(expenses, DebtFigures.AssumedRate * bearing);
        return (interest, LineSum.Add(beforeTax, interest));
    }

    public static double Depreciation(Figures figures, List<Message> assumptions)
    {
        if (WhyNotDepreciation(figures) is { } doubt)
        {
            assumptions.Add(doubt);
            return double.NaN;
        }

        if (figures.AssumedFor(Item.Depreciation) == Assumed.WearAsDepreciation)
            assumptions.Add(new Message("assumption.wear"));
        if (!double.IsNaN(figures[Item.Depreciation]))
            return figures[Item.Depreciation];

        var wear = figures.Read(1002, Basis.End) + figures.Read(1012, Basis.End);
        if (figures[Item.NonCurrentAssets] == 0 && wear == 0)
            return 0;
        if (!double.IsNaN(figures[Item.Ebit]))
            assumptions.Add(AskForDepreciation(figures));
        return double.NaN;
    }
}
