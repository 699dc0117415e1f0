using ScoringService.Core.Scenarios;

namespace ScoringService.Core.Portfolios;

/// <summary>What befalls a book. A shock that is left out does not happen.</summary>
internal sealed record StressTerms
{
    /// <summary>The date of the book. The default is its latest.</summary>
    public DateOnly? AsOf { get; init; }

    /// <summary>What happens to every borrower's statement, as in `POST /v1/scores/what-if`.</summary>
    public Scenario? Scenario { get; init; }

    /// <summary>By how many percent every pledge but cash loses value, from 0 to 100.</summary>
    public decimal? CollateralFallPercent { get; init; }

    /// <summary>By how many percent loans and pledges in other currencies grow in hryvnias, from 0 to 1000.</summary>
    public decimal? DevaluationPercent { get; init; }
}

/// <summary>A book before and after a stress.</summary>
internal sealed record StressResult : BookHeading
{
    public StressResult(BookHeading heading)
        : base(heading) { }

    /// <summary>The book's `total`.</summary>
    public required RiskTotal Before { get; init; }

    /// <summary>The same under the stress.</summary>
    public required RiskTotal After { get; init; }

    /// <summary>The falls between final grades. No grade improves.</summary>
    public required IReadOnlyList<FinalGradeMove> Moves { get; init; }

    /// <summary>The 20 borrowers whose expected loss rises most.</summary>
    public required IReadOnlyList<LossRise> LargestRises { get; init; }
}

/// <summary>A borrower that a stress makes more costly. Amounts are in thousands of hryvnias.</summary>
/// <param name="Edrpou">Its code.</param>
/// <param name="Name">Its name.</param>
/// <param name="GradeBefore">Its final grade.</param>
/// <param name="GradeAfter">The same under the stress.</param>
/// <param name="ExpectedLossBefore">The expected loss on its loans.</param>
/// <param name="ExpectedLossAfter">The same under the stress.</param>
/// <param name="Rise">The difference.</param>
internal sealed record LossRise(
    string Edrpou,
    string? Name,
    FinalGrade GradeBefore,
    FinalGrade GradeAfter,
    decimal ExpectedLossBefore,
    decimal ExpectedLossAfter,
    decimal Rise
);
