using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>
/// What a firm earns, owes and must pay its lenders in a year, in thousands of hryvnias. NaN is unknown.
/// </summary>
internal sealed record DebtFigures
{
    /// <summary>The yearly rate at which interest is estimated where the form does not show it.</summary>
    public const double AssumedRate = 0.2;

    /// <summary>The years over which long-term debt is taken to be repaid where nothing says otherwise.</summary>
    public const int AssumedYears = 5;

    private const double RoundingRoom = 1;

    public required double Ebitda { get; init; }

    public required double Debt { get; init; }

    public required double Cash { get; init; }

    public required double Interest { get; init; }

    /// <summary>The part of the debt that falls due within a year.</summary>
    public required double Principal { get; init; }

    /// <summary>What the figures are made of, and what stood in for those that the statement lacks.</summary>
    public required IReadOnlyList<Message> Assumptions { get; init; }

    public double NetDebt => LineSum.Add(Debt, -Cash);

    public double Payments => Interest + Principal;

    public static DebtFigures Of(Figures figures)
    {
        List<Message> assumptions = [];
        var borrowings = Borrowings.Of(figures);
        assumptions.Add(borrowings.Source);

        var (interest, ebit) = InterestAndEbit(figures, borrowings, assumptions);
        var ebitda = LineSum.Add(ebit, Depreciation(figures, assumptions));
        var principal = borrowings.ShortTerm + borrowings.CurrentPortion;
        if (borrowings is { CurrentPortion: 0, LongTerm: > 0 })
        {
            principal += borrowings.LongTerm / AssumedYears;
            assumptions.Add(new Message("debtService.assumedTerm", ("years", AssumedYears)));
        }

        if (figures.Statement.Months != 12)
            assumptions.Add(new Message("debtService.annualised", ("months", figures.Statement.Months)));
        return new DebtFigures
        {
            Ebitda = ebitda,
            Debt = borrowings.Total,
            Cash = Math.Max(0, figures[Item.Cash]),
            Interest = interest,
            Principal = principal,
            Assumptions = assumptions,
        };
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

    private static (double Interest, double Ebit) InterestAndEbit(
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
            assumptions.Add(new Message("assumption.preTaxAsEbit"));
            return (double.NaN, beforeTax);
        }

        var key = figures.Form == Form.Micro ? "debtService.microInterest" : "debtService.smallInterest";
        assumptions.Add(new Message(key, ("rate", AssumedRate)));
        var interest = Math.Min(expenses, AssumedRate * bearing);
        return (interest, LineSum.Add(beforeTax, interest));
    }

    private static double Depreciation(Figures figures, List<Message> assumptions)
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
