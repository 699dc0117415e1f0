using ScoringService.Core.Analysis;
using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>
/// Carries debt figures through events. Reading them afresh from the changed statement would not do: it shows no
/// repayment of a new loan, and on a simplified form it hides the interest among other expenses.
/// </summary>
/// <param name="Debt">The figures so far.</param>
/// <param name="BorrowedCash">Loans that are held as cash. They were taken to be spent, so they offset no debt.</param>
internal sealed record CarriedDebt(DebtFigures Debt, double BorrowedCash)
{
    public CarriedDebt Through(BusinessEvent step, Figures before, Figures after, double overdraft)
    {
        var amount = (double)(step.Amount ?? 0);
        var debt = step.Type switch
        {
            EventType.NewLoan => Borrow(amount, step, overdraft),
            EventType.Refinance => Refinance(amount, Borrowings.Of(before)),
            EventType.Dividend => Overdraw(overdraft) with { Principal = Debt.Principal + overdraft },

            // An overdraft that covers a loss adds no principal, since the fall in EBITDA has already counted it.
            _ => Overdraw(overdraft) with { Ebitda = LineSum.Add(Debt.Ebitda, after[Item.Ebit] - before[Item.Ebit]) },
        };
        if (step is not { Type: EventType.NewLoan, Use: LoanUse.Cash })
            return WithCash(debt, after, BorrowedCash);
        return WithCash(Noting(debt, new Message("debtService.borrowedCash")), after, BorrowedCash + amount);
    }

    private static CarriedDebt WithCash(DebtFigures debt, Figures after, double borrowed) =>
        new(debt with { Cash = Math.Max(0, after[Item.Cash] - borrowed) }, borrowed);

    private static DebtFigures Noting(DebtFigures debt, Message assumption) =>
        debt.Assumptions.Any(known => known.Key == assumption.Key)
            ? debt
            : debt with
            {
                Assumptions = [.. debt.Assumptions, assumption],
            };

    /// <summary>Any overdraft here paid the loan's interest, which is counted once, as interest.</summary>
    private DebtFigures Borrow(double amount, LoanTerms terms, double overdraft)
    {
        var months = terms.TermMonths ?? LoanTerms.DefaultTermMonths;
        var monthsInYear = Math.Min(months, 12);
        var rate = (double)(terms.RatePercent ?? LoanTerms.DefaultRatePercent) / 100;
        return Noting(Debt, new Message("debtService.newLoan")) with
        {
            Debt = Debt.Debt + amount + overdraft,
            Interest = Debt.Interest + amount * rate * monthsInYear / 12,
            Principal = Debt.Principal + amount * monthsInYear / months,
        };
    }

    /// <summary>Loans are put off first. What is left of the amount turns trade credit into new debt.</summary>
    private DebtFigures Refinance(double amount, Borrowings before)
    {
        var putOff = Math.Min(amount, before.ShortTerm + before.CurrentPortion);
        var terms = new Message(
            "debtService.refinanced",
            ("years", DebtFigures.AssumedYears),
            ("rate", DebtFigures.AssumedRate)
        );
        return Noting(Add(amount - putOff), terms) with
        {
            Principal = Math.Max(0, Debt.Principal - putOff) + amount / DebtFigures.AssumedYears,
        };
    }

    private DebtFigures Overdraw(double overdraft) =>
        overdraft == 0
            ? Debt
            : Noting(Add(overdraft), new Message("debtService.overdraft", ("rate", DebtFigures.AssumedRate)));

    private DebtFigures Add(double amount) =>
        Debt with
        {
            Debt = Debt.Debt + amount,
            Interest = Debt.Interest + amount * DebtFigures.AssumedRate,
        };
}
