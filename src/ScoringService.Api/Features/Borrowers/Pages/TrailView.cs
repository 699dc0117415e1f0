using ScoringService.Core.Ratings;
using ScoringService.Core.Statements;
using ScoringService.Storage.Evaluations;

namespace ScoringService.Api.Features.Borrowers.Pages;

/// <summary>One page of the revisions of a firm's period, newest first.</summary>
/// <param name="Firm">The firm.</param>
/// <param name="Periods">Every period that has a revision, withdrawn ones included.</param>
/// <param name="Period">The period on show. Null when there is none.</param>
/// <param name="Steps">Its revisions.</param>
/// <param name="Standing">The number of the revision that stands, if it is on this page.</param>
/// <param name="Changes">Changes to the firm's details and outcome, for those who may read the audit log.</param>
public sealed record TrailView(
    Enterprise Firm,
    IReadOnlyList<Period> Periods,
    Period? Period,
    IReadOnlyList<TrailStep> Steps,
    int? Standing,
    IReadOnlyList<AuditEntry> Changes
)
{
    /// <summary>The number of the period's last revision.</summary>
    public int? Newest { get; init; }
}

/// <summary>A revision with its recorded rating, and the revision before it.</summary>
public sealed record TrailStep(Revision Revision, Rating Rating, Revision? Before);
