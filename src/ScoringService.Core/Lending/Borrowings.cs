using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Lending;

/// <summary>The parts of a statement's debt, each of which is taken to be one facility.</summary>
internal enum DebtPart
{
    ShortTerm,
    CurrentPortion,
    LongTerm,
}

/// <summary>A firm's debt by when it falls due. Trade credit is not debt. NaN is unknown.</summary>
/// <param name="ShortTerm">Short-term bank loans and notes issued.</param>
/// <param name="CurrentPortion">The part of long-term debt that is due within a year.</param>
/// <param name="LongTerm">The rest.</param>
/// <param name="Source">Which figures were taken, in words.</param>
internal sealed record Borrowings(double ShortTerm, double CurrentPortion, double LongTerm, Message Source)
{
    /// <summary>The months over which long-term debt is taken to be repaid where nothing says otherwise.</summary>
    public const int AssumedMonths = 60;

    public double Total => ShortTerm + CurrentPortion + LongTerm;

    public static Borrowings Of(Figures figures, Basis basis = Basis.End)
    {
        double Line(int code) => Math.Max(0, figures.Read(code, basis));

        // Few firms issue notes, so a blank line beside a failed sum does not make the whole debt unknown.
        var notes = double.MaxNumber(0, Line(1605));
        var longTermLiabilities = Math.Max(0, figures.Read(Item.LongTermLiabilities, basis));
        if (figures.IsNamed(Item.BankLoans))
        {
            var named = OfNames(Math.Max(0, figures.Read(Item.BankLoans, basis)), longTermLiabilities, figures.Form);
            return named with { ShortTerm = named.ShortTerm + notes };
        }

        var shortTerm = Line(1600) + notes;
        return figures.Form == Form.Full
            ? new Borrowings(shortTerm, Line(1610), Line(1510) + Line(1515), new Message("debtService.fullDebt"))
            : new Borrowings(shortTerm, Line(1610), longTermLiabilities, new Message("debtService.simplifiedDebt"));
    }

    /// <summary>The debt as facilities, each named by its <see cref="DebtPart"/>. None when it is unknown.</summary>
    public IReadOnlyList<Facility> AsFacilities(decimal ratePercent)
    {
        if (double.IsNaN(Total))
            return [];

        Facility Of(DebtPart part, double amount, Repayment repayment, int months, int grace = 0) =>
            new()
            {
                Name = part.CamelCase(),
                Existing = true,
                Amount = Money.Of(amount),
                RatePercent = ratePercent,
                TermMonths = grace + months,
                GraceMonths = grace,
                Repayment = repayment,
            };

        // A current portion is the long-term debt's first year, so the rest starts after it.
        Facility[] all =
        [
            Of(DebtPart.ShortTerm, ShortTerm, Repayment.Revolving, 12),
            Of(DebtPart.CurrentPortion, CurrentPortion, Repayment.Even, 12),
            Of(DebtPart.LongTerm, LongTerm, Repayment.Even, AssumedMonths, grace: CurrentPortion > 0 ? 12 : 0),
        ];
        return Array.FindAll(all, facility => facility.Amount > 0);
    }

    /// <summary>The name stands for all bank loans on the full form, and for short-term ones on the others.</summary>
    private static Borrowings OfNames(double loans, double longTermLiabilities, Form form)
    {
        if (form != Form.Full)
            return new Borrowings(loans, 0, longTermLiabilities, new Message("debtService.simplifiedDebt"));
        var longTerm = double.IsNaN(longTermLiabilities) ? 0 : Math.Min(loans, longTermLiabilities);
        return new Borrowings(loans - longTerm, 0, longTerm, new Message("debtService.namedDebt"));
    }
}
