using System.Runtime.InteropServices;
using ScoringService.Api.Features.Policies;
using ScoringService.Core.Analysis;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Scenarios;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Features.Scores;

internal static class WhatIfEndpoints
{
    public static void MapWhatIf(this RouteGroupBuilder v1) =>
        v1.MapPost("/scores/what-if", WhatIf)
            .WithTags("Scores")
            .Stateless(Scope.Score)
            .TakesJson<WhatIfRequest>(
                Example.FromFile("scenarios", "A loan, a fall in sales, and a rescue", "what-if.json")
            );

    /// <summary>Try business events on a statement</summary>
    /// <remarks>
    /// Each scenario starts from the statement as given, keeps it balanced, and shows the grade and the debt service
    /// before and after. An adverse one that improves the grade has a `counterintuitive` warning.
    ///
    /// `capacity` is the largest loan on `loanTerms` that keeps the `bounds`, as `POST /v1/scores/appraisal` finds it
    /// for a loan repaid in even parts. Post its amount as a `newLoan` on the same terms to see its first year.
    /// `remedies` are the smallest equity injection, refinancing and cost cut that each reach the next grade.
    ///
    /// For each model, `headroom` gives the equity injection that reaches the next better zone, which is never less
    /// than what restores equity to zero, and the largest new loan that keeps the present zone and some equity. A firm
    /// in its worst zone or with negative equity has no such loan.
    /// </remarks>
    internal static Ok<WhatIfResult> WhatIf(
        Body<WhatIfRequest> body,
        [AsParameters] ScoringQuery query,
        PolicyService policies
    )
    {
        var scorer = query.ToScorer();
        var request = body.Value;
        var json = JsonMarshal.GetRawUtf8Value(request.Statement);
        var statement = StatementBody.Parse(json, scorer.Catalog, within: "statement");
        var comparison = new Comparison(statement, scorer);
        var position = FinancialPosition.Of(statement, scorer.Catalog.Rater);
        Language? prose = scorer.Explain ? scorer.Language : null;
        var scenarios = request.Scenarios.Select(
            (scenario, index) => Try(scenario, index, position, comparison, prose)
        );

        var terms = request.LoanTerms ?? new LoanTerms();
        var solver = new HeadroomSolver(statement, terms);
        var headroom = scorer.Models.Select(model => solver.Solve(model, prose)).OfType<Headroom>();
        var policy = policies.Current;
        var capacity = new Appraiser(policy, prose).CapacityOf(position, terms, request.Bounds);
        var remedies = Remedies.For(position, prose);
        return TypedResults.Ok(
            new WhatIfResult(comparison.Before, [.. scenarios], [.. headroom], capacity, remedies, policy.Version)
        );
    }

    private static ScenarioResult Try(
        Scenario scenario,
        int index,
        FinancialPosition before,
        Comparison comparison,
        Language? prose
    )
    {
        try
        {
            var aftermath = before.After(scenario);
            var after = comparison.After(aftermath.Statement, scenario);
            var document = StatementDocument.From(aftermath.Statement);
            return new ScenarioResult(
                scenario,
                comparison.Before.Rating.Grade,
                after.Rating.Grade,
                aftermath.Overdraft,
                document,
                after,
                DebtService.Of(before.Debt, prose),
                DebtService.Of(aftermath.Debt, prose)
            );
        }
        catch (ScenarioException fault)
        {
            throw Problem.Invalid($"scenarios[{index}]", fault.Cause);
        }
    }
}
