using ScoringService.Api.Features.Reports;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Loans;

/// <summary>An appraisal of a stored firm. The Loan screen and the memo both show one.</summary>
public sealed class LoanCase
{
    // At this age of a statement, the next year's has long been due.
    private const int FreshMonths = 18;

    internal LoanCase(Report report, AppraisalTerms terms, Appraisal appraisal, DateOnly today) =>
        (Report, Terms, Appraisal, Today) = (report, terms, appraisal, today);

    internal Report Report { get; }

    internal AppraisalTerms Terms { get; }

    internal Appraisal Appraisal { get; }

    internal DateOnly Today { get; }

    /// <summary>False when only the capacity was asked for, and the loan's amount is a placeholder.</summary>
    internal bool HasAmount { get; init; }

    /// <summary>The purpose in the analyst's words.</summary>
    internal string Details { get; init; } = "";

    /// <summary>Those about the loan. The statement's own are shown apart.</summary>
    internal IEnumerable<Warning> Warnings =>
        Appraisal.Warnings.ExceptBy(Report.Evaluation.Warnings.Select(known => known.Code), warning => warning.Code);

    /// <summary>The statement's doubts about its year of flows, which stand beside the verdict.</summary>
    internal IEnumerable<Warning> BasisWarnings =>
        Report.Evaluation.Warnings.Where(warning => warning.Code is "interim" or ComparativeWarnings.Code);

    /// <summary>How alarming the verdict should look. A pass with any doubt beside it is not green.</summary>
    internal Risk Risk =>
        Appraisal switch
        {
            { Capacity.Amount: null } => Risk.Unknown,
            { Verdict: LoanVerdict.Outside } => Risk.High,
            { Capacity.Rough: false, Warnings: [] } when !Notices().Any() => Risk.Low,
            _ => Risk.Medium,
        };

    /// <summary>What a reader must know before trusting any figure.</summary>
    internal IEnumerable<Message> Notices()
    {
        if (Report.Rating.Status == RatingStatus.InBankruptcy)
            yield return new Message("loan.inBankruptcy", ("date", Report.Rating.Date));

        foreach (var doubt in Report.Doubts)
            yield return doubt;

        var (period, latest) = (Report.Latest.Period, Report.StoredPeriods[^1]);
        var age = period.AgeOn(Today);
        if (latest > period)
            yield return new Message("loan.notLatest", ("period", period.InWords), ("latest", latest.InWords));
        else if (age >= FreshMonths)
            yield return new Message("loan.oldFigures", ("months", age));
    }
}
