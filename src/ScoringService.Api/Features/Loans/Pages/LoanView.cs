using ScoringService.Api.Features.Reports;
using ScoringService.Api.Infrastructure.Workspace.Forms;
using ScoringService.Core.Lending;
using ScoringService.Core.Policies;
using ScoringService.Core.Statements;

namespace ScoringService.Api.Features.Loans.Pages;

/// <summary>What the Loan screen and its memo show.</summary>
/// <param name="Firm">The borrower.</param>
/// <param name="Periods">Its stored periods.</param>
/// <param name="Period">The period asked for, or else the latest.</param>
/// <param name="Revision">That period's revision. Null when the period is not stored.</param>
/// <param name="Form">What was typed.</param>
/// <param name="Case">Null without a stored period that is up to date, or with a mistake in the loan's terms.</param>
public sealed record LoanView(
    Enterprise Firm,
    IReadOnlyList<Period> Periods,
    Period? Period,
    int? Revision,
    TypedForm Form,
    LoanCase? Case
)
{
    /// <summary>Null when the period is not stored.</summary>
    internal Report? Report { get; init; }

    internal Policy Policy { get; init; } = Policy.Shipped;

    /// <summary>The statement's debt, as it counts while no existing facility is listed.</summary>
    internal IReadOnlyList<Facility> Assumed { get; init; } = [];

    /// <summary>The row that was just added, which takes the focus.</summary>
    internal LoanRow? Added { get; init; }

    /// <summary>The stored appraisal that is being revised.</summary>
    internal long? Replaces { get; init; }

    /// <summary>What was typed for a firm goes with it from period to period, and to the memo.</summary>
    internal string WorkKey => Replaces is null ? $"loan:{Firm.Edrpou}" : $"loan:{Firm.Edrpou}:{Replaces}";

    internal string Path => Below("loan");

    internal string MemoPath => Below("loan/memo");

    internal string SendPath => Below("loan/send");

    private string Below(string path) =>
        PageContext.PathWith($"/borrowers/{Firm.Edrpou}/{path}", ("year", Period), ("replaces", Replaces));
}
