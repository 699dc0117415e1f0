using ScoringService.Api.Features.Reports;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scenarios;

namespace ScoringService.Api.Features.Loans;

/// <summary>A request for a loan, set against a stored firm. The Loan screen and the memo both show one.</summary>
public sealed class LoanCase
{
    internal LoanCase(Report report, LoanRequest request, Rater rater, DateOnly today)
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

    internal DateOnly Today { get; }

    internal bool IsInBankruptcy => Report.Rating.Status == RatingStatus.InBankruptcy;

    /// <summary>In thousands of hryvnias. A court case leaves none, whatever the figures allow.</summary>
    internal decimal? Capacity => IsInBankruptcy ? 0 : Appraisal.Capacity.Amount;

    /// <summary>What a reader must know before trusting any figure.</summary>
    internal IEnumerable<Message> Notices()
    {
        if (IsInBankruptcy)
            yield return new Message("loan.inBankruptcy", ("date", Report.Rating.Date));

        var statement = Report.Latest.Statement;
        var age = LoanVerdict.AgeInMonths(statement, Today);
        if (Report.StoredYears[^1] > statement.Year)
            yield return new Message("loan.notLatest", ("year", statement.Year), ("latest", Report.StoredYears[^1]));
        else if (age >= LoanVerdict.FreshMonths)
            yield return new Message("loan.oldFigures", ("months", age));
    }

    internal LoanVerdict Verdict() =>
        LoanVerdict.Of(Appraisal, Request.Amount, IsInBankruptcy, hasDoubts: Notices().Any());
}
