using ScoringService.Api.Features.Policies;
using ScoringService.Api.Features.Reports;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Policies;
using ScoringService.Core.Portfolios;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Loans;

/// <summary>Appraises a request under today's policy and rating model. Nothing is stored.</summary>
internal sealed class AppraisalService(PolicyService policies, SharedState state, TimeProvider time)
{
    /// <exception cref="ProblemException">The request is impossible.</exception>
    public Appraisal Appraise(Statement statement, AppraisalTerms terms, Language? prose) =>
        Appraise(statement, terms, prose, policies.Current, inForce: null);

    /// <summary>On a firm's stored period. Its final grade counts for the latest, and for any that it holds down.</summary>
    public LoanCase Appraise(Report report, CreditRequest request, LoanParties parties, Policy policy)
    {
        var (statement, borrower) = (report.Latest.Statement, parties.Borrower);
        var own = (FinalGrade?)report.Rating.Grade ?? FinalGrade.Unrated;
        var isHeldDown = borrower.Final.DecidedBy != DecidedBy.Model && borrower.FinalGrade.IsWorseThan(own);
        var counts = report.Latest.Period == report.StoredPeriods[^1] || isHeldDown;
        var inForce = counts ? new GradeInForce(borrower, policy) : null;
        var appraisal = Appraise(statement, request, report.Language, policy, inForce);

        var figures = new CovenantFigures(statement);
        var grade = counts ? borrower.FinalGrade : own;
        var covenants = request.Agreed.ConvertAll(covenant => figures.Test(covenant, grade));
        var warnings =
            from found in RequestWarnings.Of(appraisal, covenants, parties)
            select new Warning { Code = found.Code, Text = found.Text.In(report.Language) };
        appraisal = appraisal with { Warnings = [.. appraisal.Warnings, .. warnings] };
        return new LoanCase(report, request, appraisal, parties, time.Today()) { Covenants = covenants };
    }

    private Appraisal Appraise(
        Statement statement,
        AppraisalTerms terms,
        Language? prose,
        Policy policy,
        GradeInForce? inForce
    )
    {
        if (AppraisalRules.FaultsIn(terms, policy) is [_, ..] faults)
            throw Problem.Invalid(faults);

        var firm = FinancialPosition.Of(statement, state.Catalog.Rater);
        var appraisal = new Appraiser(policy, prose).Appraise(firm, terms, inForce);
        var age = Period.Of(statement).AgeOn(time.Today());
        return age < 0 ? appraisal : appraisal with { Basis = appraisal.Basis with { AgeMonths = age } };
    }
}
