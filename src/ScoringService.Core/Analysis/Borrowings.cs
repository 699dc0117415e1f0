using ScoringService.Core.Resolution;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Analysis;

/// <summary>A firm's closing debt by when it falls due. Trade credit is not debt. NaN is unknown.</summary>
/// <param name="ShortTerm">Short-term bank loans.</param>
/// <param name="CurrentPortion">The part of long-term debt that is due within a year.</param>
/// <param name="LongTerm">The rest.</param>
/// <param name="Source">Which figures were taken, in words.</param>
internal sealed record Borrowings(double ShortTerm, double CurrentPortion, double LongTerm, Message Source)
{
    public double Total => ShortTerm + CurrentPortion + LongTerm;

    public static Borrowings Of(Figures figures)
    {
        double Line(int code) => Math.Max(0, figures.Read(code, Basis.End));

        var longTermLiabilities = Math.Max(0, figures[Item.LongTermLiabilities]);
        if (figures.IsNamed(Item.BankLoans))
            return OfNames(Math.Max(0, figures[Item.BankLoans]), longTermLiabilities, figures.Form);
        return figures.Form == Form.Full
            ? new Borrowings(Line(1600), Line(1610), Line(1510) + Line(1515), new Message("debtService.fullDebt"))
            : new Borrowings(Line(1600), Line(1610), longTermLiabilities, new Message("debtService.simplifiedDebt"));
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
