using System.Runtime.InteropServices;
using Microsoft.AspNetCore.Http.HttpResults;
using ScoringService.Api.Access;
using ScoringService.Api.Http;
using ScoringService.Api.OpenApi;
using ScoringService.Core.Explanations;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Scoring;
using ScoringService.Core.Statements;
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
    /// Each scenario starts from the statement as given, and keeps it balanced. For each model, the answer also gives the equity injection
    /// that reaches the next better zone and the largest new loan that keeps the present one.
    /// </remarks>
    internal static Ok<WhatIfResult> WhatIf(Body<WhatIfRequest> body, [AsParameters] ScoringQuery query)
    {
        var scorer = query.ToScorer();
        var statement = StatementBody.Parse(
            JsonMarshal.GetRawUtf8Value(body.Value.Statement),
            scorer.Catalog,
            within: "statement"
        );
        var before = scorer.Evaluate(statement);
        var solver = new HeadroomSolver(statement, body.Value.LoanTerms ?? new LoanTerms());
        return TypedResults.Ok(
            new WhatIfResult(
                before,
                [.. body.Value.Scenarios.Select((scenario, index) => Try(scenario, index, statement, before, scorer))],
                [
                    .. scorer
                        .Models.Select(model => solver.Solve(model, scorer.Explain ? scorer.Language : null))
                        .OfType<Headroom>(),
                ]
            )
        );
    }

    private static ScenarioResult Try(
        Scenario scenario,
        int index,
        Statement statement,
        Evaluation before,
        Scorer scorer
    )
    {
        try
        {
            var aftermath = Events.Apply(statement, scenario);
            var after = scorer.Evaluate(aftermath.Statement);
            return new ScenarioResult(
                scenario,
                aftermath.Overdraft,
                StatementDocument.From(aftermath.Statement),
                after with
                {
                    Results =
                    [
                        .. after.Results.Zip(before.Results, (now, earlier) => now.Since(earlier, scorer.Catalog)),
                    ],
                }
            );
        }
        catch (ScenarioException fault)
        {
            throw Problem.Invalid($"scenarios[{index}]", fault.Cause);
        }
    }
}
