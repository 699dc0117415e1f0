using ScoringService.Api.Features.Reports;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Explanations;
using ScoringService.Core.Models;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Ratings;
using ScoringService.Core.Scoring;

namespace ScoringService.Api.Features.Loans;

/// <summary>An appraisal of a stored firm. The Loan screen and the memo both show one.</summary>
public sealed class LoanCase
{
    // At this age of a statement, the next year's has long been due.
    private const int FreshMonths = 18;

    internal LoanCase(Report report, CreditRequest terms, Appraisal appraisal, LoanParties parties, DateOnly today) =>
        (Report, Terms, Appraisal, Parties, Today) = (report, terms, appraisal, parties, today);

    internal Report Report { get; }

    internal CreditRequest Terms { get; }

    internal LoanParties Parties { get; }

    /// <summary>Each tested on the appraised statement.</summary>
    internal IReadOnlyList<CovenantResult> Covenants { get; init; } = [];

    internal Appraisal Appraisal { get; }

    internal DateOnly Today { get; }

    /// <summary>False when only the capacity was asked for, and the loan's amount is a placeholder.</summary>
    internal bool HasAmount { get; set; } = true;

    /// <summary>Whether the verdict was settled before any figure was looked at.</summary>
    internal bool IsBarred =>
        Appraisal.DecidedBy is GradeInForce.InBankruptcy or GradeInForce.InDefault or GradeInForce.StatementTooOld;

    /// <summary>Those about the loan. The statement's own are shown apart.</summary>
    internal IEnumerable<Warning> Warnings =>
        Appraisal.Warnings.Where(warning => !Report.Evaluation.Warnings.Any(known => known.Code == warning.Code));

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

    /// <summary>The API takes a facility with no name, which is then numbered as on the Loan screen.</summary>
    internal string NameOf(ScheduledFacility facility)
    {
        var before = Appraisal.Facilities.TakeWhile(other => !ReferenceEquals(other, facility));
        var number = before.Count(other => other.Existing == facility.Existing) + 1;
        return facility.Name
            ?? Report.Language.Say(facility.Existing ? "loan.existingRow" : "loan.newRow", ("number", number));
    }

    internal AppraisalRecord ToRecord() =>
        new(Appraisal)
        {
            Edrpou = Parties.Borrower.Edrpou.ToString(),
            Name = Report.Name,
            Revision = Report.Revision!.Value,
            FinalGrade = Parties.Borrower.FinalGrade,
            FinalGradeText = RiskWords.Explain(Parties.Borrower).In(Report.Language),
            Replaces = Terms.Replaces,
            Conclusion = Terms.Conclusion,
            Purpose = Terms.Purpose,
            Covenants =
            [
                .. Covenants.Select(before => new ProposedCovenant(before.Covenant)
                {
                    Text = CovenantWords.Of(before.Covenant).In(Report.Language),
                    Before = CovenantWords.ValueOf(before).In(Report.Language),
                }),
            ],
            Guarantors = Parties.Guarantors,
            GroupExposure = Parties.Group,
            Terms = Terms,
        };

    /// <summary>What a reader must know before trusting any figure.</summary>
    internal IEnumerable<Message> Notices()
    {
        if (Report.Rating.Status == RatingStatus.InBankruptcy)
            yield return new Message("loan.inBankruptcy", ("date", Report.Rating.Date));
        else if (!HasAmount && Parties.Borrower.FinalGrade != Parties.Borrower.Grade)
            yield return RiskWords.Explain(Parties.Borrower);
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
