using System.Text.Json;
using FluentValidation;
using ScoringService.Api.Features.Loans;
using ScoringService.Api.Features.Scenarios;
using ScoringService.Core.Analysis;
using ScoringService.Core.Appraisals;
using ScoringService.Core.Models;
using ScoringService.Core.Scenarios;
using ScoringService.Core.Scoring;
using ScoringService.Filings.Json;

namespace ScoringService.Api.Features.Scores;

/// <summary>A statement and what might happen to it.</summary>
internal sealed record WhatIfRequest
{
    /// <summary>The statement, as POST /v1/scores takes it.</summary>
    public required JsonElement Statement { get; init; }

    /// <summary>Up to 50 scenarios.</summary>
    public IReadOnlyList<Scenario> Scenarios { get; init; } = [];

    /// <summary>The terms on which the capacity and each model's largest loan are worked out.</summary>
    public LoanTerms? LoanTerms { get; init; }

    /// <summary>What the firm must still meet after a loan of its capacity, in place of the policy's bounds.</summary>
    public OwnBounds? Bounds { get; init; }
}

/// <summary>The evaluations before and after each scenario.</summary>
/// <param name="Before">The statement as given.</param>
/// <param name="Scenarios">Each scenario's result, in the order asked.</param>
/// <param name="Headroom">For each model that scores the statement, what would move its verdict.</param>
/// <param name="Capacity">The largest loan that the firm can carry.</param>
/// <param name="Remedies">The smallest steps that each reach the next grade, where a believable one does.</param>
/// <param name="PolicyVersion">The version of the policy that the capacity used.</param>
internal sealed record WhatIfResult(
    Evaluation Before,
    IReadOnlyList<ScenarioResult> Scenarios,
    IReadOnlyList<Headroom> Headroom,
    Capacity Capacity,
    IReadOnlyList<Remedy> Remedies,
    int PolicyVersion
);

/// <summary>One scenario's result.</summary>
/// <param name="Scenario">The scenario as given.</param>
/// <param name="GradeBefore">The grade of the statement as given. Absent when it is not rated.</param>
/// <param name="GradeAfter">The grade after the scenario. Absent when it is not rated.</param>
/// <param name="Overdraft">
/// The short-term borrowing, in thousands of hryvnias, that covered payments beyond the firm's cash.
/// </param>
/// <param name="Statement">The statement after it.</param>
/// <param name="After">Its evaluation, with each model's change. Its vote is of the same models as before.</param>
/// <param name="DebtServiceBefore">The debt service of the statement as given.</param>
/// <param name="DebtServiceAfter">The same after the scenario, with a year's payments on each new loan.</param>
internal sealed record ScenarioResult(
    Scenario Scenario,
    Grade? GradeBefore,
    Grade? GradeAfter,
    decimal Overdraft,
    StatementDocument Statement,
    Evaluation After,
    DebtService DebtServiceBefore,
    DebtService DebtServiceAfter
);

internal sealed class WhatIfRequestValidator : AbstractValidator<WhatIfRequest>
{
    public WhatIfRequestValidator()
    {
        RuleFor(request => request.Scenarios.Count).LessThanOrEqualTo(50).OverridePropertyName("scenarios");
        RuleForEach(request => request.Scenarios).SetValidator(new ScenarioValidator());
        RuleFor(request => request.LoanTerms!).SetValidator(new LoanTermsValidator());
        RuleFor(request => request.Bounds!).SetValidator(new OwnBoundsValidator());
    }
}
