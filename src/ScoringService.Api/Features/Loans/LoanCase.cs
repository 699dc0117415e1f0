using ScoringService.Api.Features.Reports;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Text;

namespace ScoringService.Api.Features.Loans;

/// <summary>A request for a loan, set against a stored firm. The Loan screen and the memo both show one.</summary>
public sealed class LoanCase
{
    // By then the next year's statement has long been due.
    private const int FreshMonths = 18;

    internal LoanCase(Report report, LoanRequest request, Rater rater, DateTime today)
    {
        Report = report;
        Request = request;
        Today = today;
        var position = FinancialPosition.Of(report.Latest.Statement, rater);
        Appraisal = new LoanAppraisal(position, request.Terms, request.Amount, report.Language);
    }

    internal Report Report { get; }

    internal LoanRequest Request { get; }

    internal LoanAppraisal Appraisal { get; }

    internal DateTime Today { get; }

    internal bool IsInBankruptcy => Report.Rating.Status == RatingStatus.InBankruptcy;

    /// <summary>In thousands of hryvnias. A court case leaves none, whatever the figures allow.</summary>
    internal decimal? Capacity => IsInBankruptcy ? 0 : Appraisal.Capacity.Amount;

    /// <summary>What a reader must know before trusting any figure.</summary>
    internal IEnumerable<Message> Notices()
    {
        if (IsInBankruptcy)
            yield return new Message("loan.inBankruptcy", ("date", Report.Rating.Date));

        var statement = Report.Latest.Statement;
        var age = (Today.Year - statement.Year) * 12 + Today.Month - 1 - Math.Min(statement.Months, 12);
        if (Report.StoredYears[^1] > statement.Year)
            yield return new Message("loan.notLatest", ("year", statement.Year), ("latest", Report.StoredYears[^1]));
        else if (age >= FreshMonths)
            yield return new Message("loan.oldFigures", ("months", age));

        if (Report.Evaluation.Warnings.Any(warning => warning.Code == "stale"))
            yield return new Message("loan.stale");
    }

    /// <summary>The answer to the request in a sentence or two, and how alarming it is.</summary>
    internal (Risk Risk, Message Text) Verdict()
    {
        if (IsInBankruptcy)
            return (Risk.High, new Message("loan.verdictBankrupt"));
        if (Capacity is not { } capacity)
            return (Risk.Unknown, new Message("loan.verdictUnknown"));
        if (capacity == 0)
            return (Risk.High, new Message("loan.verdictNoRoom"));
        if (Request.Amount > capacity)
            return (Risk.High, new Message("loan.verdictOver", ("excess", Request.Amount - capacity)));
        if (Appraisal.Stressed is not { } stressed || Appraisal.Bounds.BrokenBy(stressed).Any())
            return (Risk.Medium, new Message("loan.verdictFragile"));

        var hasFaults = Report.Latest.Figures.Findings.Count > 0;
        var isDoubtful = Appraisal.Capacity.Rough || hasFaults || Notices().Any();
        return isDoubtful
            ? (Risk.Medium, new Message("loan.verdictDoubtful"))
            : (Risk.Low, new Message("loan.verdictSound"));
    }
}
