using System.Runtime.InteropServices;
using Microsoft.AspNetCore.Http.HttpResults;
using ScoringService.Api.Access;
using ScoringService.Api.Http;
using ScoringService.Api.OpenApi;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Statements;
using ScoringService.Core.Text;
using ScoringService.Filings.Json;
using ScoringService.Storage.Records;

namespace ScoringService.Api.Scores;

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
    /// Each scenario starts from the statement as given, keeps it balanced, and shows the grade before and after. An
    /// adverse one that improves the grade has a `counterintuitive` warning. For each model, `headroom` gives the
    /// equity injection that reaches the next better zone, which is never less than what restores equity to zero, and
    /// the largest new loan that keeps the present zone and some equity. A firm in its worst zone or with negative
    /// equity has no such loan.
    /// </remarks>
    internal static Ok<WhatIfResult> WhatIf(Body<WhatIfRequest> body, [AsParameters] ScoringQuery query)
    {
        var scorer = query.ToScorer();
        var request = body.Value;
        var json = JsonMarshal.GetRawUtf8Value(request.Statement);
        var statement = StatementBody.Parse(json, scorer.Catalog, within: "statement");
        var comparison = new Comparison(statement, scorer);
        var scenarios = request.Scenarios.Select((scenario, index) => Try(scenario, index, statement, comparison));

        var solver = new HeadroomSolver(statement, request.LoanTerms ?? new LoanTerms());
        Language? prose = scorer.Explain ? scorer.Language : null;
        var headroom = scorer.Models.Select(model => solver.Solve(model, prose)).OfType<Headroom>();
        return TypedResults.Ok(new WhatIfResult(comparison.Before, [.. scenarios], [.. headroom]));
    }

    private static ScenarioResult Try(Scenario scenario, int index, Statement statement, Comparison comparison)
    {
        try
        {
            var aftermath = Events.Apply(statement, scenario);
            var after = comparison.After(aftermath.Statement, scenario);
            var document = StatementDocument.From(aftermath.Statement);
            return new ScenarioResult(
                scenario,
                comparison.Before.Rating.Grade,
                after.Rating.Grade,
                aftermath.Overdraft,
                document,
                after
            );
        }
        catch (ScenarioException fault)
        {
            throw Problem.Invalid($"scenarios[{index}]", fault.Cause);
        }
    }
}
