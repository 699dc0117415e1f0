using ScoringService.Core.Lending;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>
/// Carries debt figures through events. Reading them afresh from the changed statement would not do: it shows no
/// repayment of a new loan, and on a simplified form it hides the interest among other expenses.
/// </summary>
/// <param name="Debt">The figures so far.</param>
/// <param name="LoanCash">What new loans did to the statement's cash, which net debt leaves out.</param>
internal sealed record CarriedDebt(DebtFigures Debt, double LoanCash)
{
    private const decimal AssumedRatePercent = (decimal)DebtFigures.AssumedRate * 100;

    public CarriedDebt Through(BusinessEvent step, Figures before, Figures after, decimal overdraft)
    {
        if (step.Type == EventType.NewLoan)
            return new CarriedDebt(Borrow(step), LoanCash + after[Item.Cash] - before[Item.Cash]);

        var debt = step.Type switch
        {
            EventType.Refinance => Refinance(step.Amount!.Value),
            EventType.Dividend => Overdraw(overdraft, Repayment.Even),

            // An overdraft that covers a loss is renewed, since the fall in EBITDA has already counted it.
            _ => Overdraw(overdraft, Repayment.Revolving) with
            {
                Ebitda = LineSum.Add(Debt.Ebitda, after[Item.Ebit] - before[Item.Ebit]),
                WorkingCapital = Debt.WorkingCapital + overdraft,
            },
        };
        var funded = DebtFigures.WorkingCapitalOf(after) - DebtFigures.WorkingCapitalOf(before);
        var tax = Money.Of(Earnings.IncomeTax(after) - Earnings.IncomeTax(before));
        return this with
        {
            Debt = debt with
            {
                Cash = Math.Max(0, after[Item.Cash] - LoanCash),
                WorkingCapital = Math.Max(0, debt.WorkingCapital + funded),
                IncomeTax = Math.Max(0, debt.IncomeTax + tax),
            },
        };
    }

    private static DebtFigures Noting(DebtFigures debt, Message assumption) =>
        debt.Assumptions.Any(known => known.Key == assumption.Key)
            ? debt
            : debt with
            {
                Assumptions = [.. debt.Assumptions, assumption],
            };

    private static DebtFigures Adding(DebtFigures debt, Facility facility) =>
        debt with
        {
            Debt = debt.Debt + (double)facility.Amount,
            Interest =
                debt.Interest
                + (double)(facility.Amount * facility.RatePercent / 100) * Math.Min(facility.TermMonths, 12) / 12,
            Facilities = [.. debt.Facilities, facility],
        };

    private static Facility AtAssumedRate(decimal amount, int months) =>
        new()
        {
            Amount = amount,
            RatePercent = AssumedRatePercent,
            TermMonths = months,
        };

    /// <summary>As on the day of drawing: the interest that the statement was charged is yet to be paid.</summary>
    private DebtFigures Borrow(BusinessEvent loan)
    {
        var debt = Noting(Adding(Debt, loan.AsFacility(loan.Amount!.Value)), new Message("debtService.newLoan"));
        return loan.Use == LoanUse.Cash ? Noting(debt, new Message("debtService.borrowedCash")) : debt;
    }

    /// <summary>Loans are put off first. What is left of the amount turns trade credit into new debt.</summary>
    private DebtFigures Refinance(decimal amount)
    {
        List<Facility> facilities = [];
        foreach (var facility in Debt.Facilities)
        {
            var putOff = facility.TermMonths <= 12 ? Math.Min(amount, facility.Amount) : 0;
            amount -= putOff;
            facilities.Add(facility with { Amount = facility.Amount - putOff });
            facilities.Add(AtAssumedRate(putOff, Borrowings.AssumedMonths) with { RatePercent = facility.RatePercent });
        }

        var terms = new Message(
            "debtService.refinanced",
            ("years", Borrowings.AssumedMonths / 12),
            ("rate", DebtFigures.AssumedRate)
        );
        var debt = Debt with { Facilities = facilities.FindAll(facility => facility.Amount > 0) };
        return Noting(Adding(debt, AtAssumedRate(amount, Borrowings.AssumedMonths)), terms);
    }

    private DebtFigures Overdraw(decimal overdraft, Repayment repayment) =>
        overdraft == 0
            ? Debt
            : Noting(
                Adding(Debt, AtAssumedRate(overdraft, 12) with { Repayment = repayment }),
                new Message("debtService.overdraft", ("rate", DebtFigures.AssumedRate))
            );
}
