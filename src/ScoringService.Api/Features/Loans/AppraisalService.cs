using ScoringService.Api.Features.Policies;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Storage;

namespace ScoringService.Api.Features.Loans;

/// <summary>Appraises a request under today's policy and rating model. Nothing is stored.</summary>
internal sealed class AppraisalService(PolicyService policies, SharedState state, TimeProvider time)
{
    /// <exception cref="ProblemException">The request is impossible.</exception>
    public Appraisal Appraise(Statement statement, AppraisalTerms terms, Language? prose, bool isInBankruptcy = false)
    {
        var policy = policies.Current;
        if (AppraisalRules.FaultsIn(terms, policy) is [_, ..] faults)
            throw Problem.Invalid(faults);
        var firm = FinancialPosition.Of(statement, state.Catalog.Rater);
        var appraisal = new Appraiser(policy, prose).Appraise(firm, terms, isInBankruptcy);
        var age = Period.Of(statement).AgeOn(time.Today());
        return age < 0 ? appraisal : appraisal with { Basis = appraisal.Basis with { AgeMonths = age } };
    }
}
