using ScoringService.Core.Models;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;

namespace ScoringService.Core.Scenarios;

/// <summary>The answer to a request for a loan in a sentence or two, and how alarming it is.</summary>
internal readonly record struct LoanVerdict(Risk Risk, Message Text)
{
    /// <summary>At this age of a statement, the next year's has long been due.</summary>
    public const int FreshMonths = 18;

    /// <summary>The whole months since the statement's period ended.</summary>
    public static int AgeInMonths(Statement statement, DateOnly today) =>
        (today.Year - statement.Year) * 12 + today.Month - 1 - Math.Min(statement.Months, 12);

    /// <param name="appraisal">The firm before and after the loan.</param>
    /// <param name="amount">What is asked for.</param>
    /// <param name="isInBankruptcy">A court case refuses any loan, whatever the figures allow.</param>
    /// <param name="hasDoubts">Whether the figures are old, or have been overtaken.</param>
    public static LoanVerdict Of(LoanAppraisal appraisal, decimal? amount, bool isInBankruptcy, bool hasDoubts)
    {
        if (isInBankruptcy)
            return new(Risk.High, new Message("loan.verdictBankrupt"));
        if (appraisal.Capacity.Amount is not { } capacity)
            return new(Risk.Unknown, new Message("loan.verdictUnknown"));
        if (capacity == 0)
            return new(Risk.High, new Message("loan.verdictNoRoom"));
        if (amount > capacity)
            return new(Risk.High, new Message("loan.verdictOver", ("excess", amount - capacity)));
        if (appraisal.Stressed is not { } stressed || appraisal.Bounds.BrokenBy(stressed).Any())
            return new(Risk.Medium, new Message("loan.verdictFragile"));

        return hasDoubts || appraisal.Capacity.Rough || appraisal.Before.Figures.Findings.Count > 0
            ? new(Risk.Medium, new Message("loan.verdictDoubtful"))
            : new(Risk.Low, new Message("loan.verdictSound"));
    }
}
